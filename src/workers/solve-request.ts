import type { Job } from "../core/job.ts";
import type { Measures } from "../core/measures.ts";
import type { Message } from "../core/message.ts";
import type { Plan } from "../core/plan.ts";
import type { Limit } from "../solvers/runtime/budget.ts";
import type { MethodOptions } from "../solvers/options.ts";
import type { Ending } from "../solvers/unplaced.ts";

export interface SolveRequest {
  readonly job: Job;
  readonly method: string;
  readonly options?: MethodOptions;
  readonly limit: Limit;
  readonly threads: number;
  readonly seed: number;
  /** A plan of this same job to improve on. The result is never worse, and keeps its bound. */
  readonly start?: Plan;
}

export interface SolveProgress {
  /** Has passed the checker. `layouts` keeps its identity while only the bound moves. */
  readonly plan: Plan;
  readonly measures: Measures;
  /** Units of work done on all lanes. */
  readonly work: number;
}

export interface SolveWatcher {
  /** Called for each better plan or bound. */
  readonly onProgress?: (progress: SolveProgress) => void;
  /** Aborting ends the solve at once, and it still resolves with the best so far. */
  readonly signal?: AbortSignal;
}

export interface SolveOutcome extends SolveProgress {
  readonly ending: Ending;
  /** False if the search was cut short before its first plan. `plan` then cuts nothing, and must replace no other. */
  readonly isAnswer: boolean;
  /** Set when a worker failed. The plan is then the best from before the failure. */
  readonly failure: Message | null;
}
