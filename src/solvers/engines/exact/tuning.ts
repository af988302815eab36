/** For all lanes together. Each holds a table with its primes, and a memo. */
export const MOST_BYTES = 640e6;
export const BYTES_PER_CELL = 10;
export const FEWEST_MEMO_SLOTS = 2 ** 20;
export const MOST_MEMO_SLOTS = 2 ** 22;
/** A table of this many cells fills in a few milliseconds. */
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
/** The share of a turn that goes to better plans, and not to the proof, which each defect puts further off. */
export const IMPROVING_SHARE_PER_DEFECT = 0.045;
export const MOST_IMPROVING_SHARE = 0.55;
/** The last lane also spends this share on a bound. */
export const BOUNDING_SHARE = 0.1;
/** The mesh's pitches, in grid steps. */
export const FINEST_PITCH = 6;
export const PITCH_RATIO = 3;
/** Rounding may add this share of the area that a defect costs, on average. */
export const GROWTH_PER_LOSS = 0.85;
/** Down to this depth, lanes take a piece's cuts in different orders. */
export const SHARED_DEPTH = 2;
/** Times the square of the number of lanes, since each hears from all. */
export const STEPS_WORTH_TELLING = 25;
/** A climb has stalled after so many windows without a gain, and starts afresh after so many shakes without one. */
export const WINDOWS_PER_DEFECT = 8;
export const SHAKES_BEFORE_A_RESTART = 25;
/** A first partition is made of windows with this many defects or fewer. */
export const DEFECTS_PER_WINDOW = 8;
