import type { Rect } from "../../../core/geometry.ts";
import type { Axis, Blocker, Pair } from "../../model/kerfless.ts";
import type { Pattern } from "../../single-sheet/pattern.ts";
import type { Item } from "../../single-sheet/problem.ts";

/** A rectangle of the sheet, in grid steps. */
export type Piece = Rect;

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

/** The papers' g(w, h): the value of the best grid of one part type. */
export function gridValue(piece: Piece, items: readonly Item[]): number {
  let best = 0;
  for (const item of items) best = Math.max(best, valueWith(piece, item));
  return best;
}

export function gridPattern(piece: Piece, items: readonly Item[]): Pattern {
  const best = gridValue(piece, items);
  const item = items.find((each) => valueWith(piece, each) === best);
  if (best === 0 || !item) return null;
  const column = repeated(item, 1, Math.floor(piece.height / item.size[1]));
  return repeated(column, 0, Math.floor(piece.width / item.size[0]));
}

function valueWith({ width, height }: Piece, { size, value }: Item): number {
  return Math.floor(width / size[0]) * Math.floor(height / size[1]) * value;
}

function repeated(first: Pattern, axis: Axis, count: number): Pattern {
  let row = first;
  for (let copies = 1; copies < count; copies++) row = { axis, first, second: row };
  return row;
}
