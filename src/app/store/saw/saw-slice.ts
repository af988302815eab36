import { begunIn, type CutFact } from "../../../core/saw/cut-record.ts";
import { cuttingOf, withFacts, withProgress, type Ids, type Sawing } from "../../../core/saw/cutting.ts";
import { progressOf, type SawProgress } from "../../../core/saw/progress.ts";
import { progressUpTo, sawPlan } from "../../../core/saw/saw-plan.ts";
import { isCuttable, type JobDocument } from "../../storage/document.ts";
import { randomId } from "../../storage/random-id.ts";
import type { NoticeSlice } from "../notice-slice.ts";
import type { Slice } from "../slice.ts";

/** Each change of the record adds entries to it, and makes no undo step. */
export interface SawSlice {
  /** Whether the view for the saw covers the planner. */
  readonly isAtSaw: boolean;
  readonly showSaw: (isAtSaw: boolean) => void;
  /** Whether the panel for "Continue from here" is open. */
  readonly isContinuing: boolean;
  readonly showContinuing: (isContinuing: boolean) => void;
  /** Ticks, unticks and marks whatever differs on the plan being cut. */
  readonly setSawProgress: (progress: SawProgress) => void;
  readonly tickAll: () => void;
  /** Sets the begun sheets aside, so that any plan can be cut on fresh ones. */
  readonly startOver: () => void;
  readonly recordFact: (fact: Extract<CutFact, { kind: "continue" | "resume" }>) => void;
}

type Work = Pick<JobDocument, "job" | "solved" | "sawing">;

const NO_PROGRESS: SawProgress = [];

export function hasPlanToCut({ job, solved }: Work): boolean {
  return solved?.job === job && solved.faults.length === 0 && solved.plan.layouts.length > 0;
}

/** Whether the planner lacks a sound plan of the job as it now is, with the ticks on it. */
export function isSawingBehind(work: Work): boolean {
  const { job, solved, sawing } = work;
  return sawing !== null && !(hasPlanToCut(work) && sawing.job === job && sawing.plan === solved?.plan);
}

/** The plan that has ticks, for as long as it has any. Otherwise the planner's, with any defects found since. */
export function planAtHand({ job, solved, sawing }: Work): Sawing | null {
  const isCurrent = isCuttable(solved) && solved.job === job;
  return sawing ?? (isCurrent ? { job, plan: solved.plan, progress: NO_PROGRESS } : null);
}

/** Work on a plan begins only if it is sound. */
export function beingCut(work: Work): Sawing | null {
  return work.sawing || hasPlanToCut(work) ? planAtHand(work) : null;
}

export const sawSlice: Slice<SawSlice, NoticeSlice & { readonly leaveSolve: () => void }> = (set, get, commit) => {
  const ids = (): Ids => ({ jobId: get().jobId, nextEntryId: randomId });
  const record = (facts: readonly CutFact[]): void =>
    commit("tick", cuttingOf(withFacts(get().cuts, facts, ids()), get().sawing));

  return {
    isAtSaw: false,
    showSaw(isAtSaw) {
      // The plan must not change under the operator's hands.
      if (isAtSaw) get().leaveSolve();
      set({ isAtSaw });
    },
    isContinuing: false,
    showContinuing(isContinuing) {
      if (isContinuing) get().leaveSolve();
      // The notice that led here would cover the panel.
      get().dismiss("solve");
      set({ isContinuing });
    },
    setSawProgress(progress) {
      const work = planAtHand(get());
      if (work) commit("tick", withProgress(get().cuts, { ...work, progress }, ids()));
    },
    tickAll() {
      get().leaveSolve();
      const work = beingCut(get());
      if (!work) return;
      const all = progressUpTo(sawPlan(work.job, work.plan.layouts), Infinity);
      get().setSawProgress(all.map((copy) => ({ ...copy, spoiled: progressOf(work.progress, copy).spoiled })));
    },
    startOver: () =>
      record(begunIn(get().cuts.entries).map(({ id, done }) => ({ kind: "start-over", sheet: id, seen: done }))),
    recordFact: (fact) => record([fact]),
  };
};
