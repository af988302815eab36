/** The share of the sheets that the items are expected to cover, when the number of sheets is left to us. */
export const EXPECTED_UTILISATION = 0.7;
/** Each further sheet is a whole solve more, and a model that still has no solution more likely lacks bins. */
export const MOST_SHEETS_ADDED = 3;

/** How many items the first window is offered. Each later pass offers half as many again. */
export const FIRST_OFFER = 4;
export const GROWTH = 1.5;
/** U before any plan has one. */
export const FIRST_ESTIMATE = 0.7;

/** In sheets. Less than one keeps a window's model small enough to solve in its share of the time. */
export const DEFAULT_WINDOW = 0.6;
/** Of two fillings with the same items, the narrower leaves more for the next window. */
export const TIE_BREAK = 0.01;

/** A model is solved to within this share of a sheet's width. */
export const GAP = 0.001;
/** U gains less with each solve, and each takes half of the time that is left. */
export const MOST_ESTIMATES = 6;
/** The share of the limit that a pass may plan to spend. The rest is for its overruns, and for larger models. */
export const FIRST_SHARE = 0.7;
export const LATER_SHARE = 0.8;

/* What HiGHS does, in the budget's steps. It reports only its simplex iterations, so the rest goes by the model's size. */
export const STEPS_PER_NONZERO_READ = 3000;
export const STEPS_PER_ROW_AND_ITERATION = 24;
export const STEPS_PER_ROW_AND_LOOK = 60;
/** The first solutions are poor, and better ones cost less than the further windows that poor ones would take. */
export const LEAST_ITERATIONS = 2500;
