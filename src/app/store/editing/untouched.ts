import { convertJob } from "../../../core/convert-job.ts";
import type { Job } from "../../../core/job.ts";
import { EXAMPLES } from "../../examples/examples.ts";
import { sameJob } from "../same-problem.ts";
import { isBought, newJob } from "./job-edits.ts";

/** Without what choosing a goal changes, and without the offcuts that join a job from the stock list unasked. */
function essentials(job: Job): Job {
  const counted = <T extends { readonly quantity: number | null }>(each: T): T => ({
    ...each,
    quantity: each.quantity ?? 1,
  });
  return {
    ...job,
    goal: "most-value",
    sheets: job.sheets.filter(isBought).map(counted),
    parts: job.parts.map(counted),
  };
}

function isStill(start: Job, job: Job): boolean {
  return start.parts.length === job.parts.length && sameJob(essentials(convertJob(start, job.unit)), essentials(job));
}

/** Whether the job is one of the examples, with at most its unit and its goal chosen anew. */
export function isUntouchedExample(job: Job): boolean {
  return EXAMPLES.some((example) => isStill(example.job, job));
}

/** Whether the job is as New job makes it, with at most its goal chosen anew. */
export function isUntouchedNewJob(job: Job): boolean {
  return isStill(newJob(job.unit), job);
}
