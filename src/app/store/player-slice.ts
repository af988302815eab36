import type { DocumentSlice } from "./document-slice.ts";
import { shownCuts } from "./selectors.ts";
import type { Slice } from "./slice.ts";
import type { ViewSlice } from "./view-slice.ts";

export interface PlayerSlice {
  /** How many of the active layout's cuts are made. Null shows the finished pattern. */
  readonly step: number | null;
  readonly playing: boolean;
  readonly seek: (step: number | null) => void;
  readonly stepBy: (change: 1 | -1) => void;
  readonly togglePlaying: () => void;
  /** One beat of the player's clock. */
  readonly advance: () => void;
}

export const playerSlice: Slice<PlayerSlice, DocumentSlice & ViewSlice> = (set, get) => {
  /** The finished pattern lies both before the first cut and after the last. */
  function neighbour(change: 1 | -1): number | null {
    const { step } = get();
    const count = shownCuts(get()).length;
    if (count === 0) return null;
    if (step === null) return change > 0 ? 1 : count;
    return step + change > count ? null : Math.max(0, step + change);
  }

  return {
    step: null,
    playing: false,
    seek: (step) => set({ step, playing: false }),
    stepBy: (change) => set({ step: neighbour(change), playing: false }),
    togglePlaying() {
      const { playing, step } = get();
      const count = shownCuts(get()).length;
      if (playing || count === 0) set({ playing: false });
      else set({ playing: true, step: step === null || step === count ? 1 : step });
    },
    advance() {
      const step = neighbour(1);
      set({ step, playing: step !== null });
    },
  };
};

/** The number of the last cut made, as the canvases want it. */
export function cutsDone(state: PlayerSlice & DocumentSlice & ViewSlice): number | null {
  const first = shownCuts(state).at(0);
  return first && state.step !== null ? first.number - 1 + state.step : null;
}
