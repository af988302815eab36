/** The work for one leftover. */
export const LEFTOVER_WORK = 200;
/** Plans on the way are filled while that has taken no more than this share of the time. */
export const FILLING_SHARE = 0.1;
/** The most of a time limit that is kept back for filling the last plan. */
export const MOST_RESERVE = 0.2;
/** A plan of up to this many ordered parts is also laid out anew around its extras. */
export const MOST_PARTS_TO_REPACK = 40;
/** Of the limit, and in seconds. */
export const REPACK = { share: 0.1, most: 0.3 };
/** A few slices, so that the last plan leaves its lane in time. */
export const LEAST_RESERVE_SECONDS = 0.06;
/** A long filling shows how far it has come this often. */
export const SECONDS_BETWEEN_OFFERS = 0.3;
