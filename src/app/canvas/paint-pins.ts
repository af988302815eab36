import type { Rect } from "../../core/geometry.ts";
import { boxOf, grown, type Point } from "../tools/viewport.ts";
import { clipped, fillBox, isEmpty, strokeBox, type Frame, type Pen } from "./pen.ts";

/** In pixels. */
const [BADGE_RADIUS, LEAST_RADIUS, INSET] = [9, 2.5, 2];

/** A frame inside each pinned piece, and a tack in the top right corner of what can be seen of it. */
export function paintPins(pen: Pen, { view, room, inks }: Frame, pieces: readonly Rect[]): void {
  for (const piece of pieces) {
    const whole = boxOf(view, piece);
    const [box, seen] = [clipped(whole, grown(room, 8)), clipped(whole, room)];
    if (isEmpty(seen)) continue;
    fillBox(pen, box, inks.accent, 0.08);
    const side = Math.min(seen.right - seen.left, seen.bottom - seen.top);
    if (side > 6 * INSET) strokeBox(pen, grown(box, -INSET), inks.accent, 1);
    const radius = Math.max(LEAST_RADIUS, Math.min(BADGE_RADIUS, side / 8));
    const margin = Math.min(1.4 * radius + INSET, side / 2);
    const centre = { x: seen.right - margin, y: seen.top + margin };
    pen.beginPath();
    pen.arc(centre.x, centre.y, radius, 0, 2 * Math.PI);
    pen.fill();
    if (radius > 2 * LEAST_RADIUS) paintTack(pen, centre, radius / BADGE_RADIUS, inks.onAccent);
  }
}

function paintTack(pen: Pen, { x, y }: Point, scale: number, colour: string): void {
  pen.save();
  pen.translate(x, y);
  pen.rotate(Math.PI / 4);
  pen.scale(scale, scale);
  pen.fillStyle = colour;
  pen.fill(new Path2D("M-3-5.5h6v1.5h-1v3l2 2v1H.7L0 7-.7 2H-4V1l2-2v-3h-1z"));
  pen.restore();
}
