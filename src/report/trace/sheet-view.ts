import { intersection, overlaps, type Direction, type Rect } from "../../core/geometry.ts";
import { usableRect, type Sheet } from "../../core/job.ts";
import type { Length } from "../../core/length.ts";
import type { PlacedPart } from "../../core/trace/placed-part.ts";
import type { Attributes } from "../svg/markup.ts";
import { inset, textWidth, type Area, type Painter } from "./painter.ts";
import { partName, sizeText } from "./phrases.ts";

/** A flaw of a few millimetres has to be seen from the back of a room. */
const LEAST_DEFECT = 7;
const MOST_SHAPES = 3000;

/** One sheet, as large as it fits in the middle of an area. */
export class SheetView {
  readonly painter: Painter;
  readonly area: Area;
  readonly usable: Rect;
  private readonly sheet: Sheet;
  private readonly scale: number;

  constructor(painter: Painter, sheet: Sheet, room: Area) {
    this.painter = painter;
    this.sheet = sheet;
    this.usable = usableRect(sheet, painter.job.rules);
    this.scale = Math.min(room.width / sheet.width, room.height / sheet.height);
    const [width, height] = [sheet.width * this.scale, sheet.height * this.scale];
    this.area = inset(room, (room.width - width) / 2, (room.height - height) / 2);
    painter.rect(this.area, { fill: painter.inks.trim });
    this.rect(this.usable, { fill: painter.inks.sheet });
    painter.rect(this.area, { stroke: painter.inks.outline, "stroke-width": 1.5 });
  }

  x(length: Length): number {
    return this.area.x + length * this.scale;
  }

  y(length: Length): number {
    return this.area.y + this.area.height - length * this.scale;
  }

  areaOf({ x, y, width, height }: Rect): Area {
    return { x: this.x(x), y: this.y(y + height), width: width * this.scale, height: height * this.scale };
  }

  middleOf({ x, y, width, height }: Rect): [x: number, y: number] {
    return [this.x(x + width / 2), this.y(y + height / 2)];
  }

  rect(rect: Rect, look: Attributes): void {
    this.painter.rect(this.areaOf(rect), look);
  }

  outline(rect: Rect, stroke: string, width: number, dashes?: string): void {
    this.rect(rect, { stroke, "stroke-width": width, "stroke-dasharray": dashes, "stroke-linejoin": "round" });
  }

  /** A cut across a piece. */
  cut(piece: Rect, direction: Direction, at: Length, colour: string, width: number, look: Attributes = {}): void {
    const { x, y, width: across, height: down } = this.areaOf(piece);
    if (direction === "vertical") this.painter.line(this.x(at), y, this.x(at), y + down, colour, width, look);
    else this.painter.line(x, this.y(at), x + across, this.y(at), colour, width, look);
  }

  /** Faded parts are not what the step is about. */
  parts(parts: readonly PlacedPart[], isFaded = false, isNamed = true): void {
    const { painter } = this;
    const { inks } = painter;
    for (const placed of parts.slice(0, MOST_SHAPES)) {
      const fill = painter.fillOf(placed.part);
      this.rect(placed, { fill, stroke: inks.cut, "stroke-width": 0.75, opacity: isFaded && 0.4 });
      if (isNamed) this.label(placed, isFaded ? inks.quietText : inks.text);
    }
  }

  defects(): void {
    const whole = { x: 0, y: 0, width: this.sheet.width, height: this.sheet.height };
    for (const defect of this.sheet.defects.filter((each) => overlaps(each, whole)).slice(0, MOST_SHAPES)) {
      const area = this.areaOf(intersection(defect, whole));
      const growth = (extent: number): number => Math.min(0, extent - LEAST_DEFECT) / 2;
      const fill = this.painter.inks.defect;
      const isLarge = Math.min(area.width, area.height) > 4 * LEAST_DEFECT;
      const look = { rx: 2, fill, stroke: isLarge && fill, "stroke-width": 2, "fill-opacity": isLarge && 0.4 };
      this.painter.rect(inset(area, growth(area.width), growth(area.height)), look);
    }
  }

  private label(placed: PlacedPart, colour: string): void {
    const { painter } = this;
    const { width, height } = this.areaOf(placed);
    const [x, y] = this.middleOf(placed);
    const [name, size] = [partName(painter.job, placed.part), sizeText(painter.job, placed)];
    const look = { colour, anchor: "middle", strong: true } as const;
    if (height >= 46 && width >= Math.max(textWidth(name, 16, true), textWidth(size, 12)) + 10) {
      painter.text(name, x, y - 8, { ...look, size: 16 });
      painter.text(size, x, y + 10, { ...look, size: 12, strong: false });
      return;
    }
    const needed = textWidth(name, 13, true) + 6;
    const turned = width < needed && height > width;
    if (Math.min(width, height) >= 16) {
      painter.text(name, x, y, { ...look, size: 13, turned, room: (turned ? height : width) - 6 });
    }
  }
}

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
