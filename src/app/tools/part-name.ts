import { partLabel, type Job } from "../../core/job.ts";

/** A plan may place a part that the job does not have. */
export function partName(job: Job, id: string): string {
  const part = job.parts.find((each) => each.id === id);
  return part ? partLabel(part) : id;
}
