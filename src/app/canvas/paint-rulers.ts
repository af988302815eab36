import type { Rect } from "../../core/geometry.ts";
import { formatLength } from "../../core/length-text.ts";
import { toLength, toUnits, type Unit } from "../../core/length.ts";
import { roundStep } from "../tools/snapping.ts";
import { boxOf } from "../tools/viewport.ts";
import { font, measureText } from "./lettering.ts";
import { crisp, fillBox, strokeLine, write, type Frame, type Pen } from "./pen.ts";

export const RULER = 22;

/** Rulers that meet at the bottom left, as the sheet's axes do. The extent of `marked` is shaded on them. */
export function paintRulers(pen: Pen, frame: Frame, unit: Unit, marked: Rect | null): void {
  const { view, room, inks } = frame;
  if (room.left === 0) return;
  const mark = marked && boxOf(view, marked);
  const step = roundStep(view.scale, unit, 64);

  /** Runs along x, between y = 0 and the ruler's depth; the caller moves and turns it into place. */
  const ruler = (start: number, end: number, origin: number, inner: "top" | "bottom", shaded: number[] | null) => {
    const [tickTop, textY] = inner === "top" ? [1, RULER - 9] : [RULER - 5, 9];
    pen.fillStyle = inks.backdrop;
    pen.fillRect(start, 0, end - start, RULER);
    if (shaded) {
      const [left, right] = [Math.max(start, shaded[0]), Math.min(end, Math.max(shaded[1], shaded[0] + 1))];
      if (right > left) fillBox(pen, { left, right, top: 0, bottom: RULER }, inks.accent, 0.16);
    }
    const first = Math.ceil(toLength((start - origin) / view.scale) / step);
    for (let value = first * step + 0; origin + toUnits(value) * view.scale < end; value += step) {
      const x = origin + toUnits(value) * view.scale;
      pen.fillStyle = inks.outline;
      pen.fillRect(crisp(x) - 0.5, tickTop, 1, 4);
      const text = formatLength(value, unit);
      const half = (measureText(text, false) * 10) / 2;
      if (x - half > start && x + half < end) write(pen, text, { x, y: textY }, font(10), inks.quietText, "center");
    }
  };
  pen.save();
  pen.translate(0, room.bottom);
  ruler(room.left, room.right, view.offsetX, "top", mark && [mark.left, mark.right]);
  pen.fillStyle = inks.backdrop;
  pen.fillRect(0, 0, RULER, RULER);
  write(pen, unit, { x: RULER / 2 + 2, y: RULER - 9 }, font(9, true), inks.quietText, "center");
  pen.restore();
  pen.save();
  pen.rotate(-Math.PI / 2);
  ruler(-room.bottom, -room.top, -view.offsetY, "bottom", mark && [-mark.bottom, -mark.top]);
  pen.restore();

  const corner = { x: room.left - 0.5, y: room.bottom + 0.5 };
  strokeLine(pen, corner, { ...corner, x: room.right }, inks.rule);
  strokeLine(pen, corner, { ...corner, y: room.top }, inks.rule);
}
