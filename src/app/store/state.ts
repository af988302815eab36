import type { TemporalState } from "zundo";
import type { StoreApi } from "zustand";
import type { JobDocument } from "../storage/document.ts";
import type { DocumentSlice } from "./document-slice.ts";
import type { GoalSlice } from "./editing/goal-slice.ts";
import type { SheetSlice } from "./editing/sheet-slice.ts";
import type { ImportSlice } from "./files/import-slice.ts";
import type { HandSlice } from "./hand/hand-slice.ts";
import type { PinSlice } from "./hand/pin-slice.ts";
import type { KeepingDialogSlice } from "./keeping/dialog-slice.ts";
import type { NoticeSlice } from "./notice-slice.ts";
import type { RepairSlice } from "./saw/repair-slice.ts";
import type { SawSlice } from "./saw/saw-slice.ts";
import type { AlternativesSlice } from "./solving/alternatives-slice.ts";
import type { KeptSlice } from "./solving/kept-slice.ts";
import type { SolveSlice } from "./solving/solve-slice.ts";
import type { StockSlice } from "./stock/stock-slice.ts";
import type { LearnSlice } from "./view/learn-slice.ts";
import type { PlayerSlice } from "./view/player-slice.ts";
import type { ViewSlice } from "./view/view-slice.ts";

interface History {
  readonly undo: () => void;
  readonly redo: () => void;
  readonly asOneStep: (run: () => void, joinsLast?: boolean) => void;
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
export type Snapshot = JobDocument & Pick<State, "planRevision">;
export type PlannerStore = StoreApi<State> & {
  readonly own: PlannerStore;
  readonly temporal: StoreApi<TemporalState<Snapshot>>;
};
