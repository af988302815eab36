import type { HandSlice } from "../hand/hand-slice.ts";
import type { Slice } from "../slice.ts";
import type { SolveSlice } from "../solving/solve-slice.ts";
import type { PlayerSlice } from "../view/player-slice.ts";
import { AT_REST, NOTHING_CHOSEN, type ViewSlice } from "../view/view-slice.ts";
import type { Lock } from "./lock.ts";

export interface PracticeSlice<Store> extends Pick<Lock, "isPractice"> {
  /** The store of the lesson or exercise that is shown in place of this one. Opening a job ends it. */
  readonly practice: Store | null;
  /** A solve pauses until the practice ends. */
  readonly showPractice: (practice: Store) => void;
  readonly endPractice: () => void;
}

type Needs = HandSlice & Lock & PlayerSlice & SolveSlice & ViewSlice & { readonly isAtSaw: boolean };

export const NOTHING_OPEN = { ...NOTHING_CHOSEN, ...AT_REST, remark: null, isAtSaw: false, learnView: null } as const;

export function practiceSlice<Store>(isPractice: boolean): Slice<PracticeSlice<Store>, Needs> {
  let wasSolving = false;
  return (set, get) => ({
    isPractice,
    practice: null,
    showPractice(practice) {
      if (get().practice) return;
      wasSolving = get().run !== null;
      get().leaveSolve();
      set({ practice, ...NOTHING_OPEN, tool: get().job.sheets.length > 0 ? "select" : "sheet" });
    },
    endPractice() {
      if (!get().practice) return;
      set({ practice: null });
      get().dismiss("edit");
      get().dismiss("solve");
      if (wasSolving) void get().keepImproving();
    },
  });
}
