import type { Job } from "../../core/job.ts";
import type { Pausable } from "../method.ts";
import { AXES, otherAxis, type Axis, type Pair } from "../model/kerfless.ts";
import type { Pose } from "../model/kinds.ts";
import type { Budget } from "../runtime/budget.ts";
import { CleanTable } from "../single-sheet/clean-table.ts";
import type { SheetProblem } from "../single-sheet/problem.ts";
import { indexAbove, rulerOf, type Ruler } from "../single-sheet/ruler.ts";

/** One sheet, and what its parts weigh. */
export interface Pricing {
  readonly job: Job;
  readonly size: Pair;
  /** Only those that fit and weigh something. */
  readonly poses: readonly Pose[];
  /** Whole numbers, by kind. */
  readonly weights: Float64Array;
  /** Of the table's grid. Parts are rounded up to it. */
  readonly step: Pair;
  /** The axis that the first cuts divide. */
  readonly axis: Axis;
  /** The levels of cuts, after which a part may still be trimmed. Infinite for no limit. */
  readonly levels: number;
  /** A table with fewer marks along a side than the parts need misses some patterns. */
  readonly mostMarks: number;
}

/** The most that each piece of a sheet can carry, with unlimited copies. */
export interface WeightTable {
  readonly rulers: readonly Ruler[];
  /** For a piece that is cut at this level, by its marks along the axis of those cuts and across it. */
  at(level: number, along: number, across: number): number;
}

const TOP_WEIGHT = 2 ** 27;

/** Prices as whole numbers, so that a sheet's sum of them is exact. */
export function wholeWeights(prices: Float64Array): Float64Array {
  const top = Math.max(...prices) || 1;
  return prices.map((price) => Math.floor((price / top) * TOP_WEIGHT));
}

export function axisAt({ axis }: Pricing, level: number): Axis {
  return level % 2 === 1 ? axis : otherAxis(axis);
}

export function cellsOf(pricing: Pricing): number {
  const problem = onGrid(pricing);
  return rulerOf(problem, 0).marks.length * rulerOf(problem, 1).marks.length;
}

export function* weightTable(pricing: Pricing, budget: Budget): Pausable<WeightTable> {
  const problem = onGrid(pricing);
  const [widths, heights] = AXES.map((axis) => thinnedRuler(problem, axis, pricing.mostMarks));
  const rulers = [widths, heights] as const;
  budget.spend(5000 + ((problem.items.length * (problem.size[0] + problem.size[1])) >> 3));
  if (pricing.levels < Infinity) return yield* inStages(pricing, problem, rulers, budget);
  const table = new CleanTable(problem, rulers);
  yield* table.fill(budget);
  const { values, stride } = table;
  return {
    rulers,
    at: (level, along, across) =>
      axisAt(pricing, level) === 0 ? values[along * stride + across] : values[across * stride + along],
  };
}

function onGrid({ job, size, poses, weights, step }: Pricing): SheetProblem {
  const room: Pair = [Math.floor(size[0] / step[0]), Math.floor(size[1] / step[1])];
  const items = poses.flatMap((pose) => {
    const size: Pair = [Math.ceil(pose.size[0] / step[0]), Math.ceil(pose.size[1] / step[1])];
    const way = { part: "", size, rotated: false };
    return size[0] <= room[0] && size[1] <= room[1] ? [{ size, value: weights[pose.kind], part: "", way }] : [];
  });
  return { job, step: 1, isRounded: false, size: room, items, blockers: [], density: 0, valueUnit: 1 };
}

/** Keeps one mark in each stretch: where there is one, that of a part or of what a part leaves. */
function thinnedRuler(problem: SheetProblem, axis: Axis, most: number): Ruler {
  const all = rulerOf(problem, axis);
  if (all.marks.length <= most) return all;
  const length = problem.size[axis];
  const wanted = new Set(
    problem.items.flatMap(({ size }) => [indexAbove(all, size[axis]), all.floor[length - size[axis]]]),
  );
  const stretchOf = (index: number): number => Math.ceil((all.marks[index] * most) / length);
  const kept = [0];
  for (let index = 1; index < all.marks.length; index++) {
    const last = kept[kept.length - 1];
    if (stretchOf(last) < stretchOf(index) || index === all.marks.length - 1) kept.push(index);
    else if (wanted.has(index) || !wanted.has(last)) kept[kept.length - 1] = index;
  }
  const marks = Int32Array.from(kept, (index) => all.marks[index]);
  const floor = new Int32Array(length + 1);
  marks.forEach((mark, index) => floor.fill(index, mark, marks.at(index + 1)));
  return { marks, floor };
}

/** A layer for each level, from the last up: each line of one is a knapsack of the next one's pieces (Beasley 1985). */
function* inStages(
  pricing: Pricing,
  problem: SheetProblem,
  rulers: readonly Ruler[],
  budget: Budget,
): Pausable<WeightTable> {
  const { levels } = pricing;
  const lengthAt = (level: number): number => rulers[axisAt(pricing, level)].marks.length;
  const layers: Float64Array[] = [];
  layers[levels + 1] = singleParts(problem, rulers, axisAt(pricing, levels + 1));
  for (let level = levels; level >= 1; level--) {
    const { marks, floor } = rulers[axisAt(pricing, level)];
    const [length, lines, inner] = [lengthAt(level), lengthAt(level + 1), layers[level + 1]];
    const layer = (layers[level] = new Float64Array(length * lines));
    const [primeLengths, primeWeights] = [new Int32Array(length), new Float64Array(length)];
    // The first cuts span the sheet, so only its own line is needed.
    for (let line = level === 1 ? lines - 1 : 1; line < lines; line++) {
      const start = line * length;
      let [primes, half, sums] = [0, 0, 0];
      for (let at = 1; at < length; at++) {
        const mark = marks[at];
        while (half < primes && 2 * primeLengths[half] <= mark) half++;
        let best = layer[start + at - 1];
        for (let prime = 0; prime < half; prime++) {
          const sum = primeWeights[prime] + layer[start + floor[mark - primeLengths[prime]]];
          if (sum > best) best = sum;
        }
        const whole = inner[at * lines + line];
        if (whole > best) {
          primeLengths[primes] = mark;
          primeWeights[primes++] = best = whole;
        }
        layer[start + at] = best;
        sums += half;
      }
      if (budget.spend(length + (sums >> 3))) yield;
    }
  }
  return { rulers, at: (level, along, across) => layers[level][across * lengthAt(level) + along] };
}

/** The heaviest single part in each piece, in lines along the axis. */
function singleParts({ items }: SheetProblem, rulers: readonly Ruler[], axis: Axis): Float64Array {
  const [along, across] = [rulers[axis], rulers[otherAxis(axis)]];
  const length = along.marks.length;
  const layer = new Float64Array(length * across.marks.length);
  for (const { size, value } of items) {
    const cell = indexAbove(across, size[otherAxis(axis)]) * length + indexAbove(along, size[axis]);
    layer[cell] = Math.max(layer[cell], value);
  }
  for (let start = length; start < layer.length; start += length) {
    for (let cell = start + 1; cell < start + length; cell++)
      layer[cell] = Math.max(layer[cell], layer[cell - 1], layer[cell - length]);
  }
  return layer;
}
