import { faultText } from "../../../core/check.ts";
import { msg, say, type Message } from "../../../core/message.ts";
import { draftText, type Solved } from "../../storage/document.ts";
import type { State } from "../../store/state.ts";

type Work = Pick<State, "job" | "solved" | "run" | "drafts">;

/** Why nothing may leave for the saw, or null if the plan may. */
export function refusal({ job, solved, run, drafts }: Work): Message | null {
  const [draft] = Object.values(drafts);
  if (run) return msg`The solver is still at work. Wait for it, or stop it to keep its best plan.`;
  // The file would hold a value other than the one on screen.
  if (draft) return msg`The job has an entry to mend first. ${draftText(draft)}`;
  if (!solved) return msg`There is no plan yet. Solve the job first.`;
  if (solved.job !== job) return msg`The job has changed since this plan was made. Solve it again first.`;
  if (solved.faults.length > 0) return msg`The plan breaks a rule. ${faultText(solved.faults[0])}`;
  return solved.plan.layouts.length === 0 ? msg`The plan cuts no sheet.` : null;
}

/** Unlike a message, it is equal from one call to the next, as a selector's result must be. */
export function refusalText(work: Work): string | null {
  const reason = refusal(work);
  return reason && say(reason);
}

export function readyPlan(work: Work): Solved | null {
  return refusal(work) === null ? work.solved : null;
}
