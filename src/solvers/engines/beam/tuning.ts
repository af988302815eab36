/** Short passes teach the guide and give early plans, until they have had this share of the time. */
export const WARM_UP_SHARE = 0.14;
/** Each is this much wider than the last. Past this width they drop what cannot beat the best plan. */
export const WIDENING = 2.2;
export const PRUNES_FROM_WIDTH = 2000;
/** Of the time that is left, what a long pass takes, and then the passes over the plan's end. */
export const LONG_PASS_SHARE = 0.5;
export const ENDINGS_SHARE = 0.55;
export const ENDINGS_PER_ROUND = 10;
/** In cells. An ending is short enough for a far wider beam than the whole plan allows. */
export const SHORTEST_ENDING = 12;
export const LONGEST_ENDING = 110;
/** The weights of the guide's `Aim`. After so many passes they vary widely, so as not to find the same plans. */
export const PROGRESS = 1.2;
export const BULK = 0.25;
export const BALANCE = 0.8;
export const PLAIN_PASSES = 16;
/** Caps the width, so that all lanes together hold under 1 GB. */
export const BYTES_PER_LANE = 240e6;
/** How many sheets of a rack are tried, and cells for the first plan, before a layer that stays empty tries all. */
export const SHEETS_AHEAD = 8;
export const HASTY_CELLS = 64;
/** The last parts teach nothing: there is little choice, and no gap needs filling. */
export const LEARNED_SHARE = 0.85;
export const LEARNING_RATE = 0.2;
export const LAYERS_PER_UPDATE = 16;
/** Damps the update of a shape that was seldom seen. A whole layer weighs 1. */
export const PRIOR_WEIGHT = 0.02;
/** Keeps one node that is far ahead from taking all of a layer's weight. */
export const MOST_LOG_WEIGHT = 6;
/** Among very many defects, the ways round them are too many to try. */
export const MOST_TRIES = 150;
/** Asking which parts fit cannot pause, and a sheet of a thousand defects makes each question slow. */
export const MOST_LOOKS = 200_000_000;
