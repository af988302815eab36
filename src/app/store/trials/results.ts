import type { Job } from "../../../core/job.ts";
import { compareMeasures, nearlyEqual } from "../../../core/measures.ts";
import { unplacedCount } from "../../../core/plan.ts";
import type { SolveProgress } from "../../../workers/solve-request.ts";
import { aimOf } from "../solving/progress.ts";
import type { Trial } from "./trial-store.ts";
import { groupBy } from "../../../report/collections.ts";

export type Found = Trial & { readonly found: SolveProgress };

/** What one method's runs come to. */
export interface MethodResult {
  readonly method: string;
  /** Those that count: the finished ones, or else the one that is under way or was stopped. */
  readonly runs: readonly Trial[];
  readonly best: Found | null;
  /** The runs that place as much as the best, which `mean` and `deviation` are over. */
  readonly ranked: number;
  /** Of the job's aim, like the next two. */
  readonly figure: number | null;
  readonly mean: number | null;
  /** The sample's standard deviation. Null for a single run. */
  readonly deviation: number | null;
  /** Means over `runs`. */
  readonly seconds: number;
  readonly work: number;
  /** Parts that the best plan leaves out. */
  readonly lacks: number;
  /** Whether its figure can be set against the others': a plan that places less would win on cost and waste. */
  readonly isRival: boolean;
}

const meanOf = (values: readonly number[]): number => values.reduce((sum, value) => sum + value, 0) / values.length;
const hasPlan = (trial: Trial): trial is Found => trial.found !== null;

function bestAmong({ goal }: Job, trials: readonly Found[]): Found | null {
  const isOpen = ({ found }: Found): number => Number(found.plan.status !== "optimal");
  const order = (a: Found, b: Found): number =>
    compareMeasures(goal, a.found.measures, b.found.measures) || isOpen(a) - isOpen(b);
  return trials.toSorted(order).at(0) ?? null;
}

function placesAsMuch({ goal }: Job, { found: { measures: a } }: Found, { found: { measures: b } }: Found): boolean {
  return goal === "most-value" || (a.parts === b.parts && nearlyEqual(a.value, b.value));
}

function resultOf(job: Job, own: readonly Trial[]): Omit<MethodResult, "isRival"> {
  const finished = own.filter(({ state }) => state === "done");
  const runs = finished.length > 0 ? finished : own;
  const planned = runs.filter(hasPlan);
  const best = bestAmong(job, planned);
  const figureOf = ({ found }: Found): number => found.plan.summary[aimOf(job)];
  const figures = best ? planned.filter((run) => placesAsMuch(job, run, best)).map(figureOf) : [];
  // Measured from the best, so that equal runs deviate by exactly nothing.
  const gaps = best ? figures.map((figure) => figure - figureOf(best)) : [];
  const meanGap = meanOf(gaps);
  const squares = gaps.reduce((sum, gap) => sum + (gap - meanGap) ** 2, 0);
  return {
    ...{ method: own[0].method, runs, best, ranked: figures.length },
    figure: best && figureOf(best),
    mean: best && figureOf(best) + meanGap,
    deviation: figures.length > 1 ? Math.sqrt(squares / (figures.length - 1)) : null,
    seconds: meanOf(runs.map(({ seconds }) => seconds)),
    work: Math.round(meanOf(runs.map(({ work }) => work))),
    lacks: unplacedCount(best?.found.plan.unplaced ?? []),
  };
}

/** One for each method that has begun, in the order in which they did. */
export function resultsOf(job: Job, trials: readonly Trial[]): MethodResult[] {
  const results = [...groupBy(trials, ({ method }) => method).values()].map((own) => resultOf(job, own));
  const bests = results.flatMap(({ best }) => best ?? []);
  const top = bestAmong(job, bests);
  return results.map((result) => ({
    ...result,
    isRival: result.best !== null && top !== null && placesAsMuch(job, result.best, top),
  }));
}
