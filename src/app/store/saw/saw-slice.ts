import { cutsRipsFirst } from "../../../core/cut-list.ts";
import { sameLayouts } from "../../../core/plan-difference.ts";
import { carryProgress } from "../../../core/saw/carry-progress.ts";
import type { SawProgress } from "../../../core/saw/progress.ts";
import { sawPlan } from "../../../core/saw/saw-plan.ts";
import type { JobDocument, Sawing } from "../../storage/document.ts";
import { sameProblem } from "../same-problem.ts";
import type { Slice } from "../slice.ts";

export interface SawSlice {
  /** Whether the view for the saw covers the planner. */
  readonly isAtSaw: boolean;
  readonly showSaw: (isAtSaw: boolean) => void;
  /** Whether the panel for "Continue from here" is open. */
  readonly isContinuing: boolean;
  readonly showContinuing: (isContinuing: boolean) => void;
  /** Ties the progress to the plan being cut. It makes no undo step. */
  readonly setSawProgress: (progress: SawProgress) => void;
}

type Work = Pick<JobDocument, "job" | "solved" | "sawing">;

const NO_PROGRESS: SawProgress = [];

export function hasPlanToCut({ job, solved }: Work): boolean {
  return solved?.job === job && solved.faults.length === 0 && solved.plan.layouts.length > 0;
}

/** Whether the ticks are on another plan than the planner's, or on one whose cuts it now numbers differently. */
export function isSawingBehind(work: Work): boolean {
  const { job, solved, sawing } = work;
  if (!sawing) return false;
  if (!solved || !hasPlanToCut(work) || cutsRipsFirst(job) !== cutsRipsFirst(sawing.job)) return true;
  return !sameProblem(sawing.job, job) || !sameLayouts(sawing.plan.layouts, solved.plan.layouts);
}

/** The plan that has ticks, for as long as it has any. Otherwise the planner's. */
export function beingCut(work: Work): Sawing | null {
  if (isSawingBehind(work)) return work.sawing;
  const { job, solved, sawing } = work;
  return solved && hasPlanToCut(work) ? { job, plan: solved.plan, progress: sawing?.progress ?? NO_PROGRESS } : null;
}

/** The ticks as they lie on this plan. Null if there are none, or if it does not begin with the same cuts. */
export function ticksOn(sawing: Sawing | null, { job, plan }: Pick<Sawing, "job" | "plan">): SawProgress | null {
  return sawing && carryProgress(sawPlan(sawing.job, sawing.plan.layouts), sawing.progress, sawPlan(job, plan.layouts));
}

/** The record of what was cut, as it lies on the plan at the saw. If that begins with other cuts, the record's own plan stays. */
export function ticksShownOn(planAtSaw: Omit<Sawing, "progress"> | null, cuts: Sawing | null): Sawing | null {
  const progress = planAtSaw && planAtSaw.plan !== cuts?.plan && ticksOn(cuts, planAtSaw);
  return progress ? { ...planAtSaw, progress } : cuts;
}

export const sawSlice: Slice<SawSlice, { readonly leaveSolve: () => void }> = (set, get, commit) => ({
  isAtSaw: false,
  showSaw(isAtSaw) {
    // The plan must not change under the operator's hands.
    if (isAtSaw) get().leaveSolve();
    set({ isAtSaw });
  },
  isContinuing: false,
  showContinuing(isContinuing) {
    if (isContinuing) get().leaveSolve();
    set({ isContinuing });
  },
  setSawProgress(progress) {
    const cutting = beingCut(get());
    commit("tick", { sawing: cutting && progress.length > 0 ? { ...cutting, progress } : null });
  },
});
