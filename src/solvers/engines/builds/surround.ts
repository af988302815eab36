import type { Pausable } from "../../method.ts";
import { AXES, fitsIn, type Pair } from "../../model/kerfless.ts";
import type { PartType, Problem } from "../../model/problem.ts";
import type { Budget } from "../../runtime/budget.ts";
import { CleanPatterns } from "../../single-sheet/clean-patterns.ts";
import { CleanTable } from "../../single-sheet/clean-table.ts";
import { placementsOf } from "../../single-sheet/pattern.ts";
import type { Item, SheetProblem } from "../../single-sheet/problem.ts";
import { indexAbove, roundDown, rulerOf, type Ruler } from "../../single-sheet/ruler.ts";
import { areaOf } from "./bins.ts";
import type { Build } from "./build.ts";

/** The most that the rest of a sheet is worth round a piece of this size. It may be less if its build is known. */
export type Surround = (width: number, height: number, build?: Build) => number;

/** A clean sheet on which every part may be cut any number of times. */
export interface Uncapped {
  readonly cells: number;
  fill(worths: readonly number[], budget: Budget): Pausable<Filled>;
}

export interface Filled {
  readonly worth: number;
  /** Of each part, in a best pattern. */
  readonly copies: readonly number[];
  surround(): Pausable<Surround>;
}

type Rulers = readonly [Ruler, Ruler];

export function uncapped(problem: Problem, parts: readonly PartType[], size: Pair): Uncapped {
  const { sheet, rulers } = sheetFor(problem, parts, size);
  return {
    cells: rulers[0].marks.length * rulers[1].marks.length,
    *fill(worths, budget) {
      const table = new CleanTable(valued(sheet, parts, worths), rulers);
      yield* table.fill(budget);
      const placed = placementsOf(new CleanPatterns(table).of(...size), 1);
      return {
        worth: table.valueOf(...size) * sheet.valueUnit,
        copies: parts.map(({ part }) => placed.filter((each) => each.part === part.id).length),
        surround: () => surroundOf(sheet, table, budget),
      };
    },
  };
}

/** Worths are rounded up to whole numbers of the sheet's `valueUnit`. That is a power of two, which leaves whole values exact. */
export function sheetFor(
  { job, step }: Problem,
  parts: readonly PartType[],
  size: Pair,
): { sheet: SheetProblem; rulers: Rulers } {
  const most = Math.max(1e-9, ...parts.map(({ value, ways }) => (value / areaOf(ways[0])) * areaOf({ size })));
  const valueUnit = 2 ** (Math.ceil(Math.log2(most)) - 29);
  const bare = { job, step, isRounded: false, size, items: [], blockers: [], density: 0, valueUnit };
  const sheet = valued(
    bare,
    parts,
    parts.map(() => valueUnit),
  );
  return { sheet, rulers: [rulerOf(sheet, 0), rulerOf(sheet, 1)] };
}

/** By axis and length, the first mark that holds all the parts which that length does. */
export function marksHolding(sheet: SheetProblem, rulers: Rulers): Int32Array[] {
  // A sheet with a defect has a mark at every sum.
  const flawed = { ...sheet, blockers: [{ low: sheet.size, high: sheet.size, whole: false }] };
  return AXES.map((axis) => {
    const sums = rulerOf(flawed, axis);
    return sums.floor.map((_, length) => indexAbove(rulers[axis], roundDown(sums, length)));
  });
}

function valued(sheet: SheetProblem, parts: readonly PartType[], worths: readonly number[]): SheetProblem {
  const items = parts.flatMap(({ ways }, type) =>
    ways
      .filter(({ size }) => worths[type] > 0 && fitsIn(size, sheet.size))
      .map((way): Item => ({ way, size: way.size, part: way.part, value: Math.ceil(worths[type] / sheet.valueUnit) })),
  );
  return { ...sheet, items, density: Math.max(0, ...items.map((item) => item.value / areaOf(item))) * (1 + 1e-14) };
}

/** A pattern comes down to any of its pieces by losing one strip after another (Viswanathan and Bagchi 1993). */
function* surroundOf(sheet: SheetProblem, table: CleanTable, budget: Budget): Pausable<Surround> {
  const { values, stride, rulers } = table;
  const [xs, ys] = rulers;
  const [widths, heights] = table.primes();
  // The marks at 0 count too: the waste round a defect may be narrower than any part.
  const rest = new Float64Array(values.length);
  for (let x = xs.marks.length - 1; x >= 0; x--) {
    let sums = 0;
    for (let y = stride - 1, cell = x * stride + y; y >= 0; y--, cell--) {
      const own = rest[cell];
      if (y > 0 && own > rest[cell - 1]) rest[cell - 1] = own;
      if (x > 0 && own > rest[cell - stride]) rest[cell - stride] = own;
      for (let at = widths.starts[y]; at < widths.starts[y + 1] && widths.entries[at] <= xs.marks[x]; at++, sums++) {
        const to = xs.floor[xs.marks[x] - widths.entries[at]] * stride + y;
        rest[to] = Math.max(rest[to], own + values[xs.floor[widths.entries[at]] * stride + y]);
      }
      for (let at = heights.starts[x]; at < heights.starts[x + 1] && heights.entries[at] <= ys.marks[y]; at++, sums++) {
        const to = x * stride + ys.floor[ys.marks[y] - heights.entries[at]];
        rest[to] = Math.max(rest[to], own + values[x * stride + ys.floor[heights.entries[at]]]);
      }
    }
    if (budget.spend(stride + (sums >> 1))) yield;
  }
  const [columns, rows] = marksHolding(sheet, rulers);
  return (width, height) => rest[columns[width] * stride + rows[height]] * sheet.valueUnit;
}
