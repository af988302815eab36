import type { TemporalState } from "zundo";
import type { StoreApi } from "zustand";
import type { JobDocument } from "../storage/document.ts";
import type { AlternativesSlice } from "./alternatives-slice.ts";
import type { DocumentSlice } from "./document-slice.ts";
import type { GoalSlice } from "./goal-slice.ts";
import type { HandSlice } from "./hand-slice.ts";
import type { ImportSlice } from "./import-slice.ts";
import type { KeepingDialogSlice } from "./keeping/dialog-slice.ts";
import type { KeptSlice } from "./kept-slice.ts";
import type { LearnSlice } from "./learn-slice.ts";
import type { NoticeSlice } from "./notice-slice.ts";
import type { PinSlice } from "./pin-slice.ts";
import type { PlayerSlice } from "./player-slice.ts";
import type { RepairSlice } from "./repair-slice.ts";
import type { SawSlice } from "./saw-slice.ts";
import type { SheetSlice } from "./sheet-slice.ts";
import type { SolveSlice } from "./solve-slice.ts";
import type { StockSlice } from "./stock-slice.ts";
import type { ViewSlice } from "./view-slice.ts";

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
export type Snapshot = JobDocument & Pick<State, "planRevision">;
export type PlannerStore = StoreApi<State> & { readonly temporal: StoreApi<TemporalState<Snapshot>> };
