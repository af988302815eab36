import type { NodePath } from "../plan.ts";

/** One real sheet: a copy of a layout. Both count from 0. */
export interface SheetCopy {
  readonly layout: number;
  readonly copy: number;
}

export interface CopyProgress extends SheetCopy {
  /** How many of its passes through the saw are ticked off: first the trim cuts, then the numbered cuts in order. */
  readonly done: number;
  /** The parts that came off and cannot be used. */
  readonly spoiled: readonly NodePath[];
}

/** Plain JSON. A copy that is not listed has not been begun. The last one listed was worked on last. */
export type SawProgress = readonly CopyProgress[];
