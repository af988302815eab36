import type { Rect } from "../../core/geometry.ts";
import type { SheetDrawing } from "../../report/drawing.ts";
import type { Box } from "../../report/label-fit.ts";
import { handlePoint, type Handle } from "../tools/scene.ts";
import { boxOf, centreOf, grown } from "../tools/viewport.ts";
import { boxAround, clipped, fillBox, isEmpty, strokeBox, strokePath, texture, type Frame, type Pen } from "./pen.ts";

/** A rectangle's box, cut off a little outside the canvas; null when it is out of sight. */
export function visibleBox({ view, screen }: Frame, rect: Rect): Box | null {
  const box = clipped(boxOf(view, rect), grown(screen, 30));
  return isEmpty(box) ? null : box;
}

export function paintStock(pen: Pen, frame: Frame, sheet: Pick<SheetDrawing, "outline" | "usable">): void {
  const outline = visibleBox(frame, sheet.outline);
  if (!outline) return;
  fillBox(pen, outline, frame.inks.trim);
  const usable = sheet.usable && visibleBox(frame, sheet.usable);
  if (usable) fillBox(pen, usable, frame.inks.sheet);
  strokeBox(pen, grown(outline, 1), frame.inks.outline, 1);
}

/** The ground of a canvas with no sheet yet. */
export function paintDots(pen: Pen, { view, screen, inks }: Frame): void {
  fillBox(pen, screen, texture(pen, "dots", inks.rule, { x: view.offsetX, y: view.offsetY }));
}

const RINGED_BELOW = 6;
const SOLID_BELOW = 9;

/** Cross-hatched, with a halo that lifts it off any part. A speck gets a ring, so that it is found at any zoom. */
export function paintDefect(pen: Pen, frame: Frame, defect: Rect): void {
  const { inks, view } = frame;
  const exact = visibleBox(frame, defect);
  if (!exact) return;
  const [width, height] = [exact.right - exact.left, exact.bottom - exact.top];
  const centre = centreOf(exact);
  const box = boxAround(centre, Math.max(width, 3), Math.max(height, 3));
  if (Math.max(width, height) < RINGED_BELOW) {
    pen.beginPath();
    pen.arc(Math.round(centre.x), Math.round(centre.y), 8, 0, 2 * Math.PI);
    strokePath(pen, inks.sheet, 4);
    strokePath(pen, inks.defect, 1.5);
  }
  fillBox(pen, grown(box, 1), inks.sheet, 0.8);
  if (Math.min(width, height) < SOLID_BELOW) return fillBox(pen, box, inks.defect);
  fillBox(pen, box, inks.defect, 0.16);
  fillBox(pen, box, texture(pen, "cross", inks.defect, { x: view.offsetX, y: view.offsetY }), 0.6);
  strokeBox(pen, box, inks.defect, 1.5);
}

export function paintHandles(
  pen: Pen,
  { view, inks }: Frame,
  box: Box,
  handles: readonly Handle[],
  colour: string,
): void {
  for (const handle of handles) {
    const { x, y } = handlePoint(view, box, handle);
    const knob = boxAround({ x: Math.round(x), y: Math.round(y) }, 7, 7);
    fillBox(pen, knob, inks.sheet);
    strokeBox(pen, knob, colour, 1);
  }
}
