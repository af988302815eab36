import type { Rect } from "../../core/geometry.ts";
import type { Job } from "../../core/job.ts";
import { INKS, partColour, stackColour, type Inks, type Theme } from "../palette.ts";
import { fittedLine, estimateWidth } from "../plot/text-width.ts";
import { stacksOf } from "../stacks.ts";
import { element, type Attributes } from "../svg/markup.ts";
import { words } from "../svg/picture.ts";
import type { Message } from "../../core/message.ts";

/** In the picture's own units, from its top left corner. */
export type Area = Rect;

export interface Lettering {
  readonly size?: number;
  readonly colour?: string;
  readonly strong?: boolean;
  readonly anchor?: "start" | "middle" | "end";
  /** Longer text is shortened. */
  readonly room?: number;
  /** Reads from bottom to top. */
  readonly turned?: boolean;
}

const FONT = 14;
export const ROW = 26;

export function textWidth(text: string, size = FONT, strong = false): number {
  return estimateWidth(text, strong) * size;
}

/** Collects the shapes of one picture. */
export class Painter {
  readonly job: Job;
  readonly theme: Theme;
  readonly inks: Inks;
  readonly shapes: string[] = [];

  constructor(job: Job, theme: Theme) {
    this.job = job;
    this.theme = theme;
    this.inks = INKS[theme];
  }

  /** A part in a stack has the stack's colour. */
  fillOf(part: string): string {
    const place = stacksOf(this.job).places.get(part);
    return place ? stackColour(place.index, this.theme) : partColour(this.job, part, this.theme);
  }

  add(name: string, attributes: Attributes): void {
    this.shapes.push(element(name, attributes));
  }

  rect({ x, y, width, height }: Area, look: Attributes): void {
    this.add("rect", { x, y, width: Math.max(0, width), height: Math.max(0, height), fill: "none", ...look });
  }

  line(x1: number, y1: number, x2: number, y2: number, stroke: string, width: number, look: Attributes = {}): void {
    this.add("line", { x1, y1, x2, y2, stroke, "stroke-width": width, ...look });
  }

  cross(x: number, y: number, reach: number, stroke: string, width: number): void {
    for (const side of [-reach, reach]) {
      this.line(x - reach, y - side, x + reach, y + side, stroke, width, { "stroke-linecap": "round" });
    }
  }

  arrow(x1: number, y1: number, x2: number, y2: number, colour: string): void {
    const length = Math.hypot(x2 - x1, y2 - y1);
    if (length === 0) return;
    const [dx, dy] = [(x2 - x1) / length, (y2 - y1) / length];
    const [x, y] = [x2 - 11 * dx, y2 - 11 * dy];
    if (length > 11) this.line(x1, y1, x, y, colour, 3);
    const corners = [x2, y2, x - 6 * dy, y + 6 * dx, x + 6 * dy, y - 6 * dx];
    this.add("polygon", { points: corners.map((each) => each.toFixed(1)).join(" "), fill: colour });
  }

  /** `y` is the middle of the line. */
  text(text: string, x: number, y: number, lettering: Lettering = {}): void {
    const { size = FONT, colour, strong, anchor, room, turned } = lettering;
    const shown = room === undefined ? text : fittedLine(text, room / size, strong);
    if (shown === "") return;
    const look = { "font-weight": strong && "bold", "text-anchor": anchor, fill: colour ?? this.inks.text };
    this.shapes.push(words(shown, x, y, size, { ...look, transform: turned && `rotate(-90 ${x} ${y})` }));
  }

  /** A word on a coloured ground, centred on the point. */
  pill(text: string, x: number, y: number, fill: string, size = FONT): void {
    const [width, height] = [textWidth(text, size, true) + size, size * 1.6];
    this.rect({ x: x - width / 2, y: y - height / 2, width, height }, { rx: height / 2, fill });
    this.text(text, x, y, { size, colour: this.inks.onAccent, strong: true, anchor: "middle" });
  }

  /** Returns where the lines under it begin. */
  heading(title: string, note: string, { x, y, width }: Area): number {
    const room = width - textWidth(title, FONT, true) - 10;
    this.text(title, x, y + 9, { strong: true });
    this.text(note, x + width, y + 9, { size: 13, colour: this.inks.quietText, anchor: "end", room });
    this.line(x, y + 23, x + width, y + 23, this.inks.rule, 1);
    return y + 29;
  }

  /** Marks a row or a cell of a table. */
  wash(area: Area, colour: string): void {
    this.rect(area, { rx: 5, fill: colour, "fill-opacity": 0.14, stroke: colour, "stroke-width": 1.5 });
  }
}

/** For cuts and bins of the levels 1 to 4. */
export function levelColour({ inks }: Painter, level: number): string {
  return [inks.accent, inks.offcutEdge, inks.guide, inks.quietText][level - 1];
}

export function inset({ x, y, width, height }: Area, left: number, top = left, right = left, bottom = top): Area {
  return { x: x + left, y: y + top, width: width - left - right, height: height - top - bottom };
}

/** What is left of an area from `y` down. */
export function below(area: Area, y: number): Area {
  return inset(area, 0, y - area.y, 0, 0);
}

export interface Areas {
  readonly sheet: Area;
  /** For the method's tables, beside or under the sheet. */
  readonly panel: Area;
  readonly whole: Area;
}

export interface Step {
  /** Steps of one kind share it. */
  readonly topic: Message;
  readonly sentence: Message;
  paint(painter: Painter, areas: Areas): void;
}
