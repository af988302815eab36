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
/** The share of the programme's own prices in those that patterns are sought at, until that finds none (Wentges 1997). */
export const OWN_SHARES = [0.3, 1];
/** A dive stays short: it prices only so much at each step, and a step fixes at least one sheet in so many. */
export const ROUNDS_PER_STEP = 3;
export const SIZES_PER_ROUND = 6;
export const STEPS_PER_DIVE = 16;
/** Each height of a pile of equal parts is one more item in a strip's knapsack. */
export const TALLEST_PILE = 4;
/** That knapsack keeps one load in each of so many stretches of its length, which bounds its work. */
export const STRETCHES = 200;
