import type { Axis } from "../../model/kerfless.ts";
import type { Pattern } from "../../single-sheet/pattern.ts";
import type { Item } from "../../single-sheet/problem.ts";
import type { Piece } from "./piece.ts";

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
