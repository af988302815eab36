import type { Axis, Blocker, Pair } from "../../model/kerfless.ts";

/** A rectangle of the sheet, in grid steps. */
export interface Piece {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** `at` is measured from the piece's own left or bottom edge. */
export interface Cut {
  readonly axis: Axis;
  readonly at: number;
}

export function startOn(piece: Piece, axis: Axis): number {
  return axis === 0 ? piece.x : piece.y;
}

export function extentOn(piece: Piece, axis: Axis): number {
  return axis === 0 ? piece.width : piece.height;
}

export function slice({ x, y, width, height }: Piece, axis: Axis, from: number, extent: number): Piece {
  return axis === 0 ? { x: x + from, y, width: extent, height } : { x, y: y + from, width, height: extent };
}

export function holds(piece: Piece, defect: Blocker): boolean {
  const { low, high } = defect;
  return low[0] < piece.x + piece.width && piece.x < high[0] && low[1] < piece.y + piece.height && piece.y < high[1];
}

/** Whether a cut would pass through one of the piece's defects that has to stay whole. */
export function isRefused(piece: Piece, defects: readonly Blocker[], axis: Axis, at: number): boolean {
  const line = startOn(piece, axis) + at;
  for (const defect of defects) if (defect.whole && defect.low[axis] < line && line < defect.high[axis]) return true;
  return false;
}

/** Whether any of the four margins round a defect is as wide as the smallest part. */
export function hasMargin(piece: Piece, defect: Blocker, smallest: Pair): boolean {
  return (
    Math.max(defect.low[0] - piece.x, piece.x + piece.width - defect.high[0]) >= smallest[0] ||
    Math.max(defect.low[1] - piece.y, piece.y + piece.height - defect.high[1]) >= smallest[1]
  );
}
