/** A quick round gives the first plan, and a longer one looks for a smaller or a cheaper change. */
export const EFFORTS = [1, 16];

/** The work for one solve at effort 1. It grows with what is planned, and keeps the quick round free of a wait. */
export const WORK = { leftover: 500, ring: 1000, newSheets: 1000, window: 1200, sheet: 2000, tail: 3000 };
/** A search that has no plan yet may run this far past its limit, as a late repair is better than none. */
export const MOST_WORK_FOR_A_PLAN = 400_000;

/** With more damaged sheets than this, they are planned anew together: a new sheet for each would be a waste. */
export const MOST_SHEETS_ONE_BY_ONE = 4;
/** How many sheets are planned anew together before all later ones are, which moves far more parts. */
export const SPANS = [2, 4];
/** Leftovers that are large enough and still take nothing, before the search gives up. Each costs a solve. */
export const MOST_MISSES = 24;
/** Of one part, for the room that a defect leaves. A part may have no limit of its own. */
export const MOST_SPARE_COPIES = 50;
