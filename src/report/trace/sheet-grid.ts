import type { Sheet } from "../../core/job.ts";
import { inset, type Area, type Painter } from "./painter.ts";
import { SheetView } from "./sheet-view.ts";

const CAPTION = 30;
const GAP = 12;

/** Sheets side by side, in as many columns as make them largest, with room for a line of text over each. */
export function sheetGrid(painter: Painter, area: Area, sheets: readonly Sheet[]): SheetView[] {
  const shape = Math.min(...sheets.map(({ width, height }) => width / height));
  const rowsFor = (columns: number): number => Math.ceil(sheets.length / columns);
  const widthFor = (columns: number): number =>
    Math.min(area.width / columns - 2 * GAP, (area.height / rowsFor(columns) - CAPTION - GAP) * shape);
  const columns = sheets.reduce((best, _, index) => (widthFor(index + 1) > widthFor(best) ? index + 1 : best), 1);
  const widest = Math.max(...sheets.map(({ width, height }) => width / height));
  const height = widthFor(columns) / shape + CAPTION + GAP;
  const width = Math.min(area.width / columns, (widthFor(columns) / shape) * widest + 2 * GAP);
  const grid = inset(area, (area.width - columns * width) / 2, (area.height - rowsFor(columns) * height) / 2);
  return sheets.map((sheet, index) => {
    const [x, y] = [grid.x + (index % columns) * width, grid.y + Math.floor(index / columns) * height];
    return new SheetView(painter, sheet, inset({ x, y, width, height }, GAP, CAPTION, GAP, GAP));
  });
}

export function paintCaption({ painter, area }: SheetView, title: string, note: string, colour?: string): void {
  painter.text(title, area.x, area.y - 13, { strong: true, colour, room: area.width * 0.6 });
  const look = { anchor: "end", colour: colour ?? painter.inks.quietText, room: area.width * 0.4 } as const;
  painter.text(note, area.x + area.width, area.y - 13, look);
}
