import type { Job } from "../../../core/job.ts";
import { LIMITS } from "../../../core/limits.ts";
import { kindsOf, type Kinds } from "../../model/kinds.ts";
import { problemOf } from "../../model/problem.ts";
import * as tuning from "./tuning.ts";

/** Free parts on the sound sheets. */
export interface Order extends Kinds {
  readonly stages: number;
  /** Whether one more cut may free a part at the level after the last. */
  readonly mayTrim: boolean;
}

export function orderOf(job: Job): Order {
  const problem = problemOf(job);
  const { stages, extraCut } = problem.limits;
  const stocks = problem.stock.filter(({ isReachable, blockers }) => isReachable && blockers.length === 0);
  const mayTrim = extraCut !== "none" || stages > tuning.MOST_STAGES;
  return { problem, kinds: kindsOf(problem, stocks), stocks, stages: Math.min(tuning.MOST_STAGES, stages), mayTrim };
}

/** How many of each kind a plan may hold, kept to the most parts that a plan may have. */
export function demandsOf({ kinds }: Order): Float64Array {
  return Float64Array.from(kinds, ({ demand }) => Math.min(demand, LIMITS.pieces));
}
