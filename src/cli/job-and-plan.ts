import type { Job } from "../core/job.ts";
import { LIMITS } from "../core/limits.ts";
import type { Plan } from "../core/plan.ts";
import { readJob } from "../formats/job-file.ts";
import { readPlan } from "../formats/plan-file.ts";
import { readRoadefSolution, roadefKindOf } from "../formats/roadef/index.ts";
import { readInput } from "./files.ts";

/** Reads the operands JOB and PLAN. The plan may be a ROADEF solution, and is not yet checked. */
export async function readJobAndPlan([jobPath, planPath]: readonly string[]): Promise<{ job: Job; plan: Plan }> {
  const job = await readInput(jobPath, LIMITS.fileBytes, readJob);
  const plan = await readInput(planPath, LIMITS.planFileBytes, (text) =>
    roadefKindOf(text) === null ? readPlan(text) : readRoadefSolution(job, text),
  );
  return { job, plan };
}
