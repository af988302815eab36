import { InputError } from "../../core/input-error.ts";
import { partLabel, cutSize, type GrainGroup, type Job, type Part } from "../../core/job.ts";
import { measure as measurePlan } from "../../core/measures.ts";
import { countValue, msg, plural, t, type Message } from "../../core/message.ts";
import type { Plan } from "../../core/plan.ts";
import { placesInSets, type PlaceInSet } from "../grain-marks.ts";
import type { MeasureText, Box } from "../label-fit.ts";
import { group, boxAround, boxes, edgeOf, grainArrow, INK, inset, lines, text } from "../pages/page.ts";
import type { Page, Shape, TextStyle, Path } from "../pages/page.ts";
import { printedLayouts } from "../pages/printed-layout.ts";
import { LABEL_FORMATS, type LabelFormat, type LabelOptions } from "./formats.ts";
import { ownersOf } from "../../core/grain.ts";
import { SIDES } from "../../core/sides.ts";
import { hasGrain, materialText } from "../materials.ts";
import { MM } from "../pages/paper.ts";
import { bandingText, joined, sizeOnPaper } from "../pages/wording.ts";
import { wrap } from "../pages/wrap.ts";
import { lengthOnPaper } from "../rounded-length.ts";
import { encode } from "uqr";

const MOST_LABELS = 20_000;

export interface LabelPages {
  readonly pages: readonly Page[];
  readonly warnings: readonly Message[];
}

