import type { Message } from "../../core/message.ts";
import type { Area, Painter } from "./painter.ts";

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
