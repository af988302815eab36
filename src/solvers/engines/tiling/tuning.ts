/** With more parts, so many sides are equal by chance that the right joins are seldom found. */
export const MOST_PARTS = 250;
/** Sets of sheets that are tried for having just the order's area. */
export const MOST_SETS_TRIED = 20_000;
/** Each run has one temperature between these, in merit, and this many moves for each part squared. */
export const COLDEST = 1;
export const HOTTEST = 2.2;
export const MOVES_PER_PAIR = 10;
/** The chance that a move starts by breaking a block up, and that a block overlooks its partners. */
export const BREAK_CHANCE = 0.5;
export const BLINK = 0.03;
/** Two full sheets must be worth more than the one block that they could make. */
export const FULL_SHEET = 1.2;
