import type { Area, Painter } from "./painter.ts";

export interface Areas {
  readonly sheet: Area;
  /** For the method's tables, beside or under the sheet. */
  readonly panel: Area;
  readonly whole: Area;
}

export interface Step {
  /** Steps of one kind share it. */
  readonly topic: string;
  readonly sentence: string;
  paint(painter: Painter, areas: Areas): void;
}
