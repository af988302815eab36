import { textOf } from "../../../core/input-error.ts";
import type { Job } from "../../../core/job.ts";
import { msg, type Message } from "../../../core/message.ts";
import { withPinnedCuts } from "../../../core/repair-marking.ts";
import type { Repair, RepairRequest } from "../../../core/repair.ts";
import { ticksOn, type Cutting } from "../../../core/saw/cutting.ts";
import type { JobDocument, Solved } from "../../storage/document.ts";
import type { Change } from "../history.ts";
import type { NoticeSlice } from "../notice-slice.ts";
import { isDamaged } from "../selectors.ts";
import type { Slice } from "../slice.ts";
import type { ViewSlice } from "../view/view-slice.ts";
import { marking, type Marking } from "./marking.ts";

/** What there is to say of `solved`, for as long as that is the plan. */
export type RepairNews = { readonly solved: Solved } & (
  | { readonly kind: "split"; readonly before: Marking; readonly edited: Job }
  | { readonly kind: "running"; readonly best: Repair | null; readonly stop: () => void }
  | { readonly kind: "repaired"; readonly repair: Repair; readonly before: Solved; readonly change: Change }
  | { readonly kind: "failed"; readonly reason: Message }
);

/** It may reject once it is aborted. */
export type Repairer = (
  request: RepairRequest,
  onRepair: (repair: Repair) => void,
  signal: AbortSignal,
) => Promise<void>;

export interface RepairSlice {
  readonly repairNews: RepairNews | null;
  /** One undo step. */
  readonly repair: () => Promise<void>;
  /** Takes back the splitting off of the sheet just marked, and gives the defect to all its copies. */
  readonly markEveryCopy: () => void;
  readonly dismissRepairNews: () => void;
}

type Needs = NoticeSlice & ViewSlice & { readonly lastChange: () => Change };

const NOT_BEING_CUT = msg`The cuts that are ticked off were made on another plan. Solve again to plan round them.`;

export function repairNewsOf({ repairNews, solved, job }: RepairSlice & JobDocument): RepairNews | null {
  return repairNews?.solved === solved && solved?.job === job ? repairNews : null;
}

export function hasRepairNote(state: RepairSlice & JobDocument & { readonly run: object | null }): boolean {
  return !state.run && (isDamaged(state) || repairNewsOf(state) !== null);
}

/** Keeps the plan current through an edit of a sheet's defects: see `marking`. */
export function markingNews(state: Marking & Cutting, edited: Job): (Marking & Pick<RepairSlice, "repairNews">) | null {
  const { job, solved, activeSheet, activeLayout } = state;
  const before = { job, solved, activeSheet, activeLayout };
  const marked = marking(state, edited);
  if (!marked?.solved) return null;
  const isSplit = marked.job.sheets.length > job.sheets.length;
  return { ...marked, repairNews: isSplit ? { kind: "split", solved: marked.solved, before, edited } : null };
}

export function repairSlice(repairer?: Repairer): Slice<RepairSlice, Needs> {
  return (set, get, commit) => ({
    repairNews: null,
    dismissRepairNews: () => set({ repairNews: null }),

    markEveryCopy() {
      const news = repairNewsOf(get());
      const marked = news?.kind === "split" && marking({ ...get(), ...news.before }, news.edited, true);
      if (marked) commit("edit", { ...marked, repairNews: null });
    },

    async repair() {
      const { job, solved, sawing, repairNews } = get();
      if (!repairer || !solved || !isDamaged(get()) || repairNewsOf(get())?.kind === "running") return;
      if (repairNews?.kind === "running") repairNews.stop();
      const progress = sawing ? ticksOn(get(), solved) : [];
      if (!progress) return set({ repairNews: { kind: "failed", solved, reason: NOT_BEING_CUT } });
      const controller = new AbortController();
      const stop = (): void => controller.abort();
      const isWanted = (): boolean => get().solved === solved && get().job === job;
      let best = null as Repair | null;
      let reason: Message | null = null;
      const onRepair = (repair: Repair): void => {
        best = repair;
        if (isWanted()) set({ repairNews: { kind: "running", solved, best, stop } });
        else stop();
      };
      set({ repairNews: { kind: "running", solved, best, stop } });
      try {
        await repairer({ job, plan: solved.plan, progress }, onRepair, controller.signal);
      } catch (error) {
        if (!controller.signal.aborted) reason = textOf(error);
      }
      const latest = get().repairNews;
      if (latest?.kind !== "running" || latest.stop !== stop) return;
      if (!isWanted() || !best) {
        return set({ repairNews: reason && isWanted() ? { kind: "failed", solved, reason } : null });
      }
      if (get().sawing !== sawing) {
        // Cuts were ticked off meanwhile, and they too must stay.
        set({ repairNews: null });
        return get().repair();
      }

      const { plan, changed } = best;
      const next = { job: withPinnedCuts(job, plan.layouts), plan, faults: [] };
      const { activeLayout } = get();
      commit("plan", { job: next.job, solved: next, selectedDefect: null });
      if (get().solved === solved) return set({ repairNews: null });
      set({ repairNews: { kind: "repaired", solved: next, repair: best, before: solved, change: get().lastChange() } });
      if (reason)
        get().notify({ topic: "solve", title: msg`The repair stopped early, with its best so far`, detail: reason });
      if (changed.length > 0) get().showLayout(changed.find((layout) => layout === activeLayout) ?? changed[0]);
    },
  });
}
