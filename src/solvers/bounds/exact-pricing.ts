import type { Budget } from "../runtime/budget.ts";
import type { Pausable } from "../method.ts";
import { Frontier } from "../columns/frontier.ts";
import { harvest } from "../columns/harvest.ts";
import { worthOf, yieldOf, type Yield } from "../columns/master.ts";
import { cellsOf, type Pricing } from "../columns/weight-table.ts";
import type { Pose } from "../model/kinds.ts";
import { fitsIn, greatestDivisor, otherAxis, type Axis, type Pair } from "../model/kerfless.ts";
import type { Relaxation } from "./relaxation.ts";

export interface Found {
  /** Of the heaviest pattern. */
  readonly weight: number;
  readonly yields: readonly Omit<Yield, "stock">[];
}

/** The weights are whole numbers. */
export type Pricer = (size: Pair, weights: Float64Array) => Pausable<Found>;

export interface ExactPricing {
  /** Kinds too small for the grid. They must weigh nothing. */
  readonly isIgnored: readonly boolean[];
  /** One of its patterns outweighs or matches every pattern that the job's rules allow. */
  readonly heaviest: Pricer;
  /** Much quicker, and with no such promise. */
  readonly heavy?: Pricer;
}

const LONGEST_KNAPSACK = 6000;
const LONGEST_RULER = 20_000;
const LONGEST_COARSE_SIDE = 2400;
const QUICK_MARKS = 180;
/** A table's cells, by the time in hand: that has to last for some tens of tables. */
const CELLS = { least: 90_000, most: 2_000_000, perSecond: 1_500_000 };
/** More levels than this allow nearly every pattern, and each costs a layer of the table. */
const MOST_LEVELS = 4;
/** A kind of which a sheet holds more is ignored. */
const MOST_COPIES = 20_000;

export function exactPricing(relaxation: Relaxation, budget: Budget, sizes: number): ExactPricing {
  const { axes, limits } = relaxation.problem;
  const levels = limits.stages + (limits.extraCut === "split" ? 1 : 0);
  if (levels <= 2) return inTwoStages(relaxation, budget);
  const isStaged = levels <= MOST_LEVELS;
  const tables = sizes * (isStaged ? (axes.length * levels) / 2 : 1);
  const cells = Math.max(CELLS.least, Math.min(CELLS.most, CELLS.perSecond * budget.secondsLeft) / tables);
  return byTable(relaxation, budget, isStaged ? levels : Infinity, cells);
}

interface Grid {
  readonly poses: readonly Pose[];
  readonly isIgnored: readonly boolean[];
  shrink(size: Pair): Pair;
}

/** Rounds parts and sheets down alike. Lengths that fitted side by side still do, so no pattern is lost. */
function gridOf({ kinds, envelope }: Relaxation, longestSide: number, mostCopies = MOST_COPIES): Grid {
  const all = kinds.flatMap(({ poses }) => poses);
  const steps = [0, 1].map((axis) => {
    const exact = greatestDivisor(all.map(({ size }) => size[axis]));
    return exact * Math.ceil(envelope[axis] / exact / longestSide);
  });
  const shrink = (size: Pair): Pair => [Math.floor(size[0] / steps[0]), Math.floor(size[1] / steps[1])];
  const areaOf = (size: Pair): number => shrink(size)[0] * shrink(size)[1];
  const isIgnored = kinds.map(({ poses }) =>
    poses.some(({ size }) => areaOf(size) * mostCopies <= areaOf(envelope) || areaOf(size) === 0),
  );
  const poses = all.filter(({ kind }) => !isIgnored[kind]).map(({ kind, size }) => ({ kind, size: shrink(size) }));
  return { poses, isIgnored, shrink };
}

/** The two knapsacks of Gilmore and Gomory (1965), with trimming. Demand caps each strip, but not the sheet. */
function inTwoStages(relaxation: Relaxation, budget: Budget): ExactPricing {
  const { poses, isIgnored, shrink } = gridOf(relaxation, LONGEST_KNAPSACK, Infinity);
  const frontier = new Frontier();

  function* heaviestAlong(axis: Axis, size: Pair, weights: Float64Array): Pausable<Yield> {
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
    const tally = new Map<number, number>();
    for (const strip of frontier.contents(frontier.bestLoad)) {
      for (const { item, copies } of frontier.contents(strips[strip.item].load))
        tally.set(items[item].kind, (tally.get(items[item].kind) ?? 0) + strip.copies * copies);
    }
    return { stock: 0, kinds: [...tally.keys()], counts: [...tally.values()] };
  }

  return {
    isIgnored,
    *heaviest(size, weights) {
      const yields: Yield[] = [];
      for (const axis of relaxation.problem.axes) yields.push(yield* heaviestAlong(axis, shrink(size), weights));
      return { weight: Math.max(...yields.map((each) => worthOf(each, (kind) => weights[kind]))), yields };
    },
  };
}

/** The table of all guillotine patterns with unlimited copies, on the finest grid that has at most so many cells. */
function byTable(relaxation: Relaxation, budget: Budget, levels: number, mostCells: number): ExactPricing {
  const { job, axes } = relaxation.problem;
  const unlimited = new Float64Array(relaxation.kinds.length).fill(Infinity);
  const pricingOf = (grid: Grid, fullSize: Pair, weights: Float64Array, axis: Axis, mostMarks: number): Pricing => {
    const size = grid.shrink(fullSize);
    const poses = grid.poses.filter((pose) => weights[pose.kind] > 0 && fitsIn(pose.size, size));
    return { job, size, poses, weights, step: [1, 1], axis, levels, mostMarks };
  };
  const cellsOn = (grid: Grid): number => cellsOf(pricingOf(grid, relaxation.envelope, unlimited, 0, Infinity));
  let grid = gridOf(relaxation, LONGEST_RULER);
  let cells = cellsOn(grid);
  for (let side = LONGEST_COARSE_SIDE; cells > mostCells; side *= 0.75)
    cells = cellsOn((grid = gridOf(relaxation, side)));

  function* harvestWith(size: Pair, weights: Float64Array, mostMarks: number): Pausable<Found> {
    const found = { weight: 0, yields: [] as Yield[] };
    for (const axis of levels === Infinity ? axes.slice(0, 1) : axes) {
      const { weight, rows } = yield* harvest(pricingOf(grid, size, weights, axis, mostMarks), unlimited, budget);
      found.weight = Math.max(found.weight, weight);
      found.yields.push(...rows.map(({ poses }) => yieldOf(0, poses)));
    }
    return found;
  }

  return {
    isIgnored: grid.isIgnored,
    heaviest: (size, weights) => harvestWith(size, weights, Infinity),
    heavy: cells > 3 * QUICK_MARKS ** 2 ? (size, weights) => harvestWith(size, weights, QUICK_MARKS) : undefined,
  };
}
