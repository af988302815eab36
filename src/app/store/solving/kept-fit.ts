import { checkPlan, faultText } from "../../../core/check.ts";
import type { Job } from "../../../core/job.ts";
import type { Message } from "../../../core/message.ts";
import { onceFor } from "../../../core/once-for.ts";
import { examined, type KeptPlan, type Solved } from "../../storage/document.ts";
import { carried } from "../carried-plan.ts";
import { sameProblem } from "../same-problem.ts";

/** What a kept plan is worth to the job as it now is. */
export interface KeptFit {
  /** For the open job where it can be cut for it, and otherwise for the job that it was kept with. */
  readonly solved: Solved;
  /** Why it cannot be cut for the open job. */
  readonly misfit: Message | null;
}

const fits = onceFor((job: Job) => onceFor((kept: KeptPlan) => judged(kept, job)));
export const fitOf = (kept: KeptPlan, job: Job): KeptFit => fits(job)(kept);

function judged({ job: own, plan }: KeptPlan, job: Job): KeptFit {
  const isAsKept = sameProblem(own, job) && checkPlan(job, plan).length === 0;
  const solved = isAsKept ? { job, plan, faults: [] } : carried({ job: own, plan }, job);
  const [fault] = solved.faults;
  return fault ? { solved: examined(own, plan), misfit: faultText(fault) } : { solved, misfit: null };
}
