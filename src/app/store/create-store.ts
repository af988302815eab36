import { temporal, type TemporalState } from "zundo";
import { createStore, type StoreApi } from "zustand";
import type { Repairer } from "../../workers/browser/repair.ts";
import type { JobDocument } from "../storage/document.ts";
import { alternativesSlice, type AlternativesSlice } from "./alternatives-slice.ts";
import { documentSlice, type DocumentSlice } from "./document-slice.ts";
import { goalSlice, type GoalSlice } from "./goal-slice.ts";
import { handSlice, type HandSlice } from "./hand-slice.ts";
import { importSlice, type ImportSlice } from "./import-slice.ts";
import { viewRepairs } from "./keep-view.ts";
import { keepingDialogSlice, type KeepingDialogSlice } from "./keeping/dialog-slice.ts";
import { keptSlice, type KeptSlice } from "./kept-slice.ts";
import { learnSlice, type LearnSlice } from "./learn-slice.ts";
import { noticeSlice, type NoticeSlice } from "./notice-slice.ts";
import { pinSlice, type PinSlice } from "./pin-slice.ts";
import { playerSlice, type PlayerSlice } from "./player-slice.ts";
import { markingDefects, repairSlice, type RepairSlice } from "./repair-slice.ts";
import { sawingAfterUndo, sawSlice, type SawSlice } from "./saw-slice.ts";
import { sheetSlice, type SheetSlice } from "./sheet-slice.ts";
import { solveSlice, type Solver, type SolveSlice } from "./solve-slice.ts";
import { solvingFromStock, type StockSlice } from "./stock-slice.ts";
import { viewSlice, type ViewSlice } from "./view-slice.ts";

const UNDO_STEPS = 200;

interface History {
  readonly undo: () => void;
  readonly redo: () => void;
}

export type State = AlternativesSlice &
  DocumentSlice &
  GoalSlice &
  HandSlice &
  History &
  ImportSlice &
  KeepingDialogSlice &
  KeptSlice &
  LearnSlice &
  NoticeSlice &
  PinSlice &
  PlayerSlice &
  RepairSlice &
  SawSlice &
  SheetSlice &
  SolveSlice &
  StockSlice &
  ViewSlice;
type Snapshot = JobDocument & Pick<State, "planRevision">;
export type PlannerStore = StoreApi<State> & { readonly temporal: StoreApi<TemporalState<Snapshot>> };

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

  const store: PlannerStore = createStore<State>()(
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
        ...pinSlice(() => store, solver),
        ...playerSlice(set, get),
        ...repairSlice(solver.repair)(set, get),
        ...sawSlice(set, get),
        ...sheetSlice(set, get),
        ...solvingFromStock(solveSlice(solver))(set, get),
        ...viewSlice(set, get),
        undo: () => travel("undo"),
        redo: () => travel("redo"),
      }),
      {
        limit: UNDO_STEPS,
        partialize: ({ jobId, job, drafts, solved, sawing, keptPlans, planRevision }) => ({
          jobId,
          job,
          drafts,
          solved,
          sawing,
          keptPlans,
          planRevision,
        }),
        equality: (a, b) =>
          a.job === b.job && a.drafts === b.drafts && a.keptPlans === b.keptPlans && a.planRevision === b.planRevision,
      },
    ),
  );
  store.subscribe((state, before) => keepViewValid(store, state, before));
  return store;
}

function keepViewValid(store: PlannerStore, state: State, before: State): void {
  const repairs = viewRepairs(state, before);
  if (repairs) store.setState(repairs);
  if (state.job !== before.job || state.drafts !== before.drafts) {
    state.dismiss("solve");
    state.dismiss("edit");
  }
}
