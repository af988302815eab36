import type { Budget } from "../runtime/budget.ts";
import type { Pausable } from "../method.ts";
import { IntList } from "../shared/int-list.ts";
import type { Item, SheetProblem } from "./problem.ts";
import { indexAbove, type Ruler } from "./ruler.ts";

/** List `k` is `entries[starts[k]]` up to `entries[starts[k + 1]]`, rising. */
export interface Lists {
  readonly starts: Int32Array;
  readonly entries: Int32Array;
}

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
  /** The cell of width index `i` and height index `j` is `i * stride + j`. */
  readonly values: Float64Array;
  readonly stride: number;
  private readonly mostLoss: number;
  /** The best item among those that first fit at a cell; the largest, if they tie. */
  readonly itemAt = new Map<number, Item>();
  /** For each width index, the height indices at which that width is prime. */
  private readonly primeAtHeights = new IntList();
  private readonly primeAtHeightsStart: Int32Array;
  /** The width indices that are prime at some height. */
  private readonly everPrime: number[] = [];
  /** For each width index, its prime heights. */
  private readonly primeHeights = new IntList();
  private readonly primeHeightsStart: Int32Array;
  /** What the prime heights of the width in hand are worth. */
  private readonly primeValues: Float64Array;

  constructor(problem: SheetProblem, rulers: readonly [Ruler, Ruler], mostLoss = Infinity) {
    this.problem = problem;
    this.mostLoss = mostLoss;
    this.rulers = rulers;
    this.stride = rulers[1].marks.length;
    this.values = new Float64Array(rulers[0].marks.length * this.stride);
    this.primeValues = new Float64Array(this.stride);
    this.primeAtHeightsStart = new Int32Array(rulers[0].marks.length + 1);
    this.primeHeightsStart = new Int32Array(rulers[0].marks.length + 1);
    for (const item of problem.items.toSorted((a, b) => b.size[0] * b.size[1] - a.size[0] * a.size[1])) {
      const cell = indexAbove(rulers[0], item.size[0]) * this.stride + indexAbove(rulers[1], item.size[1]);
      if (item.value > (this.itemAt.get(cell)?.value ?? 0)) this.itemAt.set(cell, item);
    }
  }

  valueOf(width: number, height: number): number {
    return this.values[this.rulers[0].floor[width] * this.stride + this.rulers[1].floor[height]];
  }

  *fill(budget: Budget): Pausable {
    const itemCells = [...this.itemAt].sort(([a], [b]) => b - a);
    const itemValues = new Float64Array(this.stride);
    for (let i = 1; i < this.rulers[0].marks.length; i++) {
      itemValues.fill(0);
      for (let last = itemCells.at(-1); last && last[0] < (i + 1) * this.stride; last = itemCells.at(-1)) {
        itemValues[last[0] - i * this.stride] = last[1].value;
        itemCells.pop();
      }
      const sums = this.joinSideBySide(i) + this.stack(i, itemValues);
      if (budget.spend(this.stride + (sums >> 3))) yield;
    }
  }

  /** Prime widths by height index, and prime heights by width index. */
  primes(): readonly [Lists, Lists] {
    const { primeAtHeights, primeAtHeightsStart, stride } = this;
    const starts = new Int32Array(stride + 1);
    for (let k = 0; k < primeAtHeights.length; k++) starts[primeAtHeights.items[k] + 1]++;
    for (let j = 0; j < stride; j++) starts[j + 1] += starts[j];
    const next = starts.slice();
    const entries = new Int32Array(primeAtHeights.length);
    this.rulers[0].marks.forEach((width, i) => {
      for (let k = primeAtHeightsStart[i]; k < primeAtHeightsStart[i + 1]; k++)
        entries[next[primeAtHeights.items[k]]++] = width;
    });
    return [
      { starts, entries },
      { starts: this.primeHeightsStart, entries: this.primeHeights.items },
    ];
  }

  /** Fills one width's cells with what vertical cuts give. Returns the number of sums tried. */
  private joinSideBySide(i: number): number {
    const { values, stride, primeAtHeightsStart: starts } = this;
    const { marks, floor } = this.rulers[0];
    const heights = this.primeAtHeights.items;
    const row = i * stride;
    values.copyWithin(row, row - stride, row);
    let sums = 0;
    for (const strip of this.everPrime) {
      if (2 * marks[strip] > marks[i]) break;
      sums += 2 + starts[strip + 1] - starts[strip];
      const stripRow = strip * stride;
      const restRow = floor[marks[i] - marks[strip]] * stride;
      for (let k = starts[strip], end = starts[strip + 1]; k < end; k++) {
        const j = heights[k];
        const sum = values[stripRow + j] + values[restRow + j];
        if (sum > values[row + j]) values[row + j] = sum;
      }
    }
    return sums;
  }

  /** Completes those cells with horizontal cuts and single items, and notes the primes. */
  private stack(i: number, itemValues: Float64Array): number {
    const { values, stride, primeHeights, primeValues } = this;
    const { marks, floor } = this.rulers[1];
    const row = i * stride;
    const first = primeHeights.length;
    const idealPerHeight = this.problem.density * this.rulers[0].marks[i];
    let half = first;
    let sums = 0;
    for (let j = 1; j < stride; j++) {
      const height = marks[j];
      const primes = primeHeights.items;
      while (half < primeHeights.length && 2 * primes[half] <= height) half++;
      let stacked = values[row + j - 1];
      for (let k = first; k < half; k++) {
        const sum = primeValues[k - first] + values[row + floor[height - primes[k]]];
        if (sum > stacked) stacked = sum;
      }
      sums += half - first;
      const joined = values[row + j];
      const best = Math.max(joined, stacked, itemValues[j]);
      values[row + j] = best;
      if (idealPerHeight * height - best > this.mostLoss) continue;
      if (best > joined) this.primeAtHeights.push(j);
      if (best > stacked) {
        primeValues[primeHeights.length - first] = best;
        primeHeights.push(height);
      }
    }
    if (this.primeAtHeights.length > this.primeAtHeightsStart[i]) this.everPrime.push(i);
    this.primeAtHeightsStart[i + 1] = this.primeAtHeights.length;
    this.primeHeightsStart[i + 1] = primeHeights.length;
    return sums;
  }
}
