import type { Box } from "../../../report/label-fit.ts";

const GAP = 6;

/**
 * How far down a bar at the canvas's foot must move to leave a piece in sight: not at all, or up to the canvas's head,
 * or else to just under the piece, even if that is off the canvas.
 */
export function shiftClearOf(bar: Box, piece: Box, canvasHeight: number): number {
  const isBeside = piece.right <= bar.left || piece.left >= bar.right;
  const isClear = (shift: number): boolean =>
    isBeside || piece.bottom <= bar.top + shift || piece.top >= bar.bottom + shift;
  return [0, GAP - bar.top].find(isClear) ?? Math.min(piece.bottom, canvasHeight) + GAP - bar.top;
}
