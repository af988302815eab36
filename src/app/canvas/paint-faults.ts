import type { Rect } from "../../core/geometry.ts";
import type { Inks } from "../../report/palette.ts";
import { clamp, grown, type Point } from "../tools/viewport.ts";
import { font } from "./lettering.ts";
import { visibleBox } from "./paint-sheet.ts";
import { clipped, fillBox, strokeBox, strokePath, write, type Frame, type Pen } from "./pen.ts";

/** A warning triangle, so that a broken rule differs from a defect by more than its colour. */
export function paintWarning(pen: Pen, { x, y }: Point, inks: Inks): void {
  pen.save();
  pen.lineJoin = "round";
  pen.beginPath();
  pen.moveTo(x, y - 6);
  pen.lineTo(x + 7, y + 6);
  pen.lineTo(x - 7, y + 6);
  pen.closePath();
  for (const [colour, width] of [
    [inks.sheet, 6],
    [inks.defect, 3],
  ] as const) {
    strokePath(pen, colour, width);
    pen.fillStyle = colour;
    pen.fill();
  }
  write(pen, "!", { x, y: y + 1 }, font(11, true), inks.onAccent, "center");
  pen.restore();
}

/** Outlines the pieces that break a rule, even those with no area. */
export function paintFaults(pen: Pen, frame: Frame, pieces: readonly Rect[]): void {
  const { inks, room } = frame;
  const boxes = pieces.flatMap(({ x, y, width, height }) => {
    const box = visibleBox(frame, { x, y, width: Math.max(0, width), height: Math.max(0, height) });
    return box ? [box] : [];
  });
  for (const box of boxes) {
    fillBox(pen, box, inks.defect, 0.1);
    strokeBox(pen, grown(box, 2), inks.defect, 3);
  }
  for (const box of boxes) {
    const { left, top, right, bottom } = clipped(box, room);
    const inset = (extent: number): number => clamp(extent / 2, 0, 14);
    paintWarning(pen, { x: left + inset(right - left), y: top + inset(bottom - top) }, inks);
  }
}
