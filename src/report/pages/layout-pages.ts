import type { Job } from "../../core/job.ts";
import { countValue, plural, say, t } from "../../core/message.ts";
import { bandNames } from "../bands.ts";
import { drawPattern, drawSheet } from "../drawing.ts";
import { materialText } from "../materials.ts";
import { materialTexts, sheetIds } from "../rivals.ts";
import { shorten, shortest, type Rivals } from "../shorten.ts";
import { Flow, NOTE, type Press } from "./flow.ts";
import { cutsTable, partsTable, uncutText } from "./layout-tables.ts";
import { layoutViews, type LayoutViews } from "./layout-views.ts";
import { boxes, group, HALF_CAP, INK, sidesOf, text, boxAround, grainArrow, lines } from "./page.ts";
import type { Page, Shape } from "./page.ts";
import type { PrintedLayout } from "./printed-layout.ts";
import { addTable, addTitle } from "./table.ts";
import type { Subject } from "./view.ts";
import { joined, range, sizeOnPaper } from "./wording.ts";
import { matchStrokes } from "../grain-marks.ts";
import { cutTag, detailTag } from "./annotations.ts";
import { bandPaint, defectShapes, MATCH_ASIDE, MATCH_PAINT, offcutShapes, wasteShapes } from "./paint-layout.ts";
import { wrap } from "./wrap.ts";

const TALLEST_DRAWING = 420;
/** How far a drawing may shrink to keep its tables on its page. */
const LEAST_SHARE = 0.72;
/** The headings of a table that runs on. */
const CONTINUATION = 56;

export function layoutPages(job: Job, printed: PrintedLayout, total: number, press: Press): Page[] {
  const title = t`Layout ${countValue(printed.number)} of ${countValue(total)}`;
  const pattern = drawPattern(job, printed.layout, printed.cuts, "light");
  const subject: Subject = { job, printed, pattern, sheet: drawSheet(job, printed.sheet), measure: press.measure };
  const [parts, cuts] = [partsTable(job, printed), cutsTable(job, printed)];
  const compose = (height: number): { flow: Flow; views: LayoutViews } => {
    const flow = new Flow(title, press);
    const views = layoutViews(subject, flow.width, height);
    const [drawnWidth, drawnHeight] = sidesOf(views.whole.view.frame);
    addHeading(flow, title, subject);
    flow.add({ height: drawnHeight + 8, shapes: [group((flow.width - drawnWidth) / 2, 0, views.whole.shapes)] });
    addLegend(flow, subject, views);
    addTable(flow, parts);
    if (cuts.rows.length > 0) addTable(flow, cuts);
    else addTitle(flow, t`Cuts`, uncutText(job, printed));
    addDetails(flow, views);
    return { flow, views };
  };

  const { flow, views } = compose(TALLEST_DRAWING);
  if (flow.pages.length !== 2 || views.details.length > 0) return flow.pages;
  // A slightly smaller drawing is better than a second page for a few rows.
  const height = views.whole.view.frame.bottom;
  const saving = Math.max(flow.used - CONTINUATION, 0) / 2 + 16;
  for (const smaller of [height - saving, LEAST_SHARE * height]) {
    if (smaller < LEAST_SHARE * height || flow.used > CONTINUATION + (1 - LEAST_SHARE) * height + 30) break;
    const { pages } = compose(smaller).flow;
    if (pages.length === 1) return pages;
  }
  return flow.pages;
}

/** Side by side, as far as they fit. */
function addDetails(flow: Flow, { whole, details }: LayoutViews): void {
  if (details.length === 0) return;
  let [shapes, x, height]: [Shape[], number, number] = [[], 0, 0];
  details.forEach(({ view, shapes: drawn }, index) => {
    const [across, down] = sidesOf(view.frame);
    const [name, note] = [t`Detail ${index + 1}`, t`${Math.round(view.scale / whole.view.scale)}× larger`];
    const width = Math.max(across, flow.measure(name, true) * 10.5, flow.measure(note, false) * NOTE.size);
    if (x > 0 && x + width > flow.width) {
      flow.add({ height, shapes });
      [shapes, x, height] = [[], 0, 0];
    }
    shapes.push(text(name, x, 23, { size: 10.5, strong: true }), text(note, x, 34, NOTE), group(x, 42, drawn));
    x += width + 18;
    height = Math.max(height, 46 + down);
  });
  flow.add({ height, shapes });
}

