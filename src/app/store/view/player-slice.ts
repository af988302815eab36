import type { JobDocument } from "../../storage/document.ts";
import { cutCount, planIndex, shownCuts } from "../selectors.ts";
import type { Slice } from "../slice.ts";
import { AT_REST, NOTHING_CHOSEN, placeOfLayout, type ViewSlice } from "./view-slice.ts";

export interface PlayerSlice {
  /** How many of the plan's cuts are made. Null shows the finished pattern. */
  readonly step: number | null;
  readonly playing: boolean;
  /** From 0, the whole sheet, to 1, where every level of its cuts has parted. */
  readonly explosion: number;
  readonly explode: (explosion: number) => void;
  /** Shows the finished pattern, with every piece in its place. */
  readonly assemble: () => void;
  readonly seek: (step: number | null) => void;
  readonly stepBy: (change: 1 | -1) => void;
  readonly togglePlaying: () => void;
  /** One beat of the player's clock. */
  readonly advance: () => void;
}

type Played = JobDocument & Pick<PlayerSlice, "playing">;

const LONGEST_BEAT_MS = 1000;
/** The share of a cut's time in which the blade runs. In the rest the pieces part. */
export const BLADE_SHARE = 0.6;

/** Slow enough to follow, but a long plan still plays within about a minute. */
export function beatMs(state: JobDocument): number {
  return Math.max(60, Math.min(LONGEST_BEAT_MS, 60_000 / cutCount(state)));
}

/** How long one cut is seen being made. */
export function cutMs(state: Played): number {
  return 0.8 * (state.playing ? beatMs(state) : LONGEST_BEAT_MS);
}

export function bladeMs(state: Played): number {
  return BLADE_SHARE * cutMs(state);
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
    explosion: 0,
    explode(explosion) {
      const wholeSheet = { ...AT_REST, tool: "select", selectedDefect: null, overview: false } as const;
      set(explosion > 0 ? { ...wholeSheet, explosion } : { explosion });
    },
    assemble: () => set({ ...AT_REST, explosion: 0 }),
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
