import { intersection, overlaps, type Rect } from "../../core/geometry.ts";
import type { Job } from "../../core/job.ts";
import type { Length } from "../../core/length.ts";
import type { CutLine, PatternDrawing, SheetDrawing } from "../drawing.ts";
import type { Box, MeasureText } from "../label-fit.ts";
import type { Polyline } from "./page.ts";
import type { PrintedLayout } from "./printed-layout.ts";

/** All that there is to draw of a layout. */
export interface Subject {
  readonly job: Job;
  readonly printed: PrintedLayout;
  readonly sheet: SheetDrawing;
  readonly pattern: PatternDrawing;
  readonly measure: MeasureText;
}

/** A rectangle of a sheet at some scale, with its top left corner at 0, 0. */
export class View {
  readonly area: Rect;
  /** Points per length. */
  readonly scale: number;
  readonly frame: Box;

  constructor(area: Rect, scale: number) {
    this.area = area;
    this.scale = scale;
    this.frame = { left: 0, top: 0, right: area.width * scale, bottom: area.height * scale };
  }

  x(x: Length): number {
    return (x - this.area.x) * this.scale;
  }

  y(y: Length): number {
    return (this.area.y + this.area.height - y) * this.scale;
  }

  whole({ x, y, width, height }: Rect): Box {
    return { left: this.x(x), right: this.x(x + width), top: this.y(y + height), bottom: this.y(y) };
  }

  /** The part of a rectangle that is in view. */
  box(rect: Rect): Box | null {
    return overlaps(rect, this.area) ? this.whole(intersection(rect, this.area)) : null;
  }

  /** The part of a level or upright line that is in view. */
  clip([x1, y1, x2, y2]: Polyline): Polyline | null {
    const { right, bottom } = this.frame;
    const isOut = (a: number, b: number, end: number): boolean => Math.max(a, b) < 0 || Math.min(a, b) > end;
    if (isOut(x1, x2, right) || isOut(y1, y2, bottom)) return null;
    const within = (at: number, end: number): number => Math.max(0, Math.min(at, end));
    return [within(x1, right), within(y1, bottom), within(x2, right), within(y2, bottom)];
  }

  line({ x1, y1, x2, y2 }: CutLine): Polyline | null {
    return this.clip([this.x(x1), this.y(y1), this.x(x2), this.y(y2)]);
  }
}
