import { checkLayouts, checkPlan } from "../core/check.ts";
import { InputError } from "../core/input-error.ts";
import type { Job, Rules } from "../core/job.ts";
import { compareMeasures, measure, nearlyEqual, orderedParts, type Measures } from "../core/measures.ts";
import type { Plan } from "../core/plan.ts";
import type { Limit } from "../solvers/runtime/budget.ts";
import type { Candidate } from "../solvers/method.ts";
import { planOf } from "../solvers/runtime/plan-of.ts";
import { lastStripArea, markOffcuts, unmarked } from "../core/offcuts.ts";
import { Incumbent } from "../solvers/runtime/incumbent.ts";
import { solveInPool } from "./pool.ts";
import type { Platform } from "./protocol.ts";
import type { SolveRequest } from "./solve-request.ts";

export interface Alternative {
  readonly aim: "least-stock" | "most-value" | "simplest" | "largest-offcut";
  /** Has passed the checker against the request's job. */
  readonly plan: Plan;
  readonly measures: Measures;
}

const SHARE_OF_LIMIT = 0.25;
const MOST_SECONDS = 2.4;
const MOST_WORK = 240_000;
/** A simpler plan may cost this much more, or give up this much of the value. */
const MOST_EXTRA_COST = 0.2;
const MOST_LOST_VALUE = 0.1;
/** How much better at its own aim a plan must be, to be worth a look. */
const LEAST_EFFORT_SAVED = 0.05;
const LEAST_OFFCUT_GAINED = 0.1;
/** Reading a new layout is taken to be as much work as this many cuts. */
const CUTS_PER_LAYOUT = 3;

/** What the search for alternatives takes on top of a solve with this limit: nothing, where it would not run. */
export function secondsForAlternatives({ job, method, limit }: SolveRequest): number {
  const isTimed = "seconds" in limit && narrowings(job, method).length > 0;
  return isTimed ? Math.min(MOST_SECONDS, limit.seconds * SHARE_OF_LIMIT) : 0;
}

/**
 * The best plan, and up to two that really differ from it. The first is `best` itself unless a better one turned up.
 * Aborting resolves with what has been found so far.
 */
export async function findAlternativesInPool(
  platform: Platform,
  request: SolveRequest,
  best: Plan,
  signal?: AbortSignal,
): Promise<readonly Alternative[]> {
  const { job, method, threads, seed } = request;
  const given: Candidate = { layouts: best.layouts, measures: measure(job, best.layouts) };
  const candidates = [given];
  const narrowed = given.measures.parts > 0 ? narrowings(job, method) : [];
  const limit: Limit =
    "work" in request.limit
      ? { work: Math.min(MOST_WORK, request.limit.work * SHARE_OF_LIMIT) / narrowed.length }
      : { seconds: secondsForAlternatives(request) / narrowed.length };

  for (const rules of narrowed) {
    if (signal?.aborted) break;
    const narrow = { ...job, rules };
    const start = startFor(narrow, best);
    const solving = solveInPool(platform, { job: narrow, method, limit, threads, seed, start }, { signal });
    // Pins may need cuts that the narrow rules forbid.
    const { plan } = await solving.catch((error) =>
      job.pins && error instanceof InputError ? { plan: best } : Promise.reject(error),
    );
    const { tidy } = await import("../solvers/auto/tidy/index.ts");
    const found = plan.layouts.map(unmarked);
    // Tidying follows the job's own goal, which may undo what the narrow rules were for. So both forms compete.
    for (const form of [tidy(job, found), found]) {
      const layouts = markOffcuts(job, form);
      if (checkLayouts(job, layouts).length === 0) candidates.push({ layouts, measures: measure(job, layouts) });
    }
  }
  return choose(job, candidates).map(({ aim, candidate }) => ({
    aim,
    plan: candidate === given ? best : planBeside(job, best, candidate),
    measures: candidate.measures,
  }));
}

