import { withPins } from "../../../core/pins/match.ts";
import { withoutImpossiblePins } from "../../../core/pins/problems.ts";
import type { DocumentSlice } from "../document-slice.ts";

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

export function pinSlice(get: () => DocumentSlice): Omit<PinSlice, "togglePin" | "fillLeftover"> {
  return {
    stopFilling: null,
    unpinAll: () => get().edit({ job: withPins(get().job, []) }),
    unpinMisfits: () => get().edit({ job: withoutImpossiblePins(get().job) }),
  };
}
