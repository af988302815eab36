import { overlaps, type Rect, type Size } from "../../core/geometry.ts";
import type { Length } from "../../core/length.ts";
import { msg, type Message } from "../../core/message.ts";
import { outlineOf } from "../../report/drawing.ts";

/** Why a typed width or height will not do, or null when it will. */
export function refuseSide(length: Length): Message | null {
  return length > 0 ? null : msg`A size must be more than 0.`;
}

/** A defect may reach past an edge, but one that misses the sheet is a slip of the finger. */
export function refuseDefect(defect: Rect, sheet: Size): Message | null {
  const missed = overlaps(defect, outlineOf(sheet)) ? null : msg`That puts the defect off the sheet.`;
  return refuseSide(defect.width) ?? refuseSide(defect.height) ?? missed;
}
