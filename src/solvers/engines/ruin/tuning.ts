/** Deeper patterns save next to nothing, and are tiresome to saw. */
export const DEEPEST = 7;
/** The first and last temperature, as shares of a mean part's area, so that they suit a job of any scale. */
export const HOT = 0.2;
export const COLD = 0.005;
/** How much gaps count in the energy. Gathering them helps to empty a sheet, but may outweigh a large part left off. */
export const GAP_WEIGHT = { forCost: 0.5, otherwise: 0.15 };
/** How much the size of a part left off, and unspent money, count in it. */
export const SIZE_POWER = 0.1;
export const COST_WEIGHT = 0.7;
/** A ruin takes off up to about this many parts, few enough for greed to put back. */
export const MOST_RUINED = 10;
/** Putting parts back cannot pause, so after this many steps the rest stay off. */
export const MOST_STEPS_TO_RECREATE = 2e6;
/** The chance that it goes on with the same sheet, and that it takes the emptier of two. */
export const STAY = 0.3;
export const TAKE_EMPTIER = 0.5;
/** The chance that a good place is overlooked, which varies the plans that greed makes. */
export const BLINK = 0.08;
/** Among defects: the places tried for one part, the defects looked at to lay one board, and the levels that free a part. */
export const MOST_TRIALS = 24;
export const MOST_EFFORT = 5000;
export const MOST_LEVELS_ROUND_PART = 2;
/** With fewer parts on a sheet, a ruin often empties it, and so changes the stock by itself. */
export const LEAST_PARTS_TO_SWAP = 8;
/** How many swaps of sheets are drawn, how many sheets one takes out, and the most of their parts' area that counts as lost. */
export const SWAPS_DRAWN = 200;
export const MOST_SWAPPED = 4;
export const SWAP_UNREST = 0.06;
export const STEPS_PER_SWAP = 100;
