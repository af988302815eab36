import { hasExtras } from "../../../core/extras.ts";
import { hasPrices, type Job } from "../../../core/job.ts";
import { measure, nearlyEqual } from "../../../core/measures.ts";
import type { Layout, Plan } from "../../../core/plan.ts";

const MOST_POINTS = 400;

export interface ProgressPoint {
  readonly seconds: number;
  readonly figure: number;
}

/** How a solve came to its plan. */
export interface Progress {
  /** Those of the latest plan. The record says nothing of any other. */
  readonly layouts: readonly Layout[];
  readonly value: number;
  readonly points: readonly ProgressPoint[];
  readonly seconds: number;
}

/** The figure that a solve of this job is seen to improve. */
export function aimOf(job: Job): "value" | "cost" | "waste" {
  if (job.goal === "most-value") return "value";
  return hasPrices(job) ? "cost" : "waste";
}

/**
 * The proven limit on the aim. A bound on the sheets' area limits waste only where no offcut is kept, no sheet has a cost and no part has extras.
 * `partArea` is that of all the job's parts.
 */
export function boundOnAim(job: Job, { status, summary }: Plan, partArea: number): number | null {
  if (summary.bound === null || aimOf(job) !== "waste") return summary.bound;
  if (hasExtras(job) || job.sheets.some((sheet) => sheet.cost !== null)) return null;
  if (job.rules.offcuts === null) return Math.max(0, summary.bound - partArea);
  return status === "optimal" && job.rules.offcuts === "last-strip" ? summary.waste : null;
}

export function withPlan(progress: Progress | null, job: Job, plan: Plan, seconds: number): Progress {
  const { layouts, summary } = plan;
  const figure = summary[aimOf(job)];
  // The waste of a plan that places fewer parts is no measure for this one.
  const value = hasExtras(job) ? measure(job, layouts).orderedValue : summary.value;
  const compares = progress && (job.goal === "most-value" || nearlyEqual(progress.value, value));
  let points = compares ? progress.points : [];
  if (points.length >= MOST_POINTS) points = points.filter((_, index) => index % 2 === 0);
  if (layouts.length > 0 && points.at(-1)?.figure !== figure) points = [...points, { seconds, figure }];
  return { layouts, value, points, seconds };
}
