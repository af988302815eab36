/** With more parts, so many sides are equal by chance that the right joins are seldom found. */
export const MOST_PARTS = 250;
/** Sets of sheets that are tried for having just the order's area. */
export const MOST_SETS_TRIED = 20_000;
/** Each run has one temperature between these, in merit. */
export const COLDEST = 1;
export const HOTTEST = 2.2;
/** A run's length, from a fraction drawn by lot. Most orders want many short runs, and some a long one. */
export const movesInRun = (parts: number, lot: number): number => (parts * parts) / (0.03 + 2 * lot);
/** The chance that a move starts by breaking a block up, and that a block overlooks its partners. */
export const BREAK_CHANCE = 0.5;
export const BLINK = 0.03;
/** Two full sheets must be worth more than the one block that they could make. */
export const FULL_SHEET = 1.2;
