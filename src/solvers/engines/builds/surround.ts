import type { Pausable } from "../../method.ts";
import { fitsIn, type Pair } from "../../model/kerfless.ts";
import type { PartType, Problem } from "../../model/problem.ts";
import type { Budget } from "../../runtime/budget.ts";
import { CleanPatterns } from "../../single-sheet/clean-patterns.ts";
import { CleanTable } from "../../single-sheet/clean-table.ts";
import { placementsOf } from "../../single-sheet/pattern.ts";
import type { Item, SheetProblem } from "../../single-sheet/problem.ts";
import { indexAbove, roundDown, rulerOf, type Ruler } from "../../single-sheet/ruler.ts";
import { areaOf } from "./bins.ts";

/** The most that the rest of a sheet is worth round a build of this size. */
export type Surround = (width: number, height: number) => number;

/** What a clean sheet and its pieces are worth if every part may be cut any number of times. */
export class Uncapped {
  readonly cells: number;
  private readonly parts: readonly PartType[];
  private readonly sheet: SheetProblem;
  private readonly rulers: readonly [Ruler, Ruler];

  constructor({ job, step }: Problem, parts: readonly PartType[], size: Pair) {
    this.parts = parts;
    // Worths are whole numbers of this unit. A power of two leaves whole values exact.
    const most = Math.max(1e-9, ...parts.map(({ value, ways }) => (value / areaOf(ways[0])) * areaOf({ size })));
    const valueUnit = 2 ** (Math.ceil(Math.log2(most)) - 29);
    const bare = { job, step, isRounded: false, size, items: [], blockers: [], density: 0, valueUnit };
    this.sheet = this.valued(
      bare,
      parts.map(() => 1),
    );
    this.rulers = [rulerOf(this.sheet, 0), rulerOf(this.sheet, 1)];
    this.cells = this.rulers[0].marks.length * this.rulers[1].marks.length;
  }

  /** The table, the whole sheet's worth, and how many of each part its best pattern has. */
  *fill(worths: readonly number[], budget: Budget): Pausable<{ table: CleanTable; worth: number; copies: number[] }> {
    const { size, valueUnit } = this.sheet;
    const table = new CleanTable(this.valued(this.sheet, worths), this.rulers);
    yield* table.fill(budget);
    const placed = placementsOf(new CleanPatterns(table).of(...size), 1);
    const copies = this.parts.map(({ part }) => placed.filter((each) => each.part === part.id).length);
    return { table, worth: table.valueOf(...size) * valueUnit, copies };
  }

  /** A pattern comes down to any of its pieces by losing one strip after another (Viswanathan and Bagchi 1993). */
  *surround(table: CleanTable, budget: Budget): Pausable<Surround> {
    const { values, stride } = table;
    const [xs, ys] = this.rulers;
    const [widths, heights] = table.primes();
    const rest = new Float64Array(values.length);
    for (let x = xs.marks.length - 1; x > 0; x--) {
      let sums = 0;
      for (let y = stride - 1, cell = x * stride + y; y > 0; y--, cell--) {
        const own = rest[cell];
        if (own > rest[cell - 1]) rest[cell - 1] = own;
        if (own > rest[cell - stride]) rest[cell - stride] = own;
        for (let at = widths.starts[y]; at < widths.starts[y + 1] && widths.entries[at] < xs.marks[x]; at++, sums++) {
          const to = xs.floor[xs.marks[x] - widths.entries[at]] * stride + y;
          rest[to] = Math.max(rest[to], own + values[xs.floor[widths.entries[at]] * stride + y]);
        }
        for (
          let at = heights.starts[x];
          at < heights.starts[x + 1] && heights.entries[at] < ys.marks[y];
          at++, sums++
        ) {
          const to = x * stride + ys.floor[ys.marks[y] - heights.entries[at]];
          rest[to] = Math.max(rest[to], own + values[x * stride + ys.floor[heights.entries[at]]]);
        }
      }
      if (budget.spend(stride + (sums >> 1))) yield;
    }
    const [columns, rows] = this.rulers.map((ruler, axis) => this.marksHolding(ruler, axis === 0 ? 0 : 1));
    const { valueUnit } = this.sheet;
    return (width, height) => rest[columns[width] * stride + rows[height]] * valueUnit;
  }

  /** For each length, the first mark that holds all the parts which that length does. */
  private marksHolding(ruler: Ruler, axis: 0 | 1): Int32Array {
    const everywhere = { low: this.sheet.size, high: this.sheet.size, whole: false };
    const sums = rulerOf({ ...this.sheet, blockers: [everywhere] }, axis);
    return sums.floor.map((_, length) => indexAbove(ruler, roundDown(sums, length)));
  }

  private valued(sheet: SheetProblem, worths: readonly number[]): SheetProblem {
    const items = this.parts.flatMap(({ ways }, type) =>
      ways
        .filter(({ size }) => worths[type] > 0 && fitsIn(size, sheet.size))
        .map((way): Item => ({
          way,
          size: way.size,
          part: way.part,
          value: Math.ceil(worths[type] / sheet.valueUnit),
        })),
    );
    return { ...sheet, items, density: Math.max(0, ...items.map((item) => item.value / areaOf(item))) * (1 + 1e-14) };
  }
}
