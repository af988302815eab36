/** What each piece of work is charged, in the budget's steps, so that a work limit follows the time taken. */
export const STEPS_PER_CALL = 100;
export const STEPS_PER_CUT = 10;
export const STEPS_PER_CEILING = 4;
export const STEPS_PER_RANKING = 20;
export const STEPS_PER_MOVE = 4;
export const STEPS_PER_GUESS = 20;
/** A guess at how much of its grid a defective piece keeps. Below 1, so that cuts which free a clean piece win. */
export const DEFECTIVE_SHARE = 0.75;
/** Large plans are slow to check, so the work done has to grow by this factor between two early plans. */
export const OFFER_SPACING = 1.2;
