import type { Job } from "../core/job.ts";
import { msg, plural, type Message } from "../core/message.ts";
import { unplacedCount, type Plan } from "../core/plan.ts";

/** What every export of a plan that lacks parts says of itself. Null for a whole plan. */
export function shortfallOf({ goal }: Job, { unplaced }: Plan): Message | null {
  const missing = goal === "least-stock" ? unplacedCount(unplaced) : 0;
  return missing > 0 ? msg`Incomplete plan: ${plural(missing, "# part is", "# parts are")} not placed` : null;
}
