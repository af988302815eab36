import type { Size } from "../../../core/geometry.ts";
import type { Box } from "../../../report/label-fit.ts";

const GAP = 6;

/**
 * How far down a bar at the canvas's foot must move to leave a piece in sight: it stays, or goes to the canvas's
 * head, or else to just under the piece, even if that is off the canvas. An upright canvas has its tools at the foot.
 */
export function shiftClearOf(bar: Box, piece: Box, canvas: Size): number {
  const isBeside = piece.right <= bar.left || piece.left >= bar.right;
  const isClear = (shift: number): boolean =>
    isBeside || piece.bottom <= bar.top + shift || piece.top >= bar.bottom + shift;
  const shifts = canvas.height > canvas.width ? [GAP - bar.top, 0] : [0, GAP - bar.top];
  return shifts.find(isClear) ?? Math.min(piece.bottom, canvas.height) + GAP - bar.top;
}
