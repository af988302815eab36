/** Shares of the time. The job without its pins gives a bound and most of the sheets, and its own bound is quick. */
export const UNPINNED_SHARE = 0.15;
export const BOUND_SHARE = 0.03;
/** For the sheets that have no pin, which are most of a large plan. */
export const REST_SHARE = 0.3;
/** Rounds are short, since many recipes find more than a few long ones. */
export const ROUND_SHARE = 0.01;
export const MOST_ROUND_SECONDS = 0.15;
/** A round that plans every sheet, or every later one, takes this many times as long. */
export const LONG_ROUND = 4;
/** The most of a round that one leftover takes, as a sheet has several. */
export const FILL_SHARE = 0.4;
/** A whole sheet has more to choose from than a leftover. */
export const SHEET_TO_LEFTOVER_SECONDS = 3;

/** The long rounds are rare: once in so many the whole plan is made afresh, and once the sheets without pins. */
export const ROUNDS_PER_CYCLE = 16;
/** The latter comes early in a cycle, so that a short solve has one too. */
export const REST_ROUND = 3;
/** The search ends after so many rounds without a better plan. A larger plan has more to try. */
export const IDLE_ROUNDS = 40;
export const IDLE_ROUNDS_PER_PART = 2;

/** What a work limit is charged for a round and for setting up a job on the way, which no engine counts. */
export const ROUND_STEPS = 2000;
export const SETUP_STEPS = 50_000;
export const SETUP_STEPS_PER_PART = 100;

/** A pin has at most its own cuts and a tree for each first cut. Any count of them divides the second figure. */
export const MOST_BARE_TREES = 3;
export const TREE_CHOICES = 6;
/** A first plan leans a little to large parts, which are the hardest to place later. */
export const FIRST_POWER = 1.2;
/** A part that a pin waits for is worth this many others of its size. */
export const URGENCY = 8;

/** How often a round departs from the usual recipe, so that the search is not stuck with it. */
export const CHANCES = { formerTree: 0.15, byValue: 0.3, sparing: 0.3, lead: 0.4, leadInOrder: 0.5 };
/** A round opens few sheets, so that it is quick and the rest of a good plan stays. */
export const MOST_PINNED_SHEETS = 2;
export const MOST_OTHER_SHEETS = 3;
export const MOST_SHEETS_BEFORE_PIN = 2;
