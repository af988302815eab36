import { InputError } from "../../core/input-error.ts";
import { partLabel, type GrainGroup, type Job, type Part } from "../../core/job.ts";
import { msg, plural, say, type Message } from "../../core/message.ts";
import type { Plan } from "../../core/plan.ts";
import { placesInSets, type PlaceInSet } from "../grain-marks.ts";
import type { MeasureText } from "../label-fit.ts";
import { group } from "../pages/page.ts";
import type { Page, Shape } from "../pages/page.ts";
import { printedLayouts } from "../pages/printed-layout.ts";
import { shortfallOf } from "../shortfall.ts";
import { chosenVolume, labelVolumes } from "../volumes.ts";
import { cornerOf, LABEL_FORMATS, type LabelFormat, type LabelOptions } from "./formats.ts";
import { partLabelOf, shortfallLabel, type PartLabel } from "./label.ts";

export interface LabelPages {
  readonly pages: readonly Page[];
  readonly warnings: readonly Message[];
}

/**
 * A label for each copy of each part, in cutting order or order by order, after one that says so if the plan lacks parts.
 * The plan must have passed the checker.
 */
export function labelPages(job: Job, plan: Plan, options: LabelOptions, measure: MeasureText): LabelPages {
  const { format, skip } = checked(options);
  const volumes = labelVolumes(job, plan.layouts);
  if (volumes.length === 0) throw new InputError(msg`The plan cuts no parts, so there are no labels`);
  const { from, to } = chosenVolume(volumes, options.volume ?? 0);
  const { page, grid, pitch } = format;
  const [left, top] = cornerOf(format);
  const sheets: Shape[][] = [];
  let used = skip;
  const add = (shapes: readonly Shape[]): void => {
    const [row, column] = [Math.floor(used / grid[0]), used++ % grid[0]];
    const placed = group(left + column * pitch[0], top + (row % grid[1]) * pitch[1], shapes);
    (sheets[Math.floor(row / grid[1])] ??= []).push(placed);
  };
  if (shortfallOf(job, plan)) add(shortfallLabel(job, plan, format, measure));

  const labels = new Map<Part, PartLabel>();
  const copies = options.sort === "order" ? [...copiesIn(job, plan)].sort(byOrder) : copiesIn(job, plan);
  let passed = 0;
  for (const { part, place, match } of copies) {
    if (passed++ < from) continue;
    if (passed > to) break;
    const label = labels.get(part) ?? partLabelOf(job, part, format, measure);
    labels.set(part, label);
    add(label.shapesAt(say(place), match));
  }
  const codeless = [...labels].filter(([, label]) => !label.hasCode).map(([part]) => partLabel(part).slice(0, 40));
  const [first, others] = [codeless[0], codeless.length - 1];
  const warning =
    others > 0
      ? msg`The id of ${first} and of ${plural(others, "# other part", "# other parts")} is too long for a QR code on this label, so the label has none`
      : msg`The id of ${first} is too long for a QR code on this label, so the label has none`;
  return { pages: sheets.map((shapes) => ({ ...page, shapes })), warnings: codeless.length > 0 ? [warning] : [] };
}

interface Copy {
  readonly part: Part;
  readonly place: Message;
  readonly match: PlaceInSet | undefined;
}

/** In cutting order. */
function* copiesIn(job: Job, plan: Plan): Generator<Copy> {
  const setsMade = new Map<GrainGroup, number>();
  for (const { number, firstSheet, layout, order, nodes, sets } of printedLayouts(job, plan.layouts)) {
    for (let copy = 0; copy < layout.count && order.length > 0; copy++) {
      const places = placesInSets(sets, setsMade);
      for (const [index, { part, key }] of order.entries()) {
        yield {
          part,
          place: msg`Sheet ${firstSheet + copy} · Layout ${number}/${key}`,
          match: places.get(nodes[index]),
        };
      }
    }
  }
}

// Not translated: one locale, so that a plan gives the same labels everywhere.
const { compare } = new Intl.Collator("en", { numeric: true });
const byText = (a = "", b = ""): number => Number(a === "") - Number(b === "") || compare(a, b);

/** Then by cabinet. Parts with none come last. */
function byOrder({ part: a }: Copy, { part: b }: Copy): number {
  return byText(a.order, b.order) || byText(a.cabinet, b.cabinet);
}

function checked({ sheet, skip = 0 }: LabelOptions): { format: LabelFormat; skip: number } {
  const format = LABEL_FORMATS.find(({ id }) => id === sheet);
  if (!format) throw new InputError(msg`There is no label format "${sheet}"`);
  const most = format.grid[0] * format.grid[1] - 1;
  // A roll has no used places to pass over.
  if (most === 0) return { format, skip: 0 };
  if (Number.isInteger(skip) && skip >= 0 && skip <= most) return { format, skip };
  throw new InputError(msg`The labels to skip must be a whole number from 0 to ${most} on this sheet, not ${skip}`);
}
