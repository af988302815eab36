import type { Job } from "../../../core/job.ts";
import { withPins } from "../../../core/pins/match.ts";
import { withoutImpossiblePins } from "../../../core/pins/problems.ts";
import type { DocumentSlice } from "../document-slice.ts";
import type { SolveSlice } from "../solving/solve-slice.ts";

/** Each command is one undo step. */
export interface PinSlice {
  /** Set while a leftover is being filled. It ends the search, and takes the best filling so far. */
  readonly stopFilling: (() => void) | null;
  /** Pins or frees the selected piece. */
  readonly togglePin: () => Promise<void>;
  /** Fills the selected leftover with parts from the tray. A change to the job or the plan calls it off. */
  readonly fillLeftover: () => Promise<void>;
  readonly unpinAll: () => void;
  /** Frees only the pieces that the job, as it now is, cannot keep. */
  readonly unpinMisfits: () => void;
}

export function pinSlice(get: () => DocumentSlice & SolveSlice): Omit<PinSlice, "togglePin" | "fillLeftover"> {
  function unpin(change: (job: Job) => Job): void {
    const { job, leaveSolve, edit } = get();
    // A running solve would go on keeping the pins.
    leaveSolve();
    edit({ job: change(job) });
  }
  return {
    stopFilling: null,
    unpinAll: () => unpin((job) => withPins(job, [])),
    unpinMisfits: () => unpin(withoutImpossiblePins),
  };
}
