import { byId, cutSize, hasPrices, partLabel, type Job } from "../../core/job.ts";
import { EXPORT_LIMITS } from "../../core/limits.ts";
import { measure as measurePlan, yieldOf } from "../../core/measures.ts";
import { plural, say, t } from "../../core/message.ts";
import { unplacedCount, type Plan } from "../../core/plan.ts";
import { shoppingOf, type StockLine } from "../../core/shopping.ts";
import { trimmedSides, withTrims } from "../../core/trims.ts";
import { distanceText, moneyText, numberText, percentText } from "../amounts.ts";
import { bandNames } from "../bands.ts";
import { materialText } from "../materials.ts";
import { materialTexts, partNames } from "../rivals.ts";
import { lengthOnPaper } from "../rounded-length.ts";
import { shortfallOf } from "../shortfall.ts";
import { chosenVolume, planVolumes, refuseCrowded } from "../volumes.ts";
import { Flow, NOTE, MARGIN, type Press } from "./flow.ts";
import { INK, lines, text, type Page } from "./page.ts";
import { printedLayouts, type PrintedLayout } from "./printed-layout.ts";
import { addTable, type Column, type Table } from "./table.ts";
import { joined, kerfNote, range, sizeOnPaper, unitNote } from "./wording.ts";
import type { MeasureText } from "../label-fit.ts";
import { layoutPages } from "./layout-pages.ts";
import type { Paper } from "./paper.ts";
import { wrap } from "./wrap.ts";

const FOOTER = { size: 7.5, colour: INK.quiet };

/** A summary, and then one page or more for each layout of that volume. The plan must have passed the checker. */
export function planPages(job: Job, plan: Plan, paper: Paper, measure: MeasureText, volume = 0): Page[] {
  const volumes = planVolumes(job, plan.layouts);
  const chosen = chosenVolume(volumes, volume);
  if (chosen.to > chosen.from) refuseCrowded(job, plan.layouts, chosen.from, EXPORT_LIMITS.pdf.cuts);
  const volumeNote = volumes.length > 1 && t`volume ${volume + 1} of ${volumes.length}`;
  const shortfall = shortfallOf(job, plan);
  const press = { paper, measure, shortfall: shortfall ? say(shortfall) : "" };
  const layouts = [...printedLayouts(job, plan.layouts, chosen)];
  const chapters = layouts.map((printed) => layoutPages(job, printed, plan.layouts.length, press));
  const summaryOf = (length: number): Page[] => {
    let next = length + 1;
    const entries = layouts.map((printed, at): Entry => [printed, (next += chapters[at].length) - chapters[at].length]);
    const pages = summaryPages(job, plan, entries, press, volumeNote);
    // The summary names the layouts' pages, which depend on its own length.
    return pages.length > length ? summaryOf(pages.length) : pages;
  };
  const pages = [...summaryOf(1), ...chapters.flat()];
  const [name] = wrap(joined(planTitle(job), volumeNote), pages[0].width - 2 * MARGIN - 100, 1, FOOTER, measure);
  return pages.map((page, index) => {
    const y = page.height - MARGIN + 2;
    const folio = text(t`Page ${index + 1} of ${pages.length}`, page.width - MARGIN, y, { ...FOOTER, align: "right" });
    return { ...page, shapes: [...page.shapes, text(name, MARGIN, y, FOOTER), folio] };
  });
}

/** A layout and the page on which it starts. */
export type Entry = readonly [printed: PrintedLayout, page: number];

export function planTitle(job: Job): string {
  return job.name.trim() || t`Cutting plan`;
}

function summaryPages(job: Job, plan: Plan, entries: readonly Entry[], press: Press, volume: string | false): Page[] {
  const flow = new Flow(t`Summary`, press);
  flow.paragraph(planTitle(job), { size: 22, strong: true }, 3);
  const proof = plan.status === "optimal" && t`proven optimal`;
  flow.paragraph(joined(t`Cutting plan`, volume, unitNote(job.unit), kerfNote(job), proof), { ...NOTE, size: 10 }, 1);
  flow.skip(12);
  addFigures(flow, job, plan);
  for (const table of [unplacedTable(job, plan), ...shoppingTables(job, plan), layoutsTable(job, entries)]) {
    if (table.rows.length > 0) flow.skip(6);
    addTable(flow, table);
  }
  return flow.pages;
}

