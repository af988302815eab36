import type { Job } from "../../../core/job.ts";
import type { Plan } from "../../../core/plan.ts";
import { examined, newDocument } from "../../storage/document.ts";
import type { PlannerStore } from "../state.ts";
import { NOTHING_OPEN } from "./practice-slice.ts";

/** Gives a lesson's store this job with a fresh history, and shows it in place of the user's. */
export function layOut(store: PlannerStore, job: Job, plan: Plan): void {
  const { practice, showPractice } = store.own.getState();
  const { colouring } = (practice ?? store.own).getState();
  showPractice(store);
  store.commit("load", {
    ...newDocument(job, examined(job, plan)),
    ...NOTHING_OPEN,
    raised: null,
    treeFills: false,
    colouring,
  });
}
