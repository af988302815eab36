import { checkLayouts, checkPlan } from "../../../core/check.ts";
import type { Job } from "../../../core/job.ts";
import { isGain, measure, type Measures } from "../../../core/measures.ts";
import type { Layout, Plan } from "../../../core/plan.ts";
import type { Candidate, Pausable } from "../../method.ts";
import type { Limit } from "../../runtime/budget.ts";
import { Incumbent } from "../../runtime/incumbent.ts";
import { Lane } from "../../runtime/lane.ts";
import { planOf } from "../../runtime/plan-of.ts";
import { searchAutomatically } from "../search.ts";
import { salvaged } from "./salvage.ts";

export interface ReplanRequest {
  /** One that `auto` takes. */
  readonly job: Job;
  /** Of an earlier form of the job, in the same unit. They may break any rule of this one. */
  readonly from: readonly Layout[];
  readonly limit: Limit;
  readonly seed: number;
}

const METHOD = "auto";
/** How far a time limit is stretched while there is no plan at all. */
const GRACE_SECONDS = 2;
const SEARCH_SHARE = 0.5;

/**
 * A checked plan that looks as much like `from` as it can: what is salvaged of that gives way only to a gain, never to
 * a tie. Null if there is none in time.
 */
export function* replan({ job, from, limit, seed }: ReplanRequest): Pausable<Plan | null> {
  const calledAt = Date.now();
  const isValid = from.length > 0 && checkLayouts(job, from).length === 0;
  const candidateOf = (layouts: readonly Layout[] | null): Candidate | null =>
    layouts && { layouts, measures: measure(job, layouts) };
  const steadier = (held: Candidate | null, other: Candidate | null): Candidate | null =>
    !held || (other && isGain(job, other.measures, held.measures)) ? other : held;
  const start = steadier(candidateOf(isValid ? from : null), candidateOf(salvaged(job, from)));

  // The salvage counts against a time limit, but leaves the search its share.
  const mostCountedMs = "seconds" in limit ? 1000 * limit.seconds * (1 - SEARCH_SHARE) : Infinity;
  const startedAt = Math.max(calledAt, Date.now() - mostCountedMs);
  const seconds = (): number => (Date.now() - startedAt) / 1000;
  const setup = { job, method: METHOD, limit, seed, lane: 0, lanes: 1 };
  const lane = new Lane(setup, searchAutomatically, () => 1000 * seconds());
  const { incumbent } = lane;
  if (start) incumbent.consider(start);
  // A new plan is worth its effort on ties.
  const isSettled = (): boolean => incumbent.isOptimal && steadier(start, incumbent.best) === start;
  const isLate = (): boolean => "seconds" in limit && seconds() >= limit.seconds + (incumbent.best ? 0 : GRACE_SECONDS);
  while (!lane.advance().done && !isSettled() && !isLate()) yield;

  const chosen = steadier(start, incumbent.best);
  if (!chosen) return null;
  const result = new Incumbent(job);
  result.consider(chosen);
  result.tighten(incumbent.proof);
  const plan = planOf(job, METHOD, result, seconds(), "limit");
  return checkPlan(job, plan).length === 0 ? plan : null;
}

/** Whether a solve from nothing, on one lane, gets as far as `target` with this much work, ties aside. */
export function* reaches(job: Job, target: Measures, work: number, seed: number): Pausable<boolean> {
  const lane = new Lane(
    { job, method: METHOD, limit: { work }, seed, lane: 0, lanes: 1 },
    searchAutomatically,
    () => 0,
  );
  const isReached = ({ best } = lane.incumbent): boolean => best !== null && !isGain(job, target, best.measures);
  while (!lane.advance().done && !isReached()) yield;
  return isReached();
}
