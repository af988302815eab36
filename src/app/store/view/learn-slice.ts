import type { Slice } from "../slice.ts";

export interface LearnSlice {
  /** The id of the open entry of the Learn menu. */
  readonly learnView: string | null;
  /** Large type, and the arrow keys step through what is shown. */
  readonly presenting: boolean;
  readonly showLearnView: (id: string | null) => void;
  readonly setPresenting: (presenting: boolean) => void;
}

export const learnSlice: Slice<LearnSlice, object> = (set) => ({
  learnView: null,
  presenting: false,
  showLearnView: (learnView) => set({ learnView }),
  setPresenting: (presenting) => set({ presenting }),
});
