import { entry, intAt, raiseTwo } from "./arrays";

/**
 * Tries every cut of the pieces between two vertical lines of a `LineGrid`, after all narrower ones.
 * For each bottom line, `tops` has a bit for each top line that makes a piece. The other cells get 0.
 *
 * It takes two tops at a time, so it can write one cell past the last piece, which it clears again.
 */
export function fillColumn(values: usize, tops: usize, columns: i32, rows: i32, left: i32, right: i32): void {
  const square = entry(0, rows * rows);
  const column = values + square * (left * columns + right);
  const firstNear = values + square * (left * columns + left + 1);
  const firstFar = values + square * ((left + 1) * columns + right);
  for (let bottom = rows - 2; bottom >= 0; bottom--) {
    const allowed = intAt(tops, bottom);
    if (allowed === 0) continue;
    const end = entry(0, bottom * rows + 32 - clz(allowed));
    for (let cell = entry(0, bottom * rows + bottom + 1); cell < end; cell += 16) {
      let most = v128.load(column + cell);
      let near = firstNear + cell;
      let far = firstFar + cell;
      for (let at = left + 1; at < right; at++, near += square, far += square * columns) {
        most = f64x2.pmax(most, f64x2.add(v128.load(near), v128.load(far)));
      }
      v128.store(column + cell, most);
    }
    for (let at = bottom + 1; at < 32 - clz(allowed); at++) {
      const below = entry(column, bottom * rows + at);
      if (((allowed >> at) & 1) === 0) {
        store<f64>(below, 0);
        continue;
      }
      const value = f64x2.splat(load<f64>(below));
      const toAbove = entry(0, (at - bottom) * rows);
      for (let cell = below + 8; cell < column + end; cell += 16) {
        raiseTwo(cell, f64x2.add(value, v128.load(cell + toAbove)));
      }
    }
    store<f64>(column + end, 0);
  }
}
