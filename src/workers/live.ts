import type { Job } from "../core/job.ts";
import type { Measures } from "../core/measures.ts";
import type { Plan } from "../core/plan.ts";
import { reaches, replan, type ReplanRequest } from "../solvers/auto/replan/replan.ts";
import type { Pausable } from "../solvers/method.ts";

/** The searches behind Live. Each call ends the one before, which then gives null. */
export interface LiveSolver {
  readonly replan: (request: ReplanRequest) => Promise<Plan | null>;
  readonly reaches: (job: Job, target: Measures, work: number, seed: number) => Promise<boolean | null>;
}

/** `pause` must let waiting calls in. */
export function liveSolver(pause = () => new Promise<void>((resume) => setTimeout(resume))): LiveSolver {
  let latest: Pausable<unknown> | null = null;

  async function untilOvertaken<Result>(search: Pausable<Result>): Promise<Result | null> {
    latest = search;
    for (await pause(); latest === search; await pause()) {
      const { done, value } = search.next();
      if (done) return value;
    }
    return null;
  }

  return {
    replan: (request) => untilOvertaken(replan(request)),
    reaches: (...values) => untilOvertaken(reaches(...values)),
  };
}
