import type { Job } from "../../core/job.ts";
import { formatCount } from "../../core/limits.ts";
import { drawPattern, drawSheet } from "../drawing.ts";
import type { MeasureText } from "../label-fit.ts";
import { materialTitle } from "../materials.ts";
import { Flow, NOTE } from "./flow.ts";
import { cutsTable, partsTable, uncutText } from "./layout-tables.ts";
import { layoutViews, type Picture } from "./layout-views.ts";
import { addLegend } from "./legend.ts";
import { boxes, group, HALF_CAP, INK, sidesOf, text, type Page } from "./page.ts";
import type { Paper } from "./paper.ts";
import type { PrintedLayout } from "./printed-layout.ts";
import { addTable, addTitle } from "./table.ts";
import type { Subject } from "./view.ts";
import { joined, lengthOnPaper, range, sizeOnPaper } from "./wording.ts";

const TALLEST_DRAWING = 420;

export function layoutPages(
  job: Job,
  printed: PrintedLayout,
  total: number,
  paper: Paper,
  measure: MeasureText,
): Page[] {
  const title = `Layout ${formatCount(printed.number)} of ${formatCount(total)}`;
  const flow = new Flow(title, paper, measure);
  const pattern = drawPattern(job, printed.layout, printed.cuts, "light");
  const subject: Subject = { job, printed, pattern, sheet: drawSheet(job, printed.sheet), measure };
  const { whole, details, lacksNumbers } = layoutViews(subject, flow.width, TALLEST_DRAWING);

  addHeading(flow, title, subject);
  addPicture(flow, whole);
  addLegend(flow, subject, lacksNumbers);
  addTable(flow, partsTable(job, printed));
  details.forEach((detail, index) => {
    const { area, scale, frame } = detail.view;
    const [x, y] = [area.x, area.y].map((at) => lengthOnPaper(Math.round(at / 1e5) * 1e5, job.unit));
    const place = `from ${x} across and ${y} up`;
    flow.need(frame.bottom + 42);
    addTitle(flow, `Detail ${index + 1}`, joined(`enlarged ${Math.round(scale / whole.view.scale)} times`, place));
    flow.skip(3);
    addPicture(flow, detail, 0);
  });
  if (printed.cuts.length > 0) addTable(flow, cutsTable(job, printed));
  else addTitle(flow, "Cuts", uncutText(job, printed));
  return flow.pages;
}

function addPicture(flow: Flow, { view, shapes }: Picture, align = 0.5): void {
  const [width, height] = sidesOf(view.frame);
  flow.add({ height: height + 8, shapes: [group((flow.width - width) * align, 0, shapes)] });
}

function addHeading(flow: Flow, title: string, { job, printed, measure }: Subject): void {
  const { sheet, layout, firstSheet } = printed;
  const repeats = layout.count > 1;
  // A count that is overlooked costs a second set-up of the saw, so it is the blackest thing on the page.
  const count = repeats ? `Cut ${formatCount(layout.count)} sheets` : "Cut 1 sheet";
  const size = 11;
  const box = { left: flow.width - measure(count, true) * size - 18, top: 0, right: flow.width, bottom: 21 };
  const style = { size, strong: true, colour: repeats ? INK.white : INK.black, align: "right" } as const;
  const sheets = `${repeats ? "Sheets" : "Sheet"} ${range(firstSheet, firstSheet + layout.count - 1)}`;
  flow.add({
    height: 22,
    shapes: [
      text(title, 0, 15, { size: 17, strong: true }),
      boxes([box], { fill: repeats ? INK.black : INK.white, stroke: INK.black, width: 0.6 }),
      text(count, flow.width - 9, box.bottom / 2 + HALF_CAP * size, style),
      text(sheets, flow.width, 33, { ...NOTE, align: "right" }),
    ],
  });
  const stock = joined(
    `${sizeOnPaper(sheet, job.unit)} ${job.unit}`,
    sheet.material && materialTitle(job, sheet.material),
    sheet.stock === null ? `stock ${sheet.id}` : `own offcut ${sheet.id}`,
  );
  flow.paragraph(stock, { size: 11 }, 2, flow.width - 110);
  flow.skip(9);
}
