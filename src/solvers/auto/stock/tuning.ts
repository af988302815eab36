/** Past this many parts the sets are too many. Ruin and recreate swaps sheets itself, so it needs help for fewer. */
export const MOST_PARTS = 130;
export const MOST_FREE_PARTS = 60;
/** How many choices are looked at for a list of sets, and how many sets of it are tried. */
export const MOST_VISITS = 20_000;
export const CHEAPEST_TRIED = 8;
export const ROOMIEST_TRIED = 24;
export const STEPS_PER_VISIT = 30;
/** A set's first try, in seconds. Each further one is longer. */
export const firstSeconds = (parts: number): number => 1e-4 * parts;
export const LENGTHENING = 1.6;
export const MOST_SECONDS = 0.4;
/** Added to the share of the order that a set left out, so that near misses do not get all the time. */
export const PATIENCE = 0.01;
