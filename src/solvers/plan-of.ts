import type { Job } from "../core/job.ts";
import { measure } from "../core/measures.ts";
import type { Plan } from "../core/plan.ts";
import type { Standing } from "./standing.ts";
import { listUnplaced } from "./unplaced.ts";

/** The plan as it stands. Before any is found, that is the plan that cuts nothing. */
export function planOf(job: Job, method: string, standing: Standing, seconds: number): Plan {
  const layouts = standing.best?.layouts ?? [];
  const { value, cost, sheets, waste } = standing.best?.measures ?? measure(job, layouts);
  const bound = standing.isPartial ? null : standing.meetsBound ? standing.figure : (standing.proof.bound ?? null);
  return {
    method,
    status: standing.isPartial ? "partial" : standing.isOptimal ? "optimal" : "feasible",
    layouts,
    unplaced: standing.isPartial ? listUnplaced(job, layouts) : [],
    summary: { value, cost, sheets, waste, bound, seconds },
  };
}
