/** Each lane holds a table and a memo, and a third would add memory but little speed. */
export const LANES_USED = 2;
/** A table of this many cells fills in a few milliseconds. The largest takes 8 bytes a cell, in each lane. */
export const QUICK_CELLS = 60_000;
export const MOST_CELLS = 16_000_000;
/** Each coarser grid has this fraction of the steps along a side. */
export const LADDER = 1 / 4;
/** The share of the sheet's ideal value that a strip of the quick pass may lose. */
export const QUICK_LOSS = 0.001;
/** Turns start short, so that an easy sheet is proven at once, and then grow. */
export const FIRST_TURN_STEPS = 400_000;
export const TURN_GROWTH = 1.5;
export const LONGEST_TURN_STEPS = 30_000_000;
/** Of a turn, the first lane spends most on the proof, and the last on better plans and some on a bound. */
export const PROVING_SHARE = 0.75;
export const IMPROVING_SHARE = 0.8;
export const BOUNDING_SHARE = 0.15;
/** A climb has stalled after so many windows without a gain, and starts afresh after so many shakes without one. */
export const WINDOWS_PER_DEFECT = 8;
export const SHAKES_BEFORE_A_RESTART = 25;
/** A first partition is made of windows with this many defects or fewer. */
export const DEFECTS_PER_WINDOW = 8;
