/** What each piece of work is charged, in the budget's steps, so that a work limit follows the time taken. */
export const STEPS_PER_HEAD = 1;
export const STEPS_PER_PLACEMENT = 6;
export const STEPS_PER_BATCH = 400;
export const STEPS_TO_START = 30;
export const STEPS_PER_ITEM_OFFERED = 300;
export const STEPS_PER_ROUND = 100;
export const STEPS_PER_ITEM = 3;

/** The first round only dives. Each later one may search this many times as long, up to the most. */
export const EFFORT_GROWTH = 4;
export const LEAST_STEPS_PER_STRIP = 500;
export const MOST_STEPS_PER_STRIP = 80_000;

/** Waste, as a share of the plate's height squared, that every rank starts with, so that large items go first. */
export const RANK_OFFSET = 0.01;

/** Past this, as in a strip of thousands of tiny parts, a node keeps only its best child. */
export const MOST_LIVE_NODES = 20_000;

/** Stacks in a batch. More give a strip more choice, but its tree then outgrows the steps that it may take. */
export const FEWEST_STACKS = 8;
export const MOST_STACKS = 19;
/** In a perturbed draw, this share of the stacks offer fewer than `SHORT_OFFER` items. */
export const SHORT_SHARE = 0.15;
export const SHORT_OFFER = 4;
/** Keeps the cost of a draw, and of a node, bounded in a job of thousands of stacks. */
export const MOST_CANDIDATES = 96;
