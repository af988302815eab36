import { partValue, type Job } from "../../core/job.ts";
import type { Measures } from "../../core/measures.ts";

/** What a plan holds that places every part. Unlimited copies count as none. */
export function orderOf({ parts }: Pick<Job, "parts">): Pick<Measures, "value" | "parts"> {
  return {
    value: parts.reduce((sum, part) => sum + (part.quantity ?? 0) * partValue(part), 0),
    parts: parts.reduce((sum, { quantity }) => sum + (quantity ?? 0), 0),
  };
}