/** Stricter rules whose best plans serve another aim. Stacks and the papers' methods leave no such freedom. */
function narrowings({ goal, parts, rules }: Job, method: string): Rules[] {
  if (method !== "auto" || parts.some((part) => part.stack !== null)) return [];
  const { stages, extraCut, offcuts } = rules;
  const isDeep = stages === null || stages > 2;
  const list: Rules[] = [];
  if (isDeep) list.push({ ...rules, stages: 2, extraCut: "trim" });
  if (isDeep || (stages === 2 && extraCut !== "none")) list.push({ ...rules, stages: 2, extraCut: "none" });
  if (goal === "least-stock" && offcuts !== null && offcuts !== "last-strip") {
    list.push({ ...rules, offcuts: "last-strip" });
  }
  return list;
}

/** The best plan under the narrow rules, if it keeps them: a short solve may not reach its cost afresh. */
function startFor(narrow: Job, best: Plan): Plan | undefined {
  const plain = best.layouts.map(unmarked);
  const byLastStrip = plain.toSorted((a, b) => lastStripArea(a.root) - lastStripArea(b.root));
  const layouts = markOffcuts(narrow, narrow.rules.sheetsInOrder ? plain : byLastStrip);
  if (checkLayouts(narrow, layouts).length > 0) return undefined;
  const incumbent = new Incumbent(narrow);
  incumbent.consider({ layouts, measures: measure(narrow, layouts) });
  return planOf(narrow, best.method, incumbent, 0);
}

interface Choice {
  readonly aim: Alternative["aim"];
  readonly candidate: Candidate;
}

/** The best candidate, and the winner at each other aim if it is clearly better there and not much dearer. */
export function choose({ goal }: Job, candidates: readonly Candidate[]): Choice[] {
  const ranked = candidates.toSorted((a, b) => compareMeasures(goal, a.measures, b.measures));
  const [top] = ranked;
  const isAtMost = (a: number, b: number): boolean => a <= b || nearlyEqual(a, b);
  const isAffordable = ({ measures }: Candidate, extraCost: number): boolean =>
    goal === "most-value"
      ? measures.value >= top.measures.value * (1 - MOST_LOST_VALUE)
      : isAtMost(top.measures.orderedValue, measures.orderedValue) &&
        orderedParts(measures) >= orderedParts(top.measures) &&
        isAtMost(measures.cost, top.measures.cost * (1 + extraCost));

  const [simplest] = ranked
    .filter((one) => isAffordable(one, MOST_EXTRA_COST) && effortOf(one) < effortOf(top) * (1 - LEAST_EFFORT_SAVED))
    .sort((a, b) => effortOf(a) - effortOf(b));
  // One more sheet always leaves a larger offcut, so this plan may cost nothing extra.
  const leastOffcut = top.measures.largestOffcut * (1 + LEAST_OFFCUT_GAINED);
  const [largest] = ranked
    .filter((one) => goal === "least-stock" && isAffordable(one, 0) && one.measures.largestOffcut > leastOffcut)
    .sort((a, b) => b.measures.largestOffcut - a.measures.largestOffcut);

  const choices: Choice[] = [{ aim: goal, candidate: top }];
  if (simplest) choices.push({ aim: "simplest", candidate: simplest });
  const isNew =
    largest &&
    !(
      simplest &&
      isAtMost(largest.measures.largestOffcut, simplest.measures.largestOffcut) &&
      isAffordable(simplest, 0)
    );
  if (isNew) choices.push({ aim: "largest-offcut", candidate: largest });
  return choices;
}

function effortOf({ layouts, measures }: Candidate): number {
  return measures.cuts + measures.turns + CUTS_PER_LAYOUT * layouts.length;
}

/** What is proven holds for the job, so it carries over from the best plan. A bound alone never makes a proof. */
function planBeside(job: Job, best: Plan, candidate: Candidate): Plan {
  const { bound, waste, seconds } = best.summary;
  const incumbent = new Incumbent(job);
  incumbent.consider(candidate);
  if (best.status === "optimal" && bound !== null) incumbent.tighten({ bound, leastWaste: waste });
  const plan = planOf(job, best.method, incumbent, seconds);
  const bounded = { ...plan, summary: { ...plan.summary, bound } };
  return checkPlan(job, bounded).length === 0 ? bounded : plan;
}