function addFigures(flow: Flow, job: Job, { layouts }: Plan): void {
  const untrimmed = measurePlan(job, layouts);
  const measures = withTrims(job, layouts, untrimmed);
  const figures = [
    [t`Sheets`, numberText(measures.sheets)],
    [t`Parts`, numberText(measures.parts)],
    ...(measures.extras > 0 ? [[t`Of them extras`, numberText(measures.extras)]] : []),
    [measures.cuts > untrimmed.cuts ? t`Cuts, with trims` : t`Cuts`, numberText(measures.cuts)],
    [t`Cut length`, distanceText(measures.cutLength, job.unit)],
    [t`Yield`, percentText(yieldOf(measures))],
    ...(hasPrices(job) ? [[t`Cost of sheets`, moneyText(measures.cost)]] : []),
  ];
  const step = flow.width / figures.length;
  const size = Math.min(16, ...figures.map(([, value]) => (step - 8) / flow.measure(value, true)));
  const height = 48;
  const rules = [0, height].map((y) => [0, y, flow.width, y]);
  const shapes = figures.flatMap(([name, value], at) => [
    text(name, at * step, 16, NOTE),
    text(value, at * step, 36, { size, strong: true }),
  ]);
  flow.add({ height, shapes: [lines(rules, { stroke: INK.black, width: 0.6 }), ...shapes] });
}

function unplacedTable(job: Job, { unplaced }: Plan): Table {
  const parts = byId(job.parts);
  const missing = unplacedCount(unplaced);
  return {
    title: t`Not placed`,
    note: t`this plan leaves out ${plural(missing, "# part", "# parts")}`,
    columns: [
      { title: t`Part`, strong: true, mostLines: 5, rivals: partNames(job) },
      { title: t`Cut size`, align: "right" },
      { title: t`Count`, strong: true, align: "right" },
      { title: t`Why`, mostLines: 8 },
    ],
    rows: unplaced.map(({ part: id, quantity, reason }) => {
      const part = parts.get(id);
      const size = part ? sizeOnPaper(cutSize(part), job.unit) : "";
      return [part ? partLabel(part) : id, size, numberText(quantity), say(reason)];
    }),
  };
}

function shoppingTables(job: Job, { layouts }: Plan): Table[] {
  const { toBuy, fromStock, bands, offcuts } = shoppingOf(job, layouts);
  const columns: Column[] = [
    { title: t`Count`, strong: true, align: "right" },
    { title: t`Size` },
    { title: t`Material`, mostLines: 3, rivals: materialTexts(job) },
  ];
  const row = (line: StockLine): string[] => [
    numberText(line.count),
    sizeOnPaper(line, job.unit),
    materialText(job, line.material),
  ];
  return [
    {
      title: t`Sheets to buy`,
      columns: [...columns, { title: t`Cost`, align: "right" }],
      rows: toBuy.map((line) => [...row(line), line.cost === null ? "" : moneyText(line.cost)]),
    },
    {
      title: t`From your stock`,
      columns: [...columns, { title: t`Id`, mostLines: 3 }],
      rows: fromStock.map((line) => [...row(line), line.ids.join(", ")]),
    },
    {
      title: t`Edge banding`,
      note: t`with nothing added for overhang`,
      columns: [
        { title: t`Length`, strong: true, align: "right" },
        { title: t`Thickness` },
        { title: t`Band`, mostLines: 3, rivals: bandNames(job) },
      ],
      rows: bands.map(({ band, thickness, length }) => [
        distanceText(length, job.unit, Math.ceil),
        lengthOnPaper(thickness, job.unit),
        band,
      ]),
    },
    { title: t`Offcuts to keep`, columns, rows: offcuts.map(row), mayHalve: offcuts.length > 6 },
  ];
}

function layoutsTable(job: Job, entries: readonly Entry[]): Table {
  const trims = entries.map(([{ sheet, layout }]) => trimmedSides(job, sheet, layout.root).length);
  return {
    title: t`Layouts`,
    note: trims.some(Boolean) ? t`cuts include the trims` : "",
    columns: [
      { title: t`Layout`, strong: true, align: "right" },
      { title: t`Size` },
      { title: t`Material`, mostLines: 2, rivals: materialTexts(job) },
      { title: t`Sheet no.`, align: "right" },
      { title: t`Count`, strong: true, align: "right" },
      { title: t`Parts each`, align: "right" },
      { title: t`Cuts each`, align: "right" },
      { title: t`Page`, align: "right" },
    ],
    rows: entries.map(([{ number, sheet, layout, firstSheet, order, cuts }, page], row) => [
      numberText(number),
      sizeOnPaper(sheet, job.unit),
      materialText(job, sheet.material),
      range(firstSheet, firstSheet + layout.count - 1),
      ...[layout.count, order.length, cuts.length + trims[row], page].map(numberText),
    ]),
  };
}
