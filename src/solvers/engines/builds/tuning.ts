/** Past this many sets of an order's parts, a beam that there is time for seldom finds what the other engines miss. */
export const MOST_PART_SETS = 2 ** 30;
export const MOST_PIECES = 48;
/** Stacked parts need a bit each. */
export const MOST_STACKED = 30;
/** Fillings are matched by trying them together, which grows with a power of the number of sheets. */
export const MOST_SHEETS = 5;
/** On one sheet. Each set of them has a beam of its own. */
export const MOST_DEFECTS = 5;
/** Sets of sheets: how many are listed, and how many may stay undecided in one pass. */
export const MOST_SETS = 2000;
export const MOST_TARGETS = 12;

/** The first pass takes about a millisecond. Time grows with the square of the width. */
export const FIRST_WIDTH = 32;
export const WIDENING = 2;
export const MOST_WIDTH = 2 ** 17;
/** In all the beams of all lanes, at about 450 bytes each. The beams of one number of parts take a share of what is left. */
export const MOST_KEPT = 800_000;
export const LEVELS_TO_SPARE = 8;
/** With several sheets: how many fillings of the first are followed up, and how widely. Together they take about as long as the pass. */
export const firstSheetsTried = (width: number): number => Math.min(width / 4, 48);
export const widthForRest = (width: number): number => Math.max(FIRST_WIDTH / 2, width >> 3);
/** With one sheet: the same for builds that fill its far end, and how much of the sheet those take. */
export const endsTried = (width: number): number => width / 8;
export const widthBeforeEnd = (width: number): number => Math.max(FIRST_WIDTH / 2, Math.round(3 * Math.sqrt(width)));
export const END_SHARES = { least: 0.25, most: 0.6 };
export const COVER_STEPS_PER_WIDTH = 10_000;
/** By how much of its area a part may count less in the ranking of an order's builds. */
export const WEIGHT_NOISE = 0.2;
export const FEW_TYPES = 10;

/** Under most-value: how many parts one sheet may hold, and how large a table of what fits round a build may be. */
export const MOST_ON_SHEET = 80;
export const MOST_TYPES = 100;
export const MOST_TABLE_CELLS = 3e6;
export const MOST_TABLE_STEPS = 1e6;
/** With more stages, a table that counts them is no lower. */
export const MOST_TABLE_STAGES = 3;
/** Prices on parts are sought for this many rounds, in no more than this share of the time that the passes have taken. */
export const PRICE_ROUNDS = 80;
export const PRICING_SHARE = 1.5;
export const PRICE_SLOWING = 0.85;
/** How many builds of the same parts are put to the checker, and how many plans it may refuse in one go. */
export const MOST_VARIANTS = 4;
export const MOST_REFUSALS = 20;

/** The shares by which sums of areas may be off, and by which a value or a waste must differ to count. */
export const SLACK = 1e-13;
export const VALUE_SLACK = 1e-11;
export const WASTE_SLACK = 2e-11;

export const STEPS_PER_JOIN = 6;
export const STEPS_PER_COPY = 25;
export const STEPS_PER_KEPT = 100;
export const STEPS_PER_BEAM = 300;
export const STEPS_PER_PASS = 5000;
export const STEPS_PER_LOOKUP = 20;
export const STEPS_PER_BARRED = 1000;
export const STEPS_PER_CHECK = 10_000;
export const STEPS_PER_PRICING = 10_000;
export const STEPS_PER_CELL = 8;
export const STEPS_BETWEEN_LOOKS = 10_000;
