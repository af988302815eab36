import type { Job } from "./job.ts";
import { nearlyEqual } from "./measures.ts";
import type { Plan } from "./plan.ts";

/** The figure that a bound limits. */
export function figureOf({ goal }: Job, { summary }: Plan): number {
  return goal === "most-value" ? summary.value : summary.cost;
}

/** The plan with what a solve of the same job has proven beside its own plan, since a bound limits every plan. */
export function withProofOf(job: Job, plan: Plan, proven: Plan): Plan {
  const [{ bound, waste }, own, figure] = [proven.summary, plan.summary.bound, figureOf(job, plan)];
  if (bound === null || plan.status !== "feasible") return plan;
  if (nearlyEqual(figure, bound)) {
    const hasLeastWaste =
      job.rules.offcuts !== "last-strip" || (proven.status === "optimal" && nearlyEqual(plan.summary.waste, waste));
    return { ...plan, status: hasLeastWaste ? "optimal" : "feasible", summary: { ...plan.summary, bound: figure } };
  }
  const isAbove = job.goal === "most-value";
  const isNews = bound > figure === isAbove && (own === null || bound < own === isAbove);
  return isNews ? { ...plan, summary: { ...plan.summary, bound } } : plan;
}
