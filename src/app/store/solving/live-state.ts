import type { Sheet } from "../../../core/job.ts";
import type { Marking } from "../saw/marking.ts";
import type { AT_REST, ViewSlice } from "../view/view-slice.ts";

export type SheetChange = Pick<Sheet, "defects"> | Pick<Sheet, "width" | "height">;

export interface LiveSlice {
  /** Null until the user has chosen: see `isLive`. */
  readonly liveChoice: boolean | null;
  /** By a job's id, whether a solve soon reaches its plan. */
  readonly quickJobs: Readonly<Partial<Record<string, boolean>>>;
  /** For the moment between an edit and the first plan that follows it. */
  readonly isReplanning: boolean;
  /** What a drag shows in place of the state's own fields. It is no part of the document, so it is never saved. */
  readonly preview: Partial<Marking & Pick<ViewSlice, "hovered" | "selected"> & typeof AT_REST> | null;
  readonly setLive: (isOn: boolean) => void;
  /** Plans for the active sheet as a drag would leave it. Null ends the drag, after its edit if it made one. */
  readonly previewSheet: (change: SheetChange | null) => void;
  readonly stopReplanning: () => void;
  /** Takes over the `quickJobs` that an earlier visit has stored. */
  readonly recallQuickJobs: (stored: Readonly<Record<string, unknown>>) => void;
  /** Finds out whether the job is a quick one, which also warms the worker. */
  readonly timeSolve: () => Promise<void>;
}
