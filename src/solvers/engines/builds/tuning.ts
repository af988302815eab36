/** Past this many parts, a beam that there is time for seldom finds what the other engines miss. Stacks need a bit each. */
export const MOST_PIECES = 30;
/** Fillings are matched by trying them together, which grows with a power of the number of sheets. */
export const MOST_SHEETS = 4;
/** On one sheet. Each set of them has a beam of its own. */
export const MOST_DEFECTS = 4;
/** Sets of sheets: how many are listed, and how many of those are searched. */
export const MOST_SETS_TRIED = 2000;
export const MOST_TARGETS = 12;

/** The first pass takes about a millisecond. Time grows with the square of the width. */
export const FIRST_WIDTH = 32;
export const WIDENING = 2;
export const MOST_WIDTH = 32_768;
/** In all the beams of a pass, at about 300 bytes each. */
export const MOST_KEPT = 1_000_000;
/** With several sheets: how many fillings of the first are followed up, and how widely. Together they take about as long as the pass. */
export const firstSheetsTried = (width: number): number => Math.min(width / 4, 48);
export const widthForRest = (width: number): number => Math.max(FIRST_WIDTH / 2, width / 8);

/** Under most-value: how many parts a sheet may hold, and how many sums a table of what fits round a build may take. */
export const MOST_ON_SHEET = 80;
export const MOST_TYPES = 100;
export const MOST_TABLE_SUMS = 4e8;
export const MOST_TABLE_STEPS = 1e6;
/** Prices on parts are sought for this many rounds, or until their tables have taken this many sums. */
export const PRICE_ROUNDS = 60;
export const MOST_PRICE_SUMS = 2e8;
export const PRICE_SLOWING = 0.85;
/** The better builds of one size that are put to the checker, which refuses few. */
export const MOST_CHECKED = 20;

export const STEPS_PER_BUILD = 20;
export const STEPS_PER_KEPT = 150;
export const STEPS_PER_BEAM = 300;
export const STEPS_PER_LOOKUP = 50;
export const STEPS_PER_CHECK = 10_000;
export const STEPS_PER_COVER_PAUSE = 10_000;
export const STEPS_BETWEEN_LOOKS = 10_000;
