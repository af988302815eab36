/** Deeper levels would gain next to nothing. */
export const MOST_STAGES = 8;
/** To stay near-linear, the first plan tries a pattern on this many sizes, and as many more if it could be the last. */
export const SIZES_TRIED = 3;
/** The simplex method's inverse is dense, with a row for each kind and each limited sheet. */
export const MOST_ROWS = 800;
/** Shares of the time that is left when each step begins. */
export const RELAXING_SHARE = 0.45;
export const ROUNDING_SHARE = 0.3;
export const DIVING_SHARE = 0.75;
export const FINISHING_SHARE = 0.5;
/** After so many dives without a gain, the other engines get the time. */
export const MOST_IDLE_DIVES = 1500;
/** The parts on the emptiest sheets that are handed to the finish in each of its turns, and the time that it gets. */
export const FINISH_PIECES = [80, 30];
export const PIECES_FINISHED_PER_SECOND = 100;
/** The effort on the whole order's programme. Its prices are smoothed (Wentges 1997). */
export const RELAXING = { ownShares: [0.3, 1], marks: 250 };
/** Once that programme saves a sheet, it is left when so many rounds gain less than this share of one. */
export const STALL = { rounds: 15, gain: 0.01 };
/** The effort at each step of a dive: so many rounds, and up to the most before the dive is given up. */
export const DIVING = { ownShares: [1], marks: 80, rounds: 3, mostRounds: 3 };
export const INSISTING = { ownShares: [0.5, 1], marks: 120, rounds: 6, mostRounds: 40 };
/** After a dive for fewer sheets has failed: how far the finish and the next dive go back, and what the finish gets. */
export const SHEETS_UNDONE = { forFinish: 2, least: 3, spread: 14 };
export const RESTART_CHANCE = 0.08;
export const MOST_PIECES_AFTER_DIVE = 100;
export const SECONDS_PER_PIECE_AFTER_DIVE = 0.001;
/** A dive stays short: a round prices only so many sizes, and a step fixes at least one sheet in so many. */
export const SIZES_PER_ROUND = 6;
export const STEPS_PER_DIVE = 16;
/** Each height of a pile of equal parts is one more item in a strip's knapsack. */
export const TALLEST_PILE = 4;
/** That knapsack keeps one load in each of so many stretches of its length, which bounds its work. */
export const STRETCHES = 200;
/** The table has a layer for each level, and a grid of at most so many steps along a side. */
export const MOST_TABLE_LEVELS = 4;
export const LONGEST_RULER = 4000;
/** It leaves to the strips a kind of which a sheet holds more. */
export const MOST_TABLE_COPIES = 1000;
/** It is asked in one of so many rounds, for about so many patterns. */
export const ROUNDS_PER_TABLE = 5;
export const OPENINGS = 20;
