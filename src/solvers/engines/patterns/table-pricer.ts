import { harvest } from "../../columns/harvest.ts";
import { yieldOf } from "../../columns/master.ts";
import { wholeWeights } from "../../columns/weight-table.ts";
import type { Pausable } from "../../method.ts";
import { AXES, fitsIn, greatestDivisor, type Pair } from "../../model/kerfless.ts";
import type { Pose } from "../../model/kinds.ts";
import type { Budget } from "../../runtime/budget.ts";
import type { Random } from "../../shared/random.ts";
import type { Order } from "./order.ts";
import type { Pattern } from "./pattern.ts";
import * as tuning from "./tuning.ts";

/** Finds deeper patterns than strips of piles, from a table of the sheet's pieces. */
export class TablePricer {
  private readonly order: Order;
  private readonly budget: Budget;
  private readonly random: Random;
  private readonly poses: readonly Pose[];
  private readonly divisors: readonly number[];
  private readonly levels: number;

  constructor(order: Order, budget: Budget, random: Random) {
    const { stages, extraCut } = order.problem.limits;
    this.order = order;
    this.budget = budget;
    this.random = random;
    this.poses = order.kinds.flatMap(({ poses }) => poses);
    this.divisors = AXES.map((axis) => greatestDivisor(this.poses.map(({ size }) => size[axis])));
    // With no extra cut, the last stage does the trimming.
    const levels = stages - (extraCut === "none" ? 1 : 0);
    this.levels = stages === Infinity ? stages : Math.min(levels, tuning.MOST_TABLE_LEVELS);
  }

  /** None where strips do as well, or where the saw cannot cut across the sheet both ways. */
  *price(stock: number, prices: Float64Array, demands: Float64Array, marks: number): Pausable<Pattern[]> {
    const { order, random, levels, divisors } = this;
    const { size, area, axes } = order.stocks[stock];
    const { job, limits } = order.problem;
    if (levels < 3 || Math.max(...size) > limits.maxCut) return [];
    const weights = wholeWeights(prices);
    const isWanted = (kind: number): boolean =>
      weights[kind] > 0 && demands[kind] > 0 && order.kinds[kind].area * tuning.MOST_TABLE_COPIES > area;
    const poses = this.poses.filter((pose) => isWanted(pose.kind) && fitsIn(pose.size, size));
    const stepOf = (axis: number): number =>
      divisors[axis] * Math.ceil(size[axis] / divisors[axis] / tuning.LONGEST_RULER);
    const step: Pair = [stepOf(0), stepOf(1)];
    const openings = poses.filter(() => random.fraction() * poses.length < tuning.OPENINGS);
    // Another grid each time misses other patterns.
    const mostMarks = Math.floor(marks * (0.75 + 0.5 * random.fraction()));
    const patterns: Pattern[] = [];
    for (const axis of levels === Infinity ? axes.slice(0, 1) : axes) {
      const pricing = { job, size, poses, weights, step, axis, levels, mostMarks };
      const { rows } = yield* harvest(pricing, demands, this.budget, openings);
      for (const { slices, poses } of rows) patterns.push({ ...yieldOf(stock, poses), root: { axis, slices } });
    }
    return patterns;
  }
}
