import { checkPlan } from "./core/check.ts";
import { InputError } from "./core/input-error.ts";
import { english, msg } from "./core/message.ts";
import { checkResult, type CheckResult, type FaultEntry } from "./formats/check-result.ts";
import type { JobFile, PlanFile } from "./formats/file-types.ts";
import { jobFromJson } from "./formats/job-file.ts";
import { planFromJson, planToJson } from "./formats/plan-file.ts";
import { settingsOf } from "./workers/node/settings.ts";
import { solveInThreads } from "./workers/node/solve.ts";

export { InputError };
export type { CheckResult, FaultEntry as Fault, JobFile, PlanFile };

export interface SolveOptions {
  /** `auto` if absent. */
  readonly method?: string;
  /** The method's own options, as on the command line: `{ objective: "opi" }`. */
  readonly options?: Readonly<Record<string, string>>;
  /** A wall-clock limit in seconds, 10 if absent. */
  readonly time?: number;
  /** A limit in place of `time`. The same work, seed and threads give the same plan every time. */
  readonly work?: number;
  /** If absent, the machine's cores (at most 8), or 1 with `work`. */
  readonly threads?: number;
  /** 1 if absent. */
  readonly seed?: number;
  /** Aborting ends the solve, which still resolves with its best plan. */
  readonly signal?: AbortSignal;
  /** Called for each better plan or bound. */
  readonly onProgress?: (plan: PlanFile) => void;
}

/** Resolves with a plan that has passed the checker. Rejects with an InputError for a bad job or option. */
export async function solve(job: JobFile, options: SolveOptions = {}): Promise<PlanFile> {
  const { method, options: own, time, work, threads, seed, signal, onProgress, ...others } = options;
  const [unknown] = Object.keys(others);
  if (unknown !== undefined) throw new InputError(msg`There is no option "${unknown}"`);
  const { plan, failure } = await solveInThreads(
    { job: jobFromJson(job), options: own, ...settingsOf({ method, time, work, threads, seed }) },
    { signal, onProgress: onProgress && ((progress): void => onProgress(planToJson(progress.plan))) },
  );
  // Not translated: the library speaks English.
  if (failure !== null) process.emitWarning(`The search ended early: ${english(failure)}`, "SheetwiseWarning");
  return planToJson(plan);
}

/** Checks a plan against every rule of its job. Throws an InputError if either cannot be read. */
export function check(job: JobFile, plan: PlanFile): CheckResult {
  return checkResult(checkPlan(jobFromJson(job), planFromJson(plan)));
}
