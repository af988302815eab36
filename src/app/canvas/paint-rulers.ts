import type { Rect } from "../../core/geometry.ts";
import { formatLength } from "../../core/length-text.ts";
import { toLength, toUnits, type Unit } from "../../core/length.ts";
import { roundStep } from "../tools/snapping.ts";
import { boxOf } from "../tools/viewport.ts";
import { crisp, fillBox, font, strokeLine, withAlpha, write, type Frame, type Pen } from "./pen.ts";

export const RULER = 22;

/** Rulers along the top and the left, with the extent of `marked` shaded on them. */
export function paintRulers(pen: Pen, frame: Frame, unit: Unit, marked: Rect | null): void {
  const { view, screen, room, inks } = frame;
  if (room.left === 0) return;
  const mark = marked && boxOf(view, marked);
  const step = roundStep(view.scale, unit, 64);

  /** Runs along x from `start` to `end`; the caller turns it for the other axis. */
  const ruler = (start: number, end: number, origin: number, shaded: readonly [number, number] | null): void => {
    pen.fillStyle = inks.backdrop;
    pen.fillRect(start, 0, end - start, RULER);
    pen.fillStyle = inks.accent;
    if (shaded) {
      const [left, right] = [Math.max(start, shaded[0]), Math.min(end, Math.max(shaded[1], shaded[0] + 1))];
      if (right > left) withAlpha(pen, 0.16, () => fillBox(pen, { left, right, top: 0, bottom: RULER }));
    }
    const first = Math.ceil(toLength((start - origin) / view.scale) / step);
    for (let value = first * step + 0; origin + toUnits(value) * view.scale < end; value += step) {
      const x = origin + toUnits(value) * view.scale;
      pen.fillStyle = inks.outline;
      pen.fillRect(crisp(x) - 0.5, RULER - 5, 1, 4);
      write(pen, formatLength(value, unit), { x, y: 9 }, font(10), inks.quietText, "center");
    }
  };
  ruler(RULER, screen.right, view.offsetX, mark && [mark.left, mark.right]);
  pen.save();
  pen.rotate(-Math.PI / 2);
  ruler(-screen.bottom, -RULER, -view.offsetY, mark && [-mark.bottom, -mark.top]);
  pen.restore();

  pen.fillStyle = inks.backdrop;
  pen.fillRect(0, 0, RULER, RULER);
  write(pen, unit, { x: RULER / 2 + 1, y: 9 }, font(9, true), inks.quietText, "center");
  const corner = { x: RULER - 0.5, y: RULER - 0.5 };
  strokeLine(pen, corner, { ...corner, x: screen.right }, inks.rule);
  strokeLine(pen, corner, { ...corner, y: screen.bottom }, inks.rule);
}
