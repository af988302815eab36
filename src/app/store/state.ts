import type { StoreApi } from "zustand";
import type { JobDocument } from "../storage/document.ts";
import type { Cause } from "./causes.ts";
import type { DocumentSlice } from "./document-slice.ts";
import type { GoalSlice } from "./editing/goal-slice.ts";
import type { SheetSlice } from "./editing/sheet-slice.ts";
import type { ImportSlice } from "./files/import-slice.ts";
import type { HandSlice } from "./hand/hand-slice.ts";
import type { PinSlice } from "./hand/pin-slice.ts";
import type { Change, History } from "./history.ts";
import type { NoticeSlice } from "./notice-slice.ts";
import type { PracticeSlice } from "./practice/practice-slice.ts";
import type { RepairSlice } from "./saw/repair-slice.ts";
import type { SawSlice } from "./saw/saw-slice.ts";
import type { Commit } from "./slice.ts";
import type { AlternativesSlice } from "./solving/alternatives-slice.ts";
import type { KeptSlice } from "./solving/kept-slice.ts";
import type { LiveSlice } from "./solving/live-state.ts";
import type { Solver, SolveSlice } from "./solving/solve-slice.ts";
import type { StockSlice } from "./stock/stock-slice.ts";
import type { FrameSlice } from "./view/frame-slice.ts";
import type { PlayerSlice } from "./view/player-slice.ts";
import type { ViewSlice } from "./view/view-slice.ts";

export interface HistorySlice extends History {
  readonly undo: () => void;
  readonly redo: () => void;
  /** What the commit just made has done. */
  readonly lastChange: () => Change;
  /** Undoes that change and keeps all since, as long as `canTakeBack`. */
  readonly takeBack: (change: Change) => void;
  /** Makes one undo step of all that `run` changes. With `joinsLast`, that is the step before, unless it was undone. */
  readonly asOneStep: (run: () => void, joinsLast?: boolean) => void;
}

export type State = AlternativesSlice &
  DocumentSlice &
  FrameSlice &
  GoalSlice &
  HandSlice &
  HistorySlice &
  ImportSlice &
  KeptSlice &
  LiveSlice &
  NoticeSlice &
  PinSlice &
  PlayerSlice &
  PracticeSlice<PlannerStore> &
  RepairSlice &
  SawSlice &
  SheetSlice &
  SolveSlice &
  StockSlice &
  ViewSlice;

export type CommitListener = (cause: Cause, before: State) => void;

export interface Writer {
  /** For the store's own modules. Components call actions. */
  readonly commit: Commit<State>;
  readonly onCommit: (listener: CommitListener) => void;
  /** Puts `copy` in the place of a job, also in the history. */
  readonly fork: (jobId: string, copy: JobDocument) => void;
}

export interface PlannerStore extends Pick<StoreApi<State>, "getState" | "subscribe">, Writer {
  readonly solver: Solver;
  /** The user's store: this one, unless it is a lesson's or an exercise's. */
  readonly own: PlannerStore;
}
