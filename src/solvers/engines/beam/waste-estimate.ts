import * as F from "./front.ts";
import type { BeamProblem } from "./problem.ts";

const GAPS = 64;
const SIZES = 8;
const TABLE = (GAPS + 1) * (SIZES + 1);

/**
 * The waste that a front has still to pay for its shape: the gap after its row, the gap above its strip
 * and the gap after its strip. A gap that no part fits is all waste. The rest is learned as the search runs.
 */
export class WasteEstimate {
  readonly learned = new Float64Array(4 * TABLE);
  /** The most that an open gap is taken to cost before any learning. */
  private gapCost = 0;
  /** Hardly any front's estimate is lower, so the search need not work it out for one that is hopeless anyway. */
  least = 0;
  private readonly leastSide: number;
  private readonly perGap: number;
  private readonly perSize: number;
  private readonly perLongGap: number;
  private readonly longest: number;

  constructor({ frames, widths, heights }: BeamProblem) {
    const sides = [...widths, ...heights].filter((side) => side > 0);
    const longestOf = (size: "width" | "height"): number => Math.max(1, ...frames.map((frame) => frame?.[size] ?? 0));
    this.leastSide = Math.min(...sides);
    this.longest = Math.min(longestOf("height"), 2 * Math.max(1, ...sides));
    this.perGap = GAPS / this.longest;
    this.perSize = SIZES / this.longest;
    this.perLongGap = GAPS / Math.min(longestOf("width"), 2 * Math.max(1, ...sides));
  }

  scaleTo(spread: number): void {
    this.gapCost = 2 * spread;
  }

  ofRow(gap: number, height: number, isFirst: boolean): number {
    return this.ofGap(gap, height) + this.learned[this.rowCell(gap, height, isFirst)];
  }

  ofStrip(gap: number, width: number): number {
    return this.ofGap(gap, width) + this.learned[this.stripCell(gap, width)];
  }

  ofSheet(gap: number, height: number, gapAbove: number): number {
    return this.ofGap(gap, height) + this.learned[this.sheetCell(gap, gapAbove)];
  }

  ofFront(fronts: Float64Array, at: number, width: number, height: number): number {
    const right = fronts[at + F.STRIP_RIGHT];
    const bottom = fronts[at + F.ROW_BOTTOM];
    const top = fronts[at + F.ROW_TOP];
    return (
      this.ofRow(right - fronts[at + F.ROW_END], top - bottom, bottom === 0) +
      this.ofStrip(height - top, right - fronts[at + F.STRIP_LEFT]) +
      this.ofSheet(width - right, height, height - top)
    );
  }

  /** Adds `amount` to each cell of `sums` that the front's estimate reads. */
  tally(sums: Float64Array, amount: number, fronts: Float64Array, at: number, width: number, height: number): void {
    const right = fronts[at + F.STRIP_RIGHT];
    const bottom = fronts[at + F.ROW_BOTTOM];
    const top = fronts[at + F.ROW_TOP];
    sums[this.rowCell(right - fronts[at + F.ROW_END], top - bottom, bottom === 0)] += amount;
    sums[this.stripCell(height - top, right - fronts[at + F.STRIP_LEFT])] += amount;
    sums[this.sheetCell(width - right, height - top)] += amount;
  }

  private ofGap(gap: number, span: number): number {
    const area = gap * span;
    return gap < this.leastSide || area < this.gapCost ? area : this.gapCost;
  }

  private rowCell(gap: number, height: number, isFirst: boolean): number {
    return (isFirst ? TABLE : 0) + cellOf(gap * this.perGap, height * this.perSize);
  }

  private stripCell(gap: number, width: number): number {
    return 2 * TABLE + cellOf(gap * this.perGap, width * this.perSize);
  }

  private sheetCell(gap: number, gapAbove: number): number {
    return 3 * TABLE + cellOf(gap * this.perLongGap, gapAbove * this.perSize);
  }
}

function cellOf(gap: number, size: number): number {
  return (size < SIZES ? size | 0 : SIZES) * (GAPS + 1) + (gap < GAPS ? gap | 0 : GAPS);
}
