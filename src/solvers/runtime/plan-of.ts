import type { Job } from "../../core/job.ts";
import { measure } from "../../core/measures.ts";
import type { Plan } from "../../core/plan.ts";
import type { Incumbent } from "./incumbent.ts";
import { listUnplaced, type Ending } from "../unplaced.ts";

/** The plan as it stands. Before any is found, that is the plan that cuts nothing. */
export function planOf(job: Job, method: string, incumbent: Incumbent, seconds: number, ending?: Ending): Plan {
  const layouts = incumbent.best?.layouts ?? [];
  const { value, cost, sheets, waste } = incumbent.best?.measures ?? measure(job, layouts);
  const bound = incumbent.isPartial ? null : incumbent.meetsBound ? incumbent.figure : (incumbent.proof.bound ?? null);
  return {
    method,
    status: incumbent.isPartial ? "partial" : incumbent.isOptimal ? "optimal" : "feasible",
    layouts,
    unplaced: incumbent.isPartial ? listUnplaced(job, layouts, ending) : [],
    summary: { value, cost, sheets, waste, bound, seconds },
  };
}
