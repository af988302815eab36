/*
 * A partial plan is summed up by its front: the open strip and the open row of its last sheet.
 *
 *        |        |              |
 *        |        +------+       |  ROW_TOP
 *        | closed | open |       |
 *        | strips +------+----+  |  ROW_BOTTOM
 *        |        |closed rows|  |
 *        +--------+-----------+--+
 *        STRIP_LEFT  ROW_END  STRIP_RIGHT
 *
 * STRIP_RIGHT and ROW_TOP are the nearest places where the cuts can go, and move as parts are added.
 * Fronts lie side by side in a Float64Array; these are the offsets of their fields.
 */

/** Lower is better. */
export const SCORE = 0;
/** The score without the open sheet's used area and the waste still to come. */
export const BASE = 1;
/** An index into the problem's frames, or -1 before the first sheet. */
export const FRAME = 2;
export const STRIP_LEFT = 3;
export const STRIP_RIGHT = 4;
/** Where the longest closed row ends. */
export const LONGEST_ROW = 5;
/** 1 if the strip may end right there; 0 if a shorter row would then leave waste that is too thin. */
export const MAY_END_AT_ROW = 6;
export const RIGHT_LIMIT = 7;
export const ROW_BOTTOM = 8;
export const ROW_TOP = 9;
/** Where the tallest part that stands on the row's bottom ends. */
export const TALLEST_CELL = 10;
export const MAY_END_AT_CELL = 11;
export const LEAST_TOP = 12;
export const TOP_LIMIT = 13;
export const ROW_END = 14;
/** Where the last cell starts, and 1 if its part hangs from the row's top. */
export const CELL_LEFT = 15;
export const IS_LIFTED = 16;
/** Totals over the whole partial plan. `SPENT` is the area of its closed sheets. */
export const VALUE = 17;
export const COST = 18;
export const SPENT = 19;
export const PLACED_AREA = 20;
/** Not 0 after a cell with two parts: the front then sits out one layer, and earns this when it has. */
export const OWED = 21;
/** 1 if the next part of the last one's chain is of the same size. */
export const HAS_TWIN = 22;
/** What the open sheet's defects add to the score. */
export const FOR_DEFECTS = 23;
/** The counted defects of its closed sheets. */
export const DEFECTS_PASSED = 24;
export const FIELDS = 25;

/** Where the next cell goes. */
export const SAME_ROW = 0;
export const NEW_ROW = 1;
export const NEW_STRIP = 2;
/** Plus the index of the frame. */
export const NEW_SHEET = 3;
