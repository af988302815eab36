import type { Job } from "../../../core/job.ts";
import type { Plan } from "../../../core/plan.ts";
import { examined, newDocument } from "../../storage/document.ts";
import type { PlannerStore } from "../state.ts";
import { NOTHING_OPEN } from "./practice-slice.ts";

/** Gives a lesson's store this job with a fresh history, and shows it in place of the user's. */
export function layOut(store: PlannerStore, job: Job, plan: Plan): void {
  const { practice, showPractice, unfolded } = store.own.getState();
  // Whatever the user's own view is, a student starts with the tree and the stacks in sight.
  const start = { colouring: "stack", unfolded: { ...unfolded, tree: true, plan: false } } as const;
  showPractice(store);
  store.commit("load", {
    ...newDocument(job, examined(job, plan)),
    ...NOTHING_OPEN,
    raised: null,
    treeFills: false,
    ...(!practice && start),
  });
}
