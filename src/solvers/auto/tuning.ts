/** Past these numbers of parts, an engine that places them one by one is too slow for the whole job. */
export const MOST_FOR_GREEDY = 3000;
export const MOST_FOR_WHOLE = 6000;
/** Below this quantity per part, or this many in all, rounding leaves most of the order to the other engines. */
export const LEAST_MEAN_COPIES = 9;
export const LEAST_FOR_SERIES = 150;
/** Up to this many parts, a moment of ruin and recreate comes before the bound, as it may end an easy job. */
export const MOST_FOR_QUICK_TRY = 300;
/** Past this many parts the tree search leads, and ruin and recreate stays close to the best plan. */
export const LARGE_OVER = 130;
/** Shares of the whole time: for the bound, and for patterns. */
export const FREE_BOUND_SHARE = 0.08;
export const PATTERNS_SHARE = 0.7;
/** At most, for the bound of a flawed sheet without its caps. */
export const UNCAPPED_SHARE = 0.7;
/** The same for one turn on the whole job. A beam's width grows with its time per part. */
export const BEAM_TURN = 0.12;
export const LARGE_BEAM_TURN = 0.3;
export const RUIN_TURN = 0.08;
/** Over many sheets of few parts each, the linear programme is near the truth: it proves, and its dives save sheets. */
export const SPREAD = { leastSheets: 8, mostPartsEach: 18, boundShare: 0.25 };
/** How the turns share the time, where a window's is 1. Only ruin and recreate aims at taking a whole sheet away. */
export const SHARES = {
  value: { beam: 8, ruin: 2 },
  fewerSheets: { beam: 1, ruin: 8 },
  lessWaste: { beam: 4, ruin: 2 },
};
/** Beside those, while a plan without waste may exist and would cost less. */
export const TILING_SHARE = 3;
/** Now and then it aims at the last strip instead, which empties a sheet bit by bit. */
export const COST_AIM_CHANCE = 0.85;
export const LOW_HEAT = 0.15;
/** A window's size, which grows with the time that a plan takes to offer. */
export const BEAM_WINDOW = { parts: 55, seconds: 0.06 };
export const RUIN_WINDOW = { parts: 50, seconds: 0.04 };
/** About how long it takes to tidy, check and pass on a plan. */
export const OFFER_SECONDS_PER_PART = 5e-6;

/** In seconds, by the number of parts: a small order gains nothing from long turns. */
export const secondsForQuickTry = (parts: number): number => Math.min(0.05, 0.001 * parts);
export const secondsForQuickTiling = (parts: number): number => Math.min(0.15, 0.002 * parts);
export const longestTurn = (parts: number): number => 0.002 * parts ** 2 + 0.02;
/** What is spent on ties once the cost is proven. */
export const MOST_SECONDS_FOR_TIES = 0.25;
export const secondsForTies = (parts: number): number => Math.min(MOST_SECONDS_FOR_TIES, 0.004 * parts);
