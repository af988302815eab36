import { meets, type Axis, type Blocker, type Box } from "../../model/kerfless.ts";
import type { CleanTable } from "../../single-sheet/clean-table.ts";
import { joined, type Partition } from "./partition.ts";

/** The most lines on one axis, the window's own edges included. */
export const MOST_LINES = 32;

/** The best partition of a window whose cuts lie on a few given lines. */
export class LineGrid {
  /** Sums tried by the last `solve`. */
  sums = 0;
  private readonly table: CleanTable;
  private values = new Float64Array(0);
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
    // The largest grid takes 8 MB, which a small sheet should not pay for.
    const cells = (xs.length * ys.length) ** 2;
    if (cells > this.values.length) this.values = new Float64Array(cells);
    else this.values.fill(0, 0, cells);
    this.kept = new Map(
      kept.map((piece) => {
        const { low, high } = piece;
        return [this.cell(xs.indexOf(low[0]), xs.indexOf(high[0]), ys.indexOf(low[1]), ys.indexOf(high[1])), piece];
      }),
    );
    for (const [cell, piece] of this.kept) this.values[cell] = piece.value;
    for (let rows = 1; rows < ys.length; rows++) {
      for (let bottom = 0; bottom + rows < ys.length; bottom++) this.fillBand(bottom, bottom + rows);
    }
    return this.partitionOf(0, xs.length - 1, 0, ys.length - 1);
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

  private fillBand(bottom: number, top: number): void {
    const { values, table } = this;
    const [xs, ys] = this.lines;
    const [up, along] = this.reach;
    const columns = xs.length;
    const rows = ys.length;
    const square = rows * rows;
    const band = bottom * rows + top;
    const inBand = this.blockers.filter(({ low, high }) => low[1] < ys[top] && ys[bottom] < high[1]);
    for (let left = columns - 2; left >= 0; left--) {
      if (up[left * MOST_LINES + bottom] < top) continue;
      let cleanUpTo = Infinity;
      for (const { low, high } of inBand) if (high[0] > xs[left]) cleanUpTo = Math.min(cleanUpTo, low[0]);
      const last = Math.min(along[bottom * MOST_LINES + left], along[top * MOST_LINES + left]);
      for (let right = left + 1; right <= last; right++) {
        if (up[right * MOST_LINES + bottom] < top) continue;
        const column = (left * columns + right) * square;
        const clean = table.valueOf(xs[right] - xs[left], ys[top] - ys[bottom]);
        if (xs[right] <= cleanUpTo || clean === 0) {
          values[column + band] = clean;
          continue;
        }
        // A piece whose edge passes through a defect was skipped and holds 0, so it can never win.
        let best = values[column + band];
        for (let at = left + 1; at < right; at++) {
          const sum = values[(left * columns + at) * square + band] + values[(at * columns + right) * square + band];
          if (sum > best) best = sum;
        }
        for (let at = bottom + 1; at < top; at++) {
          const sum = values[column + bottom * rows + at] + values[column + at * rows + top];
          if (sum > best) best = sum;
        }
        values[column + band] = best;
        this.sums += right - left + top - bottom;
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
