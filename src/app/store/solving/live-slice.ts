import type { Job } from "../../../core/job.ts";
import { onceFor } from "../../../core/once-for.ts";
import { BY_HAND } from "../../../core/plan.ts";
import { isCuttable, type Solved } from "../../storage/document.ts";
import { rebased } from "../carried-plan.ts";
import type { Cause } from "../causes.ts";
import { withSheet } from "../editing/job-edits.ts";
import { sameProblem } from "../same-problem.ts";
import { marking } from "../saw/marking.ts";
import { repairNewsOf } from "../saw/repair-slice.ts";
import { cutCount, isBroken, isStale, measuresOf } from "../selectors.ts";
import type { PlannerStore, State } from "../state.ts";
import { AT_REST, placeOfSheet } from "../view/view-slice.ts";
import { isSoundFor, planAfter, steadiest } from "./live-plan.ts";
import type { LiveSlice, SheetChange } from "./live-state.ts";
import { obstacleTo } from "./solve-slice.ts";

/** A first plan comes at the pace of the hand. Once that rests, a longer search may still find a gain. */
const SECONDS = { first: 0.08, second: 0.8 };
/** For this long a plan that is about to be followed is not called out of date or invalid, as that would only flash. */
const PATIENCE_MS = 400;
/** About 200 ms of a warm worker. Counting work keeps a cold start and a busy machine out of the verdict. */
const QUICK_WORK = 20_000;
/** A plan with more cuts takes too long to pass around and draw, however soon it is found. */
const MOST_QUICK_CUTS = 2000;

export function isLive(state: State): boolean {
  if (state.isPractice || state.settings.method !== "auto") return false;
  return state.liveChoice ?? (state.quickJobs[state.jobId] === true && cutCount(state) <= MOST_QUICK_CUTS);
}

/** Whether Live must leave the plan alone: it is made by hand, being cut, or opened to see its faults. */
export function isPlanSpared({ solved, sawing }: State): boolean {
  return sawing !== null || (solved !== null && (solved.plan.method === BY_HAND || !isCuttable(solved)));
}

const previewed = onceFor((state: State): State => {
  const shown = { ...state, ...state.preview };
  return shown.isReplanning && isBroken(shown) ? { ...shown, solved: { ...shown.solved!, faults: [] } } : shown;
});

/** The state as the screen shows it. */
export const shownState = (state: State): State => (state.preview || state.isReplanning ? previewed(state) : state);

/** For what only shows that the plan is out of date. */
export const looksStale = (state: State): boolean => isStale(state) && !state.isReplanning;

