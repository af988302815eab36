import type { Budget } from "../runtime/budget.ts";
import type { Pausable } from "../method.ts";
import { Workspace } from "./kernels/workspace.ts";
import type { Item, SheetProblem } from "./problem.ts";
import { indexAbove, type Ruler } from "./ruler.ts";

/** List `k` is `entries[starts[k]]` up to `entries[starts[k + 1]]`, rising. */
export interface Lists {
  readonly starts: Int32Array;
  readonly entries: Int32Array;
}

/** How many arrays the kernel in `assembly/clean-table.ts` works on. */
const KERNEL_ARRAYS = 11;
const NO_LISTS: Lists = { starts: new Int32Array(0), entries: new Int32Array(0) };

/**
 * The best value of every clean piece (Gilmore and Gomory 1966).
 *
 * A width is *prime* for a height if the piece is worth more than any narrower one and than any two
 * side by side. Some best pattern starts with a prime strip, so only those cuts are tried.
 *
 * A piece's *loss* is how far it falls short of its area at the best value per area. With `mostLoss`,
 * strips that lose more are not tried: cells that lose no more stay exact, and the rest may be too low.
 */
export class CleanTable {
  readonly problem: SheetProblem;
  readonly rulers: readonly [Ruler, Ruler];
  /** The cell of width index `i` and height index `j` is `i * stride + j`. Empty until `fill` is done. */
  values: Float64Array = new Float64Array(0);
  readonly stride: number;
  private readonly mostLoss: number;
  /** The best item among those that first fit at a cell; the largest, if they tie. */
  readonly itemAt = new Map<number, Item>();
  /** For each width index, the height indices at which that width is prime. */
  private primeAtHeights = NO_LISTS;
  /** For each width index, its prime heights. */
  private primeHeights = NO_LISTS;

  constructor(problem: SheetProblem, rulers: readonly [Ruler, Ruler], mostLoss = Infinity) {
    this.problem = problem;
    this.mostLoss = mostLoss;
    this.rulers = rulers;
    this.stride = rulers[1].marks.length;
    for (const item of problem.items.toSorted((a, b) => b.size[0] * b.size[1] - a.size[0] * a.size[1])) {
      const cell = indexAbove(rulers[0], item.size[0]) * this.stride + indexAbove(rulers[1], item.size[1]);
      if (item.value > (this.itemAt.get(cell)?.value ?? 0)) this.itemAt.set(cell, item);
    }
  }

  valueOf(width: number, height: number): number {
    return this.values[this.rulers[0].floor[width] * this.stride + this.rulers[1].floor[height]];
  }

  *fill(budget: Budget): Pausable {
    const { stride, mostLoss } = this;
    const widths = this.rulers[0].marks;
    const cells = widths.length * stride;
    const rulers = this.rulers.flatMap(({ marks, floor }) => [marks, floor]);
    // There is room for every cell to be prime. Pages that stay untouched take no memory.
    const listRoom = [widths.length + 1, cells, widths.length + 1, cells];
    const ints = [...rulers.map(({ length }) => length), ...listRoom, KERNEL_ARRAYS].reduce((sum, each) => sum + each);
    const space = new Workspace(cells + 2 * stride, ints);
    const [values, itemValues, primeValues] = [cells, stride, stride].map((length) => space.doubles(length));
    const lists = listRoom.map((length) => space.ints(length));
    const arrays = [values, itemValues, primeValues, ...rulers.map((each) => space.copyOf(each)), ...lists];
    space.kernels.startTable(stride, space.copyOf(arrays.map(({ byteOffset }) => byteOffset)).byteOffset);

    const itemCells = [...this.itemAt].sort(([a], [b]) => b - a);
    for (let i = 1; i < widths.length; i++) {
      itemValues.fill(0);
      for (let last = itemCells.at(-1); last && last[0] < (i + 1) * stride; last = itemCells.at(-1)) {
        itemValues[last[0] - i * stride] = last[1].value;
        itemCells.pop();
      }
      const sums = space.kernels.fillWidth(i, this.problem.density * widths[i], mostLoss);
      if (budget.spend(stride + Math.floor(sums / 8))) yield;
    }
    const kept = (starts: Int32Array, entries: Int32Array): Lists => ({
      starts: space.keep(starts),
      entries: space.keep(entries.subarray(0, starts[widths.length])),
    });
    this.values = space.keep(values);
    this.primeAtHeights = kept(lists[0], lists[1]);
    this.primeHeights = kept(lists[2], lists[3]);
    space.release();
  }

  /** Prime widths by height index, and prime heights by width index. */
  primes(): readonly [Lists, Lists] {
    const { stride } = this;
    const { starts: firstOfWidth, entries: heights } = this.primeAtHeights;
    const starts = new Int32Array(stride + 1);
    for (let k = 0; k < heights.length; k++) starts[heights[k] + 1]++;
    for (let j = 0; j < stride; j++) starts[j + 1] += starts[j];
    const next = starts.slice();
    const entries = new Int32Array(heights.length);
    this.rulers[0].marks.forEach((width, i) => {
      for (let k = firstOfWidth[i]; k < firstOfWidth[i + 1]; k++) entries[next[heights[k]]++] = width;
    });
    return [{ starts, entries }, this.primeHeights];
  }
}
