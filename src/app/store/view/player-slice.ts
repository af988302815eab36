import { cutCount, planIndex, shownCuts } from "../selectors.ts";
import type { Slice } from "../slice.ts";
import { NOTHING_CHOSEN, placeOfLayout, type ViewSlice } from "./view-slice.ts";

export interface PlayerSlice {
  /** How many of the plan's cuts are made. Null shows the finished pattern. */
  readonly step: number | null;
  readonly playing: boolean;
  readonly seek: (step: number | null) => void;
  readonly stepBy: (change: 1 | -1) => void;
  readonly togglePlaying: () => void;
  /** One beat of the player's clock. */
  readonly advance: () => void;
}

export const playerSlice: Slice<PlayerSlice, ViewSlice> = (set, get) => {
  /** From the finished pattern, the player enters at an end of the layout in view. */
  function neighbour(change: 1 | -1): number | null {
    const { step } = get();
    const count = cutCount(get());
    if (count === 0) return null;
    if (step === null) return shownCuts(get()).at(change > 0 ? 0 : -1)?.number ?? (change > 0 ? 1 : count);
    return step + change > count ? null : Math.max(0, step + change);
  }

  /** The view follows the player from sheet to sheet. */
  function goTo(step: number | null, playing: boolean): void {
    const cut = step === null ? undefined : planIndex(get())?.cutNumbered(Math.max(1, step));
    const move = cut && cut.layout !== get().activeLayout && { ...placeOfLayout(get(), cut.layout), ...NOTHING_CHOSEN };
    set({ ...move, step, playing, overview: get().overview && !cut });
  }

  return {
    step: null,
    playing: false,
    seek: (step) => goTo(step, false),
    stepBy: (change) => goTo(neighbour(change), false),
    togglePlaying() {
      const { playing, step } = get();
      const count = cutCount(get());
      if (playing || count === 0) set({ playing: false });
      else goTo(step === count ? 1 : (step ?? neighbour(1)), true);
    },
    advance() {
      const step = neighbour(1);
      goTo(step, step !== null);
    },
  };
};
