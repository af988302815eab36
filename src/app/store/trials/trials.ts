import { textOf } from "../../../core/input-error.ts";
import type { Job } from "../../../core/job.ts";
import type { Message } from "../../../core/message.ts";
import type { SolveProgress, SolveRequest } from "../../../workers/solve-request.ts";
import { withPlan, type Progress, type ProgressPoint } from "../solving/progress.ts";
import type { Solver } from "../solving/solve-slice.ts";

export interface Turn {
  readonly method: string;
  readonly seed: number;
}

/** One run of one method, as far as it has come. */
export interface Trial extends Turn {
  readonly state: "running" | "done" | "stopped";
  /** Null until it has a plan. */
  readonly found: SolveProgress | null;
  readonly points: readonly ProgressPoint[];
  readonly seconds: number;
  readonly work: number;
  readonly failure: Message | null;
}

export interface TrialSettings {
  readonly methods: readonly string[];
  /** For each run. */
  readonly seconds: number;
  readonly seeds: number;
}

/** Every method has a seed before any has the next, so that a comparison that is stopped is still even. */
export function turnsOf({ methods, seeds }: TrialSettings, firstSeed: number): Turn[] {
  return Array.from({ length: seeds }, (_, at) => methods.map((method) => ({ method, seed: firstSeed + at }))).flat();
}

interface Request extends Turn, Pick<SolveRequest, "options"> {
  readonly job: Job;
  readonly seconds: number;
}

/** Runs on one thread, as some methods can use no more. Tells of its start, each better plan, and its end. */
export async function runTrial(
  solve: Solver["solve"],
  { job, method, options, seed, seconds }: Request,
  signal: AbortSignal,
  onChange: (trial: Trial) => void,
): Promise<void> {
  let trial: Trial = { method, seed, state: "running", found: null, points: [], seconds: 0, work: 0, failure: null };
  let progress: Progress | null = null;
  function change(changes: Partial<Trial>): void {
    trial = { ...trial, ...changes };
    onChange(trial);
  }
  function hear(news: SolveProgress): Partial<Trial> {
    const { plan, work } = news;
    // A solve that finds nothing answers with the plan that cuts nothing.
    const isFound = plan.layouts.length > 0 || plan.status === "optimal";
    progress = withPlan(progress, job, plan, plan.summary.seconds);
    return { found: isFound ? news : null, points: progress.points, seconds: progress.seconds, work };
  }

  onChange(trial);
  try {
    const request = { job, method, options, seed, limit: { seconds }, threads: 1 };
    const outcome = await solve(request, { signal, onProgress: (news) => change(hear(news)) });
    change({ ...hear(outcome), state: signal.aborted ? "stopped" : "done", failure: outcome.failure });
  } catch (error) {
    change({ state: "done", failure: textOf(error) });
  }
}
