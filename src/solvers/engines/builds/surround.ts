import type { Pausable } from "../../method.ts";
import { AXES, type Pair } from "../../model/kerfless.ts";
import type { PartType } from "../../model/problem.ts";
import type { Budget } from "../../runtime/budget.ts";

/** The sums of part sizes along one axis, from 0. */
interface Marks {
  readonly sizes: Int32Array;
  /** For each length, the index of the last mark within it. */
  readonly floor: Int32Array;
}

/** What a clean sheet and its pieces are worth if every part may be cut any number of times. */
export class Uncapped {
  /** What one `fill` takes. */
  readonly sums: number;
  private readonly parts: readonly PartType[];
  private readonly xs: Marks;
  private readonly ys: Marks;
  private values = new Float64Array(0);

  constructor(parts: readonly PartType[], size: Pair) {
    this.parts = parts;
    [this.xs, this.ys] = AXES.map((axis) =>
      marksOf(
        parts.flatMap(({ ways }) => ways.map((way) => way.size[axis])),
        size[axis],
      ),
    );
    const [columns, rows] = [this.xs.sizes.length, this.ys.sizes.length];
    this.sums = (columns * rows * (columns + rows)) / 4;
  }

  /** Returns the whole sheet's worth, and how many of each part its best pattern has. */
  *fill(worths: readonly number[], budget: Budget): Pausable<{ worth: number; copies: number[] }> {
    const { xs, ys, parts } = this;
    const [columns, rows] = [xs.sizes.length, ys.sizes.length];
    const values = (this.values = new Float64Array(columns * rows));
    /** The two cells that a cell is made of, or -1 and a part. */
    const [firsts, seconds] = [new Int32Array(values.length), new Int32Array(values.length)];
    parts.forEach(({ ways }, type) => {
      for (const { size } of ways) {
        const cell = xs.floor[size[0]] * rows + ys.floor[size[1]];
        if (worths[type] > values[cell]) [values[cell], firsts[cell], seconds[cell]] = [worths[type], -1, type];
      }
    });
    const take = (cell: number, first: number, second: number): void => {
      if (values[first] + values[second] <= values[cell]) return;
      values[cell] = values[first] + values[second];
      firsts[cell] = first;
      seconds[cell] = second;
    };
    for (let x = 1; x < columns; x++) {
      for (let y = 1, cell = x * rows + 1; y < rows; y++, cell++) {
        take(cell, cell - rows, 0);
        take(cell, cell - 1, 0);
        for (let at = 1; 2 * xs.sizes[at] <= xs.sizes[x]; at++)
          take(cell, at * rows + y, xs.floor[xs.sizes[x] - xs.sizes[at]] * rows + y);
        for (let at = 1; 2 * ys.sizes[at] <= ys.sizes[y]; at++)
          take(cell, x * rows + at, x * rows + ys.floor[ys.sizes[y] - ys.sizes[at]]);
      }
      if (budget.spend(this.sums / columns / 4)) yield;
    }
    const copies = parts.map(() => 0);
    for (const cells = [values.length - 1]; cells.length > 0;) {
      const cell = cells.pop()!;
      if (firsts[cell] < 0) copies[seconds[cell]]++;
      else if (values[cell] > 0) cells.push(firsts[cell], seconds[cell]);
    }
    return { worth: values[values.length - 1], copies };
  }

  /**
   * By the last `fill`: the most that the rest of the sheet is worth round a build of each size. A pattern grows from
   * any of its pieces by one strip after another (Viswanathan and Bagchi 1993).
   */
  *surroundings(budget: Budget): Pausable<(width: number, height: number) => number> {
    const { xs, ys, values } = this;
    const [columns, rows] = [xs.sizes.length, ys.sizes.length];
    const rest = new Float64Array(values.length);
    for (let x = columns - 1; x >= 0; x--) {
      for (let y = rows - 1; y >= 0; y--) {
        let best = 0;
        for (let to = x + 1; to < columns; to++) {
          const sum = rest[to * rows + y] + values[xs.floor[xs.sizes[to] - xs.sizes[x]] * rows + y];
          if (sum > best) best = sum;
        }
        for (let to = y + 1; to < rows; to++) {
          const sum = rest[x * rows + to] + values[x * rows + ys.floor[ys.sizes[to] - ys.sizes[y]]];
          if (sum > best) best = sum;
        }
        rest[x * rows + y] = best;
      }
      if (budget.spend(this.sums / columns / 2)) yield;
    }
    return (width, height) => rest[xs.floor[width] * rows + ys.floor[height]];
  }
}

function marksOf(steps: readonly number[], length: number): Marks {
  const isSum = new Uint8Array(length + 1).fill(1, 0, 1);
  const floor = new Int32Array(length + 1);
  const sizes: number[] = [];
  for (let at = 0; at <= length; at++) {
    if (isSum[at]) {
      sizes.push(at);
      for (const step of steps) if (at + step <= length) isSum[at + step] = 1;
    }
    floor[at] = sizes.length - 1;
  }
  return { sizes: Int32Array.from(sizes), floor };
}
