import { contains } from "../../core/geometry.ts";
import { msg, plural, say, t, type Message } from "../../core/message.ts";
import type { BinsEvent, SheetBins, VirtualBin } from "../../core/trace/bin-events.ts";
import { numberText } from "../amounts.ts";
import { below, inset, levelColour, ROW, type Area, type Painter, type Areas, type Step } from "./painter.ts";
import { sheetOf } from "./phrases.ts";
import { SheetView } from "./sheet-view.ts";

const LEVELS = [
  { name: msg`Strips`, row: msg`Level 1: strips`, within: msg`each sheet` },
  { name: msg`Rows`, row: msg`Level 2: rows`, within: msg`each strip` },
  { name: msg`Cells`, row: msg`Level 3: cells`, within: msg`each row` },
  { name: msg`Halves`, row: msg`Level 4: halves`, within: msg`each cell` },
] as const;
/** Each level is drawn this far inside the last, so that bins of one size can be told apart. */
const NESTING = 4;

/** A part that is smaller than its bin is listed after it, at the same level, and is no bin itself. */
function binsOf({ bins }: SheetBins): VirtualBin[] {
  return bins.filter((bin, at) => !(bins[at - 1]?.level === bin.level && bin.part && contains(bins[at - 1], bin)));
}

const countAt = (sheet: SheetBins, level: number): number => binsOf(sheet).filter((bin) => bin.level === level).length;

function isSameModel(a: BinsEvent, b: BinsEvent): boolean {
  const keyOf = ({ purpose, variables, constraints, sheets: [first] }: BinsEvent): string =>
    JSON.stringify([purpose, variables, constraints, first?.sheet, first?.window, first?.fixed]);
  return keyOf(a) === keyOf(b);
}

/** One solved model: for each of its sheets, the bins level by level, and then the parts in them. */
export function binSteps(event: BinsEvent, before: BinsEvent | null): Step[] {
  const { offered, variables, constraints, purpose, sheets } = event;
  const step = (topic: Message, sentence: Message, sheet: SheetBins, reach: number): Step => ({
    ...{ topic, sentence },
    paint: (painter, areas) => paint(painter, areas, event, sheet, reach),
  });
  if (sheets.length === 0) return [];
  const size = msg`${plural(variables, "# variable", "# variables")} and ${plural(constraints, "# constraint", "# constraints")}`;
  return [
    before && isSameModel(before, event)
      ? step(msg`Model`, msg`HiGHS goes on, and finds another solution of the same model.`, sheets[0], 0)
      : step(msg`Model`, msg`HiGHS solves a model of ${size}, which ${purpose}.`, sheets[0], 0),
    ...sheets.flatMap((sheet, index) => {
      const where = sheets.length > 1 ? msg` on sheet ${index + 1} of ${sheets.length}` : "";
      const parts = plural(sheet.bins.filter(({ part }) => part !== undefined).length, "# part", "# parts");
      return [
        ...offered.map((count, at) => {
          const { name, within } = LEVELS[at];
          const offer = msg`At level ${at + 1} the model offers ${plural(count, "# virtual bin", "# virtual bins")} in ${within}`;
          const use = msg`the solution gives a size to ${numberText(countAt(sheet, at + 1))} in all${where}`;
          return step(name, msg`${offer}, and ${use}.`, sheet, at + 1);
        }),
        step(
          msg`Parts`,
          msg`With at most one part in each bin of the last level, the solution places ${parts}${where}.`,
          sheet,
          offered.length + 1,
        ),
      ];
    }),
  ];
}

/** Shows the levels up to `reach`, and past the last of them the parts. */
function paint(painter: Painter, areas: Areas, event: BinsEvent, sheet: SheetBins, reach: number): void {
  const { job, inks } = painter;
  const view = new SheetView(painter, sheetOf(job, sheet.sheet), inset(areas.sheet, 8, 16));
  if (sheet.window) {
    view.rect(view.usable, { fill: inks.outline, opacity: 0.18 });
    view.rect(sheet.window, { fill: inks.sheet });
    view.outline(sheet.window, inks.text, 1.5, "8 5");
  }
  view.parts(sheet.fixed ?? [], true);
  const showsParts = reach > event.offered.length;
  if (showsParts) {
    view.parts(sheet.bins.flatMap(({ part, ...rect }) => (part === undefined ? [] : [{ ...rect, part }])));
  }
  // A bin is named by its number within each bin round it.
  const numbers: number[] = [];
  // Round parts the bins keep their true size, so an outer one has to be drawn over those inside it.
  const bins = showsParts ? binsOf(sheet).sort((a, b) => b.level - a.level) : binsOf(sheet);
  for (const bin of bins) {
    const { level } = bin;
    numbers.splice(level - 1, Infinity, (numbers[level - 1] ?? 0) + 1);
    if (level > reach) continue;
    const [colour, isNew] = [levelColour(painter, level), level === reach];
    const whole = view.areaOf(bin);
    const area = inset(whole, Math.min(showsParts ? 0 : (level - 0.5) * NESTING, whole.width / 3, whole.height / 3));
    painter.rect(area, {
      rx: showsParts ? 0 : 3,
      stroke: colour,
      "stroke-width": showsParts ? 5.5 - level : isNew ? 3 : 2,
      fill: colour,
      "fill-opacity": isNew ? 0.14 : 0,
    });
    if (isNew && area.height >= 18) {
      const look = { size: 17, strong: true, colour, anchor: "middle", room: area.width - 4 } as const;
      painter.text(numbers.join("."), ...view.middleOf(bin), look);
    }
  }
  view.defects();
  paintPanel(painter, areas.panel, event, sheet, reach);
}

function paintPanel(painter: Painter, area: Area, event: BinsEvent, sheet: SheetBins, reach: number): void {
  const right = area.x + area.width;
  const height = ROW + 8;
  let top = painter.heading(t`Virtual bins`, t`used of offered`, area);
  let total = 1;
  event.offered.forEach((count, at) => {
    const [y, colour] = [top + (at + 0.5) * height, levelColour(painter, at + 1)];
    total *= count;
    if (at + 1 === reach) painter.wash({ ...area, y: y - height / 2 + 2, height: height - 4 }, colour);
    painter.rect({ x: area.x + 9, y: y - 7, width: 14, height: 14 }, { rx: 3, stroke: colour, "stroke-width": 2.5 });
    painter.text(say(LEVELS[at].row), area.x + 34, y, { strong: at + 1 === reach });
    const used = at < reach ? numberText(countAt(sheet, at + 1)) : "–";
    painter.text(t`${used} of ${numberText(total)}`, right - 8, y, { anchor: "end" });
  });
  top = painter.heading(t`The model`, "", below(area, top + event.offered.length * height + 18));
  const rows = [
    [t`Variables`, event.variables],
    [t`Constraints`, event.constraints],
  ] as const;
  rows.forEach(([name, count], row) => {
    painter.text(name, area.x, top + (row + 0.5) * ROW);
    painter.text(numberText(count), right, top + (row + 0.5) * ROW, { anchor: "end", strong: true });
  });
}