function addHeading(flow: Flow, title: string, { job, printed, measure }: Subject): void {
  const { sheet, layout, firstSheet } = printed;
  const repeats = layout.count > 1;
  // A count that is overlooked costs a second set-up of the saw, so it is the blackest thing on the page.
  const count = say(plural(layout.count, "Cut # sheet", "Cut # sheets"));
  const size = 11;
  const box = { left: flow.width - measure(count, true) * size - 18, top: 0, right: flow.width, bottom: 21 };
  const style = { size, strong: true, colour: repeats ? INK.white : INK.black, align: "right" } as const;
  const sheets = repeats ? t`Sheets ${range(firstSheet, firstSheet + layout.count - 1)}` : t`Sheet ${firstSheet}`;
  flow.add({
    height: 22,
    shapes: [
      text(title, 0, 15, { size: 17, strong: true }),
      boxes([box], { fill: repeats ? INK.black : INK.white, stroke: INK.black, width: 0.6 }),
      text(count, flow.width - 9, box.bottom / 2 + HALF_CAP * size, style),
      text(sheets, flow.width, 33, { ...NOTE, align: "right" }),
    ],
  });
  const [type, room] = [{ size: 11 }, flow.width - 110];
  const within = (name: string, share: number, rivals: Rivals): string =>
    shorten(name, share * room, (each) => measure(each, false) * type.size, rivals) ?? shortest(name, rivals);
  const id = within(sheet.id, 0.5, sheetIds(job));
  const stock = joined(
    `${sizeOnPaper(sheet, job.unit)} ${job.unit}`,
    within(materialText(job, sheet.material), 1.3, materialTexts(job)),
    sheet.stock === null ? t`id ${id}` : t`own offcut ${id}`,
  );
  flow.paragraph(stock, type, 4, room);
  flow.skip(9);
}

const STYLE = { size: 7.5, colour: INK.quiet };
const [SIGN, ROW] = [16, 13];

/** Explains the signs that this drawing has, and no others. */
function addLegend(
  flow: Flow,
  { job, sheet, pattern, printed, measure }: Subject,
  { lacksNumbers, details }: LayoutViews,
): void {
  const swatch = [boxAround(0, 0, SIGN, 8)];
  const framed = (shapes: Shape[]): Shape[] => [...shapes, boxes(swatch, { stroke: INK.quiet, width: 0.4 })];
  const has = (kind: string): boolean => pattern.fills.some((fill) => fill.kind === kind);
  const entries: (readonly [name: string, sign: Shape[] | false])[] = [
    [
      lacksNumbers ? t`Cut number, where there is room` : t`Cut number`,
      printed.cuts.length > 0 && cutTag(String(printed.cuts[0].number), 0, 0, measure),
    ],
    [t`Enlarged in a detail`, details.length > 0 && detailTag("1", boxAround(3, 0, 9, 9))],
    [t`Grain`, sheet.grain.length > 0 && [grainArrow(0, 0, SIGN, 2.6)]],
    [
      t`Matched grain`,
      pattern.matches.length > 0 && [lines([[3, -4, 3, 4], ...matchStrokes(3, 0, true, 5, MATCH_ASIDE)], MATCH_PAINT)],
    ],
    [t`Waste`, has("waste") && framed(wasteShapes(swatch))],
    [t`Offcut to keep`, has("offcut") && framed(offcutShapes(swatch))],
    [t`Defect`, sheet.defects.length > 0 && defectShapes([boxAround(3, 0, 8, 8)])],
    ...pattern.bands.map(({ name, style }): [string, Shape[]] => [
      name ? t`Band: ${wrap(name, flow.width / 2, 1, { ...STYLE, rivals: bandNames(job) }, measure)[0]}` : t`Band`,
      [lines([[-SIGN / 2, 0, SIGN / 2, 0]], bandPaint(style))],
    ]),
  ];
  let shapes: Shape[] = [];
  let x = 0;
  for (const [name, sign] of entries) {
    if (!sign) continue;
    const width = SIGN + 4 + measure(name, false) * STYLE.size;
    if (x + width > flow.width) {
      flow.add({ height: ROW, shapes });
      [shapes, x] = [[], 0];
    }
    shapes.push(group(x + SIGN / 2, ROW / 2, sign), text(name, x + SIGN + 4, ROW / 2 + HALF_CAP * STYLE.size, STYLE));
    x += width + 14;
  }
  flow.add({ height: ROW, shapes });
}
