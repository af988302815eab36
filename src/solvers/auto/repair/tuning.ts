/** A quick round gives the first plan, and a longer one looks for a smaller or a cheaper change. */
export const EFFORTS = [1, 16];

/** The work for one solve at effort 1. It grows with what is planned, and keeps the quick round free of a wait. */
export const WORK = { duePart: 100, leftover: 500, ring: 1000, newSheets: 1000, window: 1200, sheet: 2000, tail: 3000 };
/** A search that has no plan yet may run this far past its limit, as a late repair is better than none. */
export const MOST_WORK_FOR_A_PLAN = 400_000;

/** With more damaged sheets than this, they are planned anew together: a new sheet for each would be a waste. */
export const MOST_SHEETS_ONE_BY_ONE = 4;
/** How many sheets are planned anew together before all later ones are, which moves far more parts. */
export const SPANS = [2, 4];
/** How many strips are planned anew to take a part that has fallen behind. More would move more than they save. */
export const STRIP_RUNS = [1, 2];
/** To let another stack fall behind moves a sheet of parts, so it must delay no more than this share of the area. */
export const TRADE_BELOW = 0.7;
/** Where stacks leave the choice, a repair would sooner move this many parts than take one more sheet. */
export const MOVES_PER_SHEET = 100;
/** A solve with less work has no time for more than the tree search. */
export const LEAST_WORK_FOR_BUILDS = 5000;
/** Leftovers that are large enough and still take nothing, before the search gives up. Each costs a solve. */
export const MOST_MISSES = 24;
/** Of one part, for the room that a defect leaves. A part may have no limit of its own. */
export const MOST_SPARE_COPIES = 50;
