import { faultText } from "../../../core/check.ts";
import { t } from "../../../core/message.ts";
import { draftText, type Solved } from "../../storage/document.ts";
import type { State } from "../../store/state.ts";

type Work = Pick<State, "job" | "solved" | "run" | "drafts">;

/** Why nothing may leave for the saw, or null if the plan may. */
export function refusal({ job, solved, run, drafts }: Work): string | null {
  const [draft] = Object.values(drafts);
  if (run) return t`The solver is still at work. Wait for it, or stop it to keep its best plan.`;
  // The file would hold a value other than the one on screen.
  if (draft) return t`The job has an entry to mend first. ${draftText(draft)}`;
  if (!solved) return t`There is no plan yet. Solve the job first.`;
  if (solved.job !== job) return t`The job has changed since this plan was made. Solve it again first.`;
  if (solved.faults.length > 0) return t`The plan breaks a rule. ${faultText(solved.faults[0])}`;
  return solved.plan.layouts.length === 0 ? t`The plan cuts no sheet.` : null;
}

export function readyPlan(work: Work): Solved | null {
  return refusal(work) === null ? work.solved : null;
}
