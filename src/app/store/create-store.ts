import { temporal } from "zundo";
import { createStore } from "zustand";
import { type Repairer } from "../../workers/browser/repair.ts";
import { documentOf } from "../storage/document.ts";
import { documentSlice } from "./document-slice.ts";
import { goalSlice } from "./editing/goal-slice.ts";
import { sheetSlice } from "./editing/sheet-slice.ts";
import { importSlice } from "./files/import-slice.ts";
import { handSlice } from "./hand/hand-slice.ts";
import { pinSlice } from "./hand/pin-slice.ts";
import { keepingDialogSlice } from "./keeping/dialog-slice.ts";
import { lostGroupsNotice } from "./lost-groups.ts";
import { noticeSlice } from "./notice-slice.ts";
import { markingDefects, repairSlice } from "./saw/repair-slice.ts";
import { sawingAfterUndo, sawSlice } from "./saw/saw-slice.ts";
import { alternativesSlice } from "./solving/alternatives-slice.ts";
import { keptSlice } from "./solving/kept-slice.ts";
import { solveSlice, type Solver } from "./solving/solve-slice.ts";
import type { PlannerStore, State } from "./state.ts";
import { solvingFromStock } from "./stock/stock-slice.ts";
import { viewRepairs } from "./view/keep-view.ts";
import { learnSlice } from "./view/learn-slice.ts";
import { playerSlice } from "./view/player-slice.ts";
import { viewSlice } from "./view/view-slice.ts";

const UNDO_STEPS = 200;

export function createPlannerStore(solver: Solver & { readonly repair?: Repairer }): PlannerStore {
  function travel(way: "undo" | "redo"): void {
    const history = store.temporal.getState();
    if ((way === "undo" ? history.pastStates : history.futureStates).length === 0) return;
    store.getState().leaveSolve();
    const { jobId, sawing } = store.getState();
    history[way]();
    // Undoing an edit does not undo the cuts that were made since.
    if (store.getState().jobId === jobId) store.setState({ sawing: sawingAfterUndo(sawing, store.getState().sawing) });
  }

  const store = createStore<State>()(
    temporal(
      (set, get): State => ({
        ...alternativesSlice(solver.findAlternatives)(set, get),
        ...markingDefects(documentSlice)(set, get),
        ...goalSlice(set, get),
        ...handSlice(set, get),
        ...importSlice(set, get),
        ...keepingDialogSlice(set, get),
        ...keptSlice(set, get),
        ...learnSlice(set, get),
        ...noticeSlice(set, get),
        ...pinSlice(get),
        // The commands load with the selection's bar, so a key press waits for no download.
        togglePin: async () => (await import("./hand/pin-commands.ts")).togglePinOnSelection(store),
        fillLeftover: async () => (await import("./hand/pin-commands.ts")).fillSelection(store, solver),
        ...playerSlice(set, get),
        ...repairSlice(solver.repair)(set, get),
        ...sawSlice(set, get),
        ...sheetSlice(set, get),
        ...solvingFromStock(solveSlice(solver))(set, get),
        ...viewSlice(set, get),
        asOneStep(run, joinsLast) {
          const history = store.temporal.getState();
          if (joinsLast && history.futureStates.length === 0) history.pause();
          const unsubscribe = store.temporal.subscribe(({ isTracking }) => isTracking && history.pause());
          try {
            run();
          } finally {
            unsubscribe();
            history.resume();
          }
        },
        undo: () => travel("undo"),
        redo: () => travel("redo"),
      }),
      {
        limit: UNDO_STEPS,
        partialize: (state) => ({ ...documentOf(state), planRevision: state.planRevision }),
        equality: (a, b) =>
          a.job === b.job && a.drafts === b.drafts && a.keptPlans === b.keptPlans && a.planRevision === b.planRevision,
      },
    ),
  ) as unknown as PlannerStore;
  Object.assign(store, { own: store });
  store.subscribe((state, before) => keepViewValid(store, state, before));
  return store;
}

function keepViewValid(store: PlannerStore, state: State, before: State): void {
  const repairs = viewRepairs(state, before);
  if (repairs) store.setState(repairs);
  if (state.job !== before.job || state.drafts !== before.drafts) {
    state.dismiss("solve");
    state.dismiss("edit");
    const lost = state.jobId === before.jobId && lostGroupsNotice(before.job, state.job);
    if (lost) state.notify(lost);
  }
}
