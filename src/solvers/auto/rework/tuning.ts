/** Past these, the plan is mostly repeats, or takes longer to pass on than a piece takes to solve. */
export const MOST_SHEETS = 200;
export const MOST_PARTS = 2000;
/** How many parts a piece holds, and how many kinds more it is offered. */
export const PIECE_PARTS = { least: 3, most: 12 };
export const MOST_OFFERED = 6;
/** Of so many pieces drawn at random, the one that wastes most for its parts is taken. */
export const PIECES_DRAWN = 4;
/** A piece's own parts count this many times where they must stay. */
export const OWN_WEIGHT = 4;
/** How many parts the plan's end holds, when that is solved again. */
export const END_PARTS = { least: 6, most: 26 };
/** Stacks leave a piece little to choose from, so there the end gets more turns. */
export const END_CHANCE = { free: 0.15, stacked: 0.5 };
export const EXCHANGE_CHANCE = 0.7;
export const PIECE_SECONDS = 0.005;
/** The end gets this, and this share of the time since the last gain. */
export const END_SECONDS = 0.03;
export const END_LENGTHENING = 0.3;
/** Once it has spent this share of the solve's time without a gain, it gets half its share of the lane. */
export const PATIENCE = 0.02;
export const STEPS_PER_PART = 100;