/** A label for each copy of each part, sheet by sheet in cutting order. The plan must have passed the checker. */
export function labelPages(job: Job, plan: Plan, options: LabelOptions, measure: MeasureText): LabelPages {
  const { format, skip } = checked(options);
  const count = measurePlan(job, plan.layouts).parts;
  if (count === 0) throw new InputError(msg`The plan cuts no parts, so there are no labels`);
  if (count > MOST_LABELS) {
    throw new InputError(
      msg`The plan needs ${countValue(count)} labels, and one file holds at most ${countValue(MOST_LABELS)}`,
    );
  }
  const { page, grid, size, pitch } = format;
  const [left, top] = [page.width, page.height].map(
    (extent, axis) => (extent - (grid[axis] - 1) * pitch[axis] - size[axis]) / 2,
  );
  const sheets: Shape[][] = [];
  const labels = new Map<Part, PartLabel>();
  const setsMade = new Map<GrainGroup, number>();
  let used = skip;
  for (const { number, firstSheet, layout, order, nodes, sets } of printedLayouts(job, plan.layouts)) {
    for (let copy = 0; copy < layout.count && order.length > 0; copy++) {
      const places = placesInSets(sets, setsMade);
      for (const [index, { part, key }] of order.entries()) {
        const label = labels.get(part) ?? partLabelOf(job, part, format, measure);
        labels.set(part, label);
        const [row, column] = [Math.floor(used / grid[0]), used++ % grid[0]];
        const shapes = label.shapesAt(
          t`Sheet ${firstSheet + copy} · Layout ${number}/${key}`,
          places.get(nodes[index]),
        );
        const placed = group(left + column * pitch[0], top + (row % grid[1]) * pitch[1], shapes);
        (sheets[Math.floor(row / grid[1])] ??= []).push(placed);
      }
    }
  }
  const codeless = [...labels].filter(([, label]) => !label.hasCode).map(([part]) => partLabel(part).slice(0, 40));
  const [first, others] = [codeless[0], codeless.length - 1];
  const warning =
    others > 0
      ? msg`The id of ${first} and of ${plural(others, "# other part", "# other parts")} is too long for a QR code on this label, so the label has none`
      : msg`The id of ${first} is too long for a QR code on this label, so the label has none`;
  return { pages: sheets.map((shapes) => ({ ...page, shapes })), warnings: codeless.length > 0 ? [warning] : [] };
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

/** The smallest label, in points. Larger ones scale its type. */
const [LEAST_WIDTH, LEAST_HEIGHT] = [172, 72];
/** What an office printer cannot reach at the paper's edge. */
const UNPRINTABLE = 4.5 * MM;

/** A part's label, in pure black for thermal printers. */
interface PartLabel {
  readonly hasCode: boolean;
  /** `place` says where this copy is cut, and `match` where it belongs in a grain group. */
  shapesAt(place: string, match?: PlaceInSet): Shape[];
}

function partLabelOf(job: Job, part: Part, format: LabelFormat, measure: MeasureText): PartLabel {
  const [width, height] = format.size;
  const reachesEdge = format.grid[0] > 1 && format.page.width - format.grid[0] * format.pitch[0] < 1;
  const unit = Math.min(width / LEAST_WIDTH, height / LEAST_HEIGHT);
  const left = Math.max(7.5 * unit, reachesEdge ? UNPRINTABLE : 0);
  const top = Math.min(9 * unit, 5.5 * unit + (height - LEAST_HEIGHT * unit) / 4);
  const side = Math.min(42 * unit, (height - 2 * top) * 0.58);
  const codeLeft = width - left - side;
  // Four modules of the coarsest code stay clear around it.
  const quiet = (4 * side) / 21;
  const room = codeLeft - quiet - left;
  const bottom = height - top;

  const shapes: Shape[] = [];
  const small = { size: 6.5 * unit };
  const leading = Math.min(9.4 * unit, (8 * (height - 2 * top)) / 61);
  let y = top;
  const write = (content: string, style: TextStyle, most: number, step: number): void => {
    for (const line of wrap(content, room, most, style, measure)) shapes.push(text(line, left, (y += step), style));
  };
  const fitting = (content: string, size: number): number => Math.min(size * unit, room / measure(content, true));

  const name = partLabel(part);
  const nameSize = Math.max(fitting(name.slice(0, 200), 10), 7.5 * unit);
  y -= 0.36 * nameSize;
  write(name, { size: nameSize, strong: true }, 2, 1.12 * nameSize);
  const [cut, finished] = [sizeOnPaper(cutSize(part), job.unit), sizeOnPaper(part, job.unit)];
  const size = `${cut} ${job.unit}`;
  write(size, { size: fitting(size, 12), strong: true }, 1, leading + 5 * unit);
  y += 1.2 * unit;
  const isGrained = hasGrain(job, part.material);
  // A line is kept for the place in a set, which differs from copy to copy.
  const matchY = ownersOf(job).has(part.id) ? (y += leading) : y;
  const material = materialText(job, part.material);
  const grain = isGrained && (part.rotate ? t`any grain` : t`grain along ${lengthOnPaper(part.width, job.unit)}`);
  const stock = joined(material, grain);
  const facts = [finished !== cut && t`Finished ${finished}`, stock, bandingText(part)].flatMap((fact) => fact || []);
  facts.forEach((fact, at) => {
    const spare = Math.floor((bottom - y) / leading + 0.01) - 1 - (facts.length - at);
    // With no room for all, the place in a set counts for more than the first fact.
    if (spare < 0 && ownersOf(job).has(part.id)) return;
    const style = { size: 0.8 * leading };
    const fits = (line: string): boolean => measure(line, false) * style.size <= room;
    // A length alone on a line would read as another size.
    const isSplit = fact === stock && spare > 0 && material && grain && !fits(stock) && fits(material);
    if (isSplit) for (const line of [material, grain]) write(line, style, 1, leading);
    else write(fact, style, spare > 0 ? 2 : 1, leading);
  });

  const code = qrCode(part.id, side);
  if (code) shapes.push(group(codeLeft, top, [code]));
  const diagramTop = top + side + quiet;
  const diagram = diagramOf(part, isGrained && !part.rotate, side - unit, bottom - diagramTop, unit);
  shapes.push(group(codeLeft + side / 2, (diagramTop + bottom) / 2, diagram));
  return {
    hasCode: code !== null,
    shapesAt(place, match) {
      const [line] = wrap(joined(place, part.id !== name && part.id), room, 1, small, measure);
      if (!match) return [...shapes, text(line, left, bottom, small)];
      const style = { size: 0.8 * leading, strong: true };
      const [title] = wrap(match.group, room - style.size * measure(` · ${match.place}`, true), 1, style, measure);
      return [...shapes, text(joined(title, match.place), left, matchY, style), text(line, left, bottom, small)];
    },
  };
}

/** The part around 0, 0, in about its proportions, with its banded edges heavy and an arrow along its grain. */
function diagramOf(part: Part, showsGrain: boolean, mostWidth: number, mostHeight: number, unit: number): Shape[] {
  const ratio = Math.max(0.8, Math.min(part.width / part.height, 3));
  const width = Math.min(mostWidth, mostHeight * ratio);
  const box = boxAround(0, 0, width, width / ratio);
  const weight = 2 * unit;
  const banded = SIDES.filter((side) => part.edges[side]).map((side) =>
    edgeOf({ ...box, [side]: inset(box, weight / 2)[side] }, side),
  );
  return [
    boxes([box], { stroke: INK.black, width: 0.45 * unit }),
    lines(banded, { stroke: INK.black, width: weight }),
    ...(showsGrain ? [grainArrow(0, 0, Math.max(0.6 * width - unit, 6 * unit), 1.9 * unit)] : []),
  ];
}

/** Two dots of a 203 dpi roll printer. */
const FINEST_MODULE = 0.25 * MM;
/** In UTF-16 units. Even at three bytes each, they fit the largest code. */
const LONGEST = 700;

/** A square from 0, 0, with no quiet zone. Null if its modules would be too fine to print and scan. */
function qrCode(content: string, side: number): Path | null {
  if (content.length > LONGEST) return null;
  const { data, size } = encode(content.replace(/\p{Cs}/gu, "\ufffd"), { ecc: "M", border: 0 });
  const module = side / size;
  if (module < FINEST_MODULE) return null;
  const runs: Box[] = [];
  data.forEach((row, y) => {
    for (let x = row.indexOf(true); x >= 0;) {
      const gap = row.indexOf(false, x);
      const end = gap < 0 ? size : gap;
      runs.push({ left: x * module, right: end * module, top: y * module, bottom: (y + 1) * module });
      x = row.indexOf(true, end);
    }
  });
  return boxes(runs, { fill: INK.black });
}
