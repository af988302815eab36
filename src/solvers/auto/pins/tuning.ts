/** Shares of the time, for the job without its pins and then with defects in their place: to solve a small one, and for a bound. */
export const RELAXED_SHARES = [0.1, 0.5];
export const BOUND_SHARE = { ordered: 0.01, free: 0.04 };
/**
 * How the rest of the time is shared: for the whole plan, for the sheets without pins, and for a few sheets.
 * Where order matters, a change to one sheet is one to all that follow, so there is little but whole plans.
 */
export const SHARES = {
  ordered: { whole: 3, rest: 2, few: 4 },
  free: { whole: 3, rest: 4, few: 4 },
};
/** The longest turn of each kind, as a share of the time. */
export const TURNS = {
  ordered: { whole: 0.25, rest: 0.15, few: 0.08 },
  free: { whole: 0.35, rest: 0.25, few: 0.02 },
};
/** In seconds, by the number of parts: a small job gains more from many recipes than from a few long ones. */
export const longestTurn = (parts: number): number => 1e-4 * parts ** 2 + 0.005;

/** What a work limit is charged for a round and for setting up a job on the way, which no engine counts. */
export const ROUND_STEPS = 20_000;
export const SETUP_STEPS = 50_000;
export const SETUP_STEPS_PER_PART = 100;

/** A first plan leans a little to large parts, which are the hardest to place later. */
export const FIRST_POWER = 1.1;
/** What a part that a pin waits for is worth: the less, the better the packing, and the more often it comes too late. */
export const URGENCY = { usual: 1.5, firm: 8 };

/** How often a round departs from the usual recipe, so that the search is not stuck with it. */
export const CHANCES = {
  formerTree: 0.2,
  someStrips: 0.5,
  byValue: 0.3,
  sparing: 0.3,
  lead: 0.4,
  leadInOrder: 0.5,
  asDefects: 0.5,
};
/** A round opens few sheets, so that it is quick and the rest of a good plan stays. */
export const MOST_PINNED_SHEETS = 2;
export const MOST_OTHER_SHEETS = 3;
export const MOST_SHEETS_BEFORE_PIN = 2;
