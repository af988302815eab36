import { CleanPatterns } from "../single-sheet/clean-patterns.ts";
import { CleanTable } from "../single-sheet/clean-table.ts";
import { rulerOf } from "../single-sheet/ruler.ts";
import type { Budget } from "../runtime/budget.ts";
import type { Pausable } from "../method.ts";
import { Frontier } from "../columns/frontier.ts";
import type { Pose } from "../model/kinds.ts";
import { fitsIn, greatestDivisor, otherAxis, type Axis, type Pair } from "../model/kerfless.ts";
import type { Pattern } from "../single-sheet/pattern.ts";
import type { SheetProblem } from "../single-sheet/problem.ts";
import type { Relaxation } from "./relaxation.ts";

/** How many parts of each kind a pattern holds. */
export type Tally = Map<number, number>;

/** Finds patterns for a sheet, of which one outweighs or matches every pattern that the job's rules allow. */
export interface ExactPricing {
  /** Kinds too small for the grid. They must weigh nothing. */
  readonly isIgnored: readonly boolean[];
  /** The weights are whole numbers. */
  heaviest(size: Pair, weights: Float64Array): Pausable<Tally[]>;
}

const LONGEST_KNAPSACK = 6000;
const LONGEST_RULER = 20_000;
const MOST_CELLS = 90_000;
const COARSE_SIDE = 300;

export function exactPricing(relaxation: Relaxation, budget: Budget): ExactPricing {
  const { stages, extraCut } = relaxation.problem.limits;
  const hasTwoStages = stages === 1 || (stages === 2 && extraCut !== "split");
  return hasTwoStages ? inTwoStages(relaxation, budget) : inAnyStages(relaxation, budget);
}

interface Grid {
  readonly poses: readonly Pose[];
  readonly isIgnored: readonly boolean[];
  shrink(size: Pair): Pair;
}

/** Rounds parts and sheets down alike. Lengths that fitted side by side still do, so no pattern is lost. */
function gridOf({ kinds, envelope }: Relaxation, longestSide: number): Grid {
  const all = kinds.flatMap(({ poses }) => poses);
  const steps = [0, 1].map((axis) => {
    const exact = greatestDivisor(all.map(({ size }) => size[axis]));
    return exact * Math.ceil(envelope[axis] / exact / longestSide);
  });
  const shrink = (size: Pair): Pair => [Math.floor(size[0] / steps[0]), Math.floor(size[1] / steps[1])];
  const isIgnored = kinds.map(({ poses }) => poses.some(({ size }) => shrink(size).includes(0)));
  const poses = all.filter(({ kind }) => !isIgnored[kind]).map(({ kind, size }) => ({ kind, size: shrink(size) }));
  return { poses, isIgnored, shrink };
}

/** The two knapsacks of Gilmore and Gomory (1965), with trimming. Demand caps each strip, but not the sheet. */
function inTwoStages(relaxation: Relaxation, budget: Budget): ExactPricing {
  const { poses, isIgnored, shrink } = gridOf(relaxation, LONGEST_KNAPSACK);
  const frontier = new Frontier();

  function* heaviestAlong(axis: Axis, size: Pair, weights: Float64Array): Pausable<Tally> {
    const across = otherAxis(axis);
    const items = poses
      .filter((pose) => weights[pose.kind] > 0 && fitsIn(pose.size, size))
      .sort((a, b) => a.size[axis] - b.size[axis]);
    const strips: { thickness: number; weight: number; load: number }[] = [];
    const spend = (): boolean => {
      const steps = frontier.work;
      frontier.work = 0;
      return budget.spend(2 * steps);
    };
    frontier.clear();
    frontier.restart(size[across], 0);
    for (const [index, item] of items.entries()) {
      frontier.add(index, item.size[across], weights[item.kind], relaxation.kinds[item.kind].demand);
      const { bestValue: weight, bestLoad: load } = frontier;
      if (weight > (strips.at(-1)?.weight ?? 0)) strips.push({ thickness: item.size[axis], weight, load });
      if (spend()) yield;
    }
    frontier.restart(size[axis], 0);
    for (const [index, { thickness, weight }] of strips.entries()) {
      frontier.add(index, thickness, weight, Infinity);
      if (spend()) yield;
    }
    const tally: Tally = new Map();
    for (const strip of frontier.contents(frontier.bestLoad)) {
      for (const { item, copies } of frontier.contents(strips[strip.item].load))
        count(tally, items[item].kind, strip.copies * copies);
    }
    return tally;
  }

  return {
    isIgnored,
    *heaviest(size, weights) {
      const tallies: Tally[] = [];
      for (const axis of relaxation.problem.axes) tallies.push(yield* heaviestAlong(axis, shrink(size), weights));
      return tallies;
    },
  };
}

/** The table of all guillotine patterns with unlimited copies, on a coarser grid if it would be large. */
function inAnyStages(relaxation: Relaxation, budget: Budget): ExactPricing {
  const { job } = relaxation.problem;
  const sheetOf = ({ poses, shrink }: Grid, fullSize: Pair, weightOf: (kind: number) => number): SheetProblem => {
    const size = shrink(fullSize);
    const items = poses
      .filter((pose) => weightOf(pose.kind) > 0 && fitsIn(pose.size, size))
      .map(({ kind, size }) => ({
        size,
        value: weightOf(kind),
        part: String(kind),
        way: { part: "", size, rotated: false },
      }));
    return { job, step: 1, isRounded: false, size, items, blockers: [], density: 0, valueUnit: 1 };
  };
  const fine = gridOf(relaxation, LONGEST_RULER);
  const largest = sheetOf(fine, relaxation.envelope, () => 1);
  const isSmall = rulerOf(largest, 0).marks.length * rulerOf(largest, 1).marks.length <= MOST_CELLS;
  const grid = isSmall ? fine : gridOf(relaxation, COARSE_SIDE);

  return {
    isIgnored: grid.isIgnored,
    *heaviest(size, weights) {
      const problem = sheetOf(grid, size, (kind) => weights[kind]);
      const table = new CleanTable(problem, [rulerOf(problem, 0), rulerOf(problem, 1)]);
      yield* table.fill(budget);
      const tally: Tally = new Map();
      const visit = (pattern: Pattern): void => {
        if (pattern === null) return;
        if ("part" in pattern) return count(tally, Number(pattern.part), 1);
        visit(pattern.first);
        visit(pattern.second);
      };
      visit(new CleanPatterns(table).of(...problem.size));
      if (budget.spend(20_000 + problem.items.length * (problem.size[0] >> 3))) yield;
      return [tally];
    },
  };
}

function count(tally: Tally, kind: number, copies: number): void {
  tally.set(kind, (tally.get(kind) ?? 0) + copies);
}
