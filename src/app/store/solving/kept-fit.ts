import { checkLayouts, checkPlan, faultText } from "../../../core/check.ts";
import { finishEdit } from "../../../core/edit/finish.ts";
import type { Job } from "../../../core/job.ts";
import { msg, type Message } from "../../../core/message.ts";
import { onceFor } from "../../../core/once-for.ts";
import { unplacedCount } from "../../../core/plan.ts";
import { examined, type KeptPlan, type Solved } from "../../storage/document.ts";
import { sameProblem } from "../same-problem.ts";

/** What a kept plan is worth to the job as it now is. */
export interface KeptFit {
  /** For the open job where it can be cut for it, and otherwise for the job that it was kept with. */
  readonly solved: Solved;
  /** Why it cannot be cut for the open job. */
  readonly misfit: Message | null;
  /** How many parts it lacks that the job has gained since. */
  readonly lacks: number;
}

const fits = onceFor((job: Job) => onceFor((kept: KeptPlan) => judged(kept, job)));
export const fitOf = (kept: KeptPlan, job: Job): KeptFit => fits(job)(kept);

function judged({ job: own, plan }: KeptPlan, job: Job): KeptFit {
  const misfit = (reason: Message): KeptFit => ({ solved: examined(own, plan), misfit: reason, lacks: 0 });
  if (own.unit !== job.unit) return misfit(msg`It was planned in ${own.unit}, and the job is now in ${job.unit}`);
  const [fault] = checkLayouts(job, plan.layouts);
  if (fault) return misfit(faultText(fault));
  if (sameProblem(own, job) && checkPlan(job, plan).length === 0) {
    return { solved: { job, plan, faults: [] }, misfit: null, lacks: 0 };
  }
  // Its bound was proven for another job. The list is copied because figures are remembered by it.
  const fresh = finishEdit(job, [...plan.layouts], null);
  const restated = { ...fresh, method: plan.method, summary: { ...fresh.summary, seconds: plan.summary.seconds } };
  return {
    solved: examined(job, restated),
    misfit: null,
    lacks: Math.max(0, unplacedCount(restated.unplaced) - unplacedCount(plan.unplaced)),
  };
}
