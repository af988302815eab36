import { meets, type Axis, type Blocker, type Box } from "../../model/kerfless.ts";
import type { CleanTable } from "../../single-sheet/clean-table.ts";
import { Workspace } from "../../single-sheet/kernels/workspace.ts";
import { joined, type Partition } from "./partition.ts";

/** The most lines on one axis, the window's own edges included. The kernel has one bit for each. */
export const MOST_LINES = 32;

/** The best partition of a window whose cuts lie on a few given lines. */
export class LineGrid {
  /** Sums tried by the last `solve`. */
  sums = 0;
  private readonly table: CleanTable;
  private values: Float64Array = new Float64Array(0);
  /** By axis, at `line * MOST_LINES + start`: the last crossing line that a cut from `start` can run to. */
  private readonly reach = [new Int8Array(MOST_LINES ** 2), new Int8Array(MOST_LINES ** 2)];
  private lines: readonly (readonly number[])[] = [];
  private blockers: readonly Blocker[] = [];
  private kept = new Map<number, Partition>();

  constructor(table: CleanTable) {
    this.table = table;
  }

  /** `lines` are rising and start and end at the window's edges. Each of `kept` lies on them and may be used whole. */
  solve(lines: readonly [number[], number[]], blockers: readonly Blocker[], kept: readonly Partition[]): Partition {
    const [xs, ys] = lines;
    this.lines = lines;
    this.blockers = blockers;
    this.sums = 0;
    this.findReach(0);
    this.findReach(1);
    const cells = (xs.length * ys.length) ** 2;
    const space = new Workspace(cells, ys.length);
    this.values = space.doubles(cells).fill(0);
    const tops = space.ints(ys.length);
    this.kept = new Map(
      kept.map((piece) => {
        const { low, high } = piece;
        return [this.cell(xs.indexOf(low[0]), xs.indexOf(high[0]), ys.indexOf(low[1]), ys.indexOf(high[1])), piece];
      }),
    );
    for (const [cell, piece] of this.kept) this.values[cell] = piece.value;
    for (let left = xs.length - 2; left >= 0; left--) {
      for (let right = left + 1; right < xs.length; right++) {
        this.startColumn(left, right, tops);
        space.kernels.fillColumn(this.values.byteOffset, tops.byteOffset, xs.length, ys.length, left, right);
      }
    }
    const best = this.partitionOf(0, xs.length - 1, 0, ys.length - 1);
    space.release();
    return best;
  }

  private cell(left: number, right: number, bottom: number, top: number): number {
    const [columns, rows] = [this.lines[0].length, this.lines[1].length];
    return ((left * columns + right) * rows + bottom) * rows + top;
  }

  private findReach(axis: Axis): void {
    const [along, across] = [this.lines[axis], this.lines[1 - axis]];
    const reach = this.reach[axis].fill(across.length - 1);
    for (const { low, high, whole } of this.blockers) {
      if (!whole) continue;
      const stop = across.findLastIndex((at) => at <= low[1 - axis]);
      for (let line = 0; line < along.length; line++) {
        if (along[line] <= low[axis] || along[line] >= high[axis]) continue;
        for (let start = 0; start < across.length && across[start] < high[1 - axis]; start++) {
          reach[line * MOST_LINES + start] = Math.min(reach[line * MOST_LINES + start], stop);
        }
      }
    }
  }

  /**
   * Between two vertical lines, gives the clean pieces their values, and marks in `tops` the pieces with no edge
   * through a defect. The others hold 0, so a cut that makes them can never win.
   */
  private startColumn(left: number, right: number, tops: Int32Array): void {
    const { values, table } = this;
    const [xs, ys] = this.lines;
    const [up, along] = this.reach;
    const rows = ys.length;
    const { floor } = table.rulers[1];
    const widthRow = table.rulers[0].floor[xs[right] - xs[left]] * table.stride;
    const inColumn = this.blockers.filter(({ low, high }) => low[0] < xs[right] && xs[left] < high[0]);
    for (let bottom = 0; bottom < rows - 1; bottom++) {
      tops[bottom] = 0;
      if (along[bottom * MOST_LINES + left] < right) continue;
      let cleanUpTo = ys[rows - 1];
      for (const { low, high } of inColumn) if (high[1] > ys[bottom] && low[1] < cleanUpTo) cleanUpTo = low[1];
      const last = Math.min(up[left * MOST_LINES + bottom], up[right * MOST_LINES + bottom]);
      const first = ((left * xs.length + right) * rows + bottom) * rows;
      for (let top = bottom + 1; top <= last; top++) {
        if (along[top * MOST_LINES + left] < right) continue;
        tops[bottom] |= 1 << top;
        if (ys[top] <= cleanUpTo) values[first + top] = table.values[widthRow + floor[ys[top] - ys[bottom]]];
        else this.sums += right - left + top - bottom;
      }
    }
  }

  private partitionOf(left: number, right: number, bottom: number, top: number): Partition {
    const [xs, ys] = this.lines;
    const cell = this.cell(left, right, bottom, top);
    const value = this.values[cell];
    const box: Box = { low: [xs[left], ys[bottom]], high: [xs[right], ys[top]] };
    if (value === 0 || !this.blockers.some((blocker) => meets(blocker, box))) return { ...box, value, cut: null };
    for (let at = left + 1; at < right; at++) {
      if (this.values[this.cell(left, at, bottom, top)] + this.values[this.cell(at, right, bottom, top)] !== value)
        continue;
      return joined(0, this.partitionOf(left, at, bottom, top), this.partitionOf(at, right, bottom, top));
    }
    for (let at = bottom + 1; at < top; at++) {
      if (this.values[this.cell(left, right, bottom, at)] + this.values[this.cell(left, right, at, top)] !== value)
        continue;
      return joined(1, this.partitionOf(left, right, bottom, at), this.partitionOf(left, right, at, top));
    }
    const piece = this.kept.get(cell);
    if (!piece) throw new Error("The grid holds a value that no cut gives.");
    return piece;
  }
}