export function liveSlice(store: PlannerStore, set: (changes: Partial<LiveSlice>) => void): LiveSlice {
  const { getState: get, solver } = store;
  /** Only the latest search is listened to. */
  let search: { readonly isFirst: boolean } | null = null;
  /** The job was edited, and no plan has followed yet. */
  let isDue = false;
  let drag: { waiting: SheetChange | null } | null = null;
  let patience: ReturnType<typeof setTimeout> | undefined;

  function mayPlan(job: Job): boolean {
    const state = get();
    const isBusy = state.run !== null || state.isAtSaw || state.practice !== null;
    return !!solver.live && isLive(state) && !isBusy && !isPlanSpared(state) && !obstacleTo({ ...state, job });
  }

  /** Null where another search has taken this one's place, or it was stopped. */
  async function seek(job: Job, from: Solved | null, isFirst: boolean): Promise<{ found: Solved | null } | null> {
    const mine = (search = { isFirst });
    const { seed, work } = get().settings;
    const limit = work ? { work } : { seconds: isFirst ? SECONDS.first : SECONDS.second };
    const found = await planAfter(solver.live!, from, { job, limit, seed: isFirst ? seed : seed + 1 });
    if (search !== mine) return null;
    search = null;
    return { found };
  }

  function stopReplanning(): void {
    search = null;
    clearTimeout(patience);
    const { isReplanning, preview } = get();
    if (!drag && (isReplanning || preview)) set({ isReplanning: false, preview: null });
  }

  function enter(solved: Solved): void {
    const before = get();
    if (solved === before.solved) return;
    const news = repairNewsOf(before);
    store.commit("followed", { solved, repairNews: news?.kind === "split" ? { ...news, solved } : null });
    // The sheet that is being worked on stays in view, even where the plan does without it.
    if (!before.solved?.plan.layouts.length || get().activeSheet === before.activeSheet) return;
    before.showSheet(before.activeSheet);
    before.selectDefect(before.selectedDefect);
  }

  async function followEdit(): Promise<void> {
    const { job, solved, preview } = get();
    if (!isDue || drag || search) return;
    if (!mayPlan(job)) return stopReplanning();
    const first = await seek(job, steadiest(job, solved, preview?.solved), true);
    if (!first) return;
    isDue = false;
    if (first.found) enter(first.found);
    stopReplanning();
    if (!first.found || !mayPlan(get().job)) return;
    const second = await seek(get().job, get().solved, false);
    if (second?.found) enter(second.found);
  }

  async function followDrag(change: SheetChange): Promise<void> {
    const state = get();
    const edited = withSheet(state.job, state.activeSheet, change);
    // Just what the edit will make of the job, should the drag end here.
    const marked = marking(state, edited) ?? { ...state, job: edited, solved: rebased(state.solved, edited) };
    const { job } = marked;
    if (!mayPlan(job)) return;
    let from = steadiest(job, marked.solved, state.preview?.solved);
    for (const isFirst of [true, false]) {
      const answer = await seek(job, from, isFirst);
      if (!answer || !drag) return;
      const solved = (from = answer.found);
      const place = placeOfSheet({ ...state, ...marked, solved }, marked.activeSheet);
      if (solved) set({ preview: { job, solved, ...place, ...AT_REST, hovered: null, selected: null } });
      if (drag.waiting) return previewSheet(drag.waiting);
      if (!solved) return;
    }
  }

  function previewSheet(change: SheetChange | null): void {
    if (!change) {
      if (!drag) return;
      drag = null;
      stopReplanning();
      return void followEdit();
    }
    if (!drag && !mayPlan(get().job)) return;
    if (!drag) get().leaveSolve();
    // To drop a first search at each move would show no plan until the hand rests.
    drag = { waiting: search?.isFirst ? change : null };
    if (!drag.waiting) void followDrag(change);
  }

  async function timeSolve(): Promise<void> {
    const state = get();
    const { jobId, solved, settings, liveChoice, isPractice } = state;
    if (!solver.live || isPractice || liveChoice === false || settings.method !== "auto" || search) return;
    if (!solved || solved.faults.length > 0 || isPlanSpared(state) || cutCount(state) > MOST_QUICK_CUTS) return;
    const { job, plan } = solved;
    if (obstacleTo({ job, settings, drafts: {} })) return;
    const timing = solver.live.reaches(job, measuresOf(job, plan.layouts), QUICK_WORK, settings.seed);
    const isQuick = await timing.catch(() => null);
    if (isQuick === null) return;
    set({ quickJobs: { ...get().quickJobs, [jobId]: isQuick } });
    await followEdit();
  }

  function follow(cause: Cause, before: State): void {
    const { jobId, job, solved, drafts, preview, quickJobs, liveChoice } = get();
    if (cause === "followed") return;
    if (job === before.job && solved === before.solved && drafts === before.drafts && cause !== "undo") return;
    const isEdit = cause === "edit" || (cause === "restock" && isDue);
    isDue = isEdit && (isDue || !isSoundFor(job, solved) || !sameProblem(job, before.job));
    [drag, search] = [null, null];
    if (isDue && mayPlan(job)) {
      // The plan of a drag stays on show until the one for its end arrives.
      const shown = preview?.solved && { solved: rebased(preview.solved, job), activeLayout: preview.activeLayout };
      set({ isReplanning: true, preview: shown ?? null });
      clearTimeout(patience);
      patience = setTimeout(() => set({ isReplanning: false }), PATIENCE_MS);
      // One paste is many edits.
      queueMicrotask(() => void followEdit());
    } else stopReplanning();
    const isUndecided = liveChoice === null && !(jobId in quickJobs);
    if (jobId !== before.jobId && cause !== "undo" && isUndecided) void timeSolve();
  }

  store.onCommit(follow);
  return {
    liveChoice: null,
    quickJobs: {},
    isReplanning: false,
    preview: null,
    previewSheet,
    stopReplanning,
    timeSolve,
    recallQuickJobs(stored) {
      set({ quickJobs: Object.fromEntries(Object.entries(stored).map(([id, isQuick]) => [id, isQuick === true])) });
    },
    setLive(liveChoice) {
      set({ liveChoice });
      if (!liveChoice) stopReplanning();
      else void (isDue ? followEdit() : timeSolve());
    },
  };
}
