import { searchByBeam } from "../engines/beam/search.ts";
import { searchForBound } from "../bounds/index.ts";
import type { Pausable, Search, SearchContext } from "../method.ts";
import { searchGreedyPatterns } from "../engines/patterns/first-plan.ts";
import { searchByPatterns } from "../engines/patterns/search.ts";
import { searchByRuin, searchGreedily } from "../engines/ruin/search.ts";
import { TILING } from "../engines/tiling/features.ts";
import { searchByTiling } from "../engines/tiling/search.ts";
import { PATTERNS } from "../engines/patterns/features.ts";
import { takes } from "../model/features.ts";
import { Random } from "../shared/random.ts";
import type { Job } from "../../core/job.ts";
import { withoutLastStrip } from "../../core/offcuts.ts";
import { remainderOf } from "../../core/remainder.ts";
import { flawedSheets } from "../model/stock.ts";
import { behind, within } from "../runtime/sub-search.ts";
import { Resumed, takeTurns, type Turn } from "./turns.ts";
import { Windows } from "./windows.ts";
import * as tuning from "./tuning.ts";

/** No engine wins on every order, and each improves on the others' plans, so they take turns. */
export function* searchFreeOrder(context: SearchContext): Pausable {
  const { budget, job, lane, lanes } = context;
  const random = new Random(context.seed, lane);
  const seconds = budget.secondsLeft;
  const isForValue = job.goal === "most-value";
  const ordered = job.parts.reduce((sum, { quantity }) => sum + (quantity ?? tuning.MOST_FOR_WHOLE), 0);
  yield* firstPlan(context, ordered);

  const pieces = isForValue ? (context.best()?.measures.parts ?? 0) : ordered;
  const isHuge = pieces > tuning.MOST_FOR_WHOLE;
  const isSeries = pieces >= tuning.LEAST_FOR_SERIES && pieces / job.parts.length >= tuning.LEAST_MEAN_COPIES;
  const once = (time: number, search: Search): Pausable => onWholeJob(context, random, time, search);
  if (pieces <= tuning.MOST_FOR_QUICK_TRY) yield* once(tuning.secondsForQuickTry(pieces), searchByRuin("cost", 1));
  if (takes(TILING, job)) yield* once(tuning.secondsForQuickTiling(pieces), searchByTiling);
  const isSpread = isSpreadOut(context, pieces);
  if (lane === lanes - 1)
    yield* once((isSpread ? tuning.SPREAD.boundShare : tuning.FREE_BOUND_SHARE) * seconds, searchForBound);
  const needsPatterns = isHuge || (isSeries && !isForValue);
  if (takes(PATTERNS, job) && (needsPatterns || (isSpread && lane % 2 === 0))) {
    const share = needsPatterns || lanes > 1 ? tuning.PATTERNS_SHARE : tuning.PATTERNS_SHARE / 2;
    yield* once(share * seconds, searchByPatterns(finishRemainder));
  }

  yield* takeTurns(context, turnsFor(context, random, pieces, seconds), tuning.OFFER_SECONDS_PER_PART * pieces);
  if (context.isOptimal() && !isForValue && pieces <= tuning.MOST_FOR_GREEDY)
    yield* within(context, tuning.secondsForTies(pieces), searchByRuin("strip", 0.5));
}

function isSpreadOut(context: SearchContext, pieces: number): boolean {
  const sheets = context.best()?.measures.sheets ?? 0;
  return (
    countsOnlyCost(context.job) && sheets >= tuning.SPREAD.leastSheets && pieces <= tuning.SPREAD.mostPartsEach * sheets
  );
}

function countsOnlyCost({ goal, rules }: Job): boolean {
  return goal === "least-stock" && rules.offcuts !== "last-strip";
}

/** Greed fills the sound sheets. The tree search, which is quicker among defects, takes what is left. */
function* firstPlan(context: SearchContext, ordered: number): Pausable {
  const { job } = context;
  const flawed = flawedSheets(job);
  const sheets = job.sheets.filter(({ id }) => !flawed.has(id));
  const search = ordered > tuning.MOST_FOR_GREEDY ? searchGreedyPatterns : searchGreedily;
  if (flawed.size === 0) yield* search(context);
  else if (sheets.length > 0) yield* behind(context, [], { job: { ...job, sheets }, seconds: 0, search });
  if (context.best()) yield;
  if (flawed.size === 0) return;
  const kept = (context.best()?.layouts ?? []).map(withoutLastStrip);
  const rest = remainderOf(job, kept);
  if (rest.parts.length > 0 || !context.best())
    yield* behind(context, kept, { job: rest, seconds: 0, search: searchByBeam });
}

function turnsFor(context: SearchContext, random: Random, pieces: number, seconds: number): Turn[] {
  const { job, budget } = context;
  const windows = new Windows(context, random);
  const scale = 1 + 10 * (tuning.OFFER_SECONDS_PER_PART * pieces);
  const vary = (amount: number): number => amount * (0.5 + random.fraction());
  const isForCost = countsOnlyCost(job);
  const isLarge = pieces > tuning.LARGE_OVER;
  const aim = job.goal === "most-value" ? "value" : isForCost && !isLarge ? "fewerSheets" : "lessWaste";
  const whole = (share: number, search: () => Search): Pausable =>
    onWholeJob(context, random, Math.min(vary(share * seconds), tuning.longestTurn(pieces)), search());
  const ruin = (): Search => {
    const heat = tuning.LOW_HEAT + (isLarge ? 0 : random.fraction() * random.fraction());
    return searchByRuin(isForCost && random.fraction() < tuning.COST_AIM_CHANCE ? "cost" : "strip", heat);
  };
  const window = (size: typeof tuning.BEAM_WINDOW, search: Search): Pausable =>
    windows.improve(vary(size.parts * scale), Math.min(size.seconds * scale, budget.secondsLeft / 2), search);
  const beamTurn = isLarge ? tuning.LARGE_BEAM_TURN : tuning.BEAM_TURN;
  const ofWhole: Turn[] = [
    { share: tuning.SHARES[aim].beam, take: () => whole(beamTurn, () => searchByBeam) },
    { share: tuning.SHARES[aim].ruin, take: () => whole(tuning.RUIN_TURN, ruin) },
  ];
  return [
    ...(takes(TILING, job) ? [new Resumed(context, tuning.TILING_SHARE, searchByTiling)] : []),
    ...(pieces <= tuning.MOST_FOR_WHOLE ? ofWhole : []),
    { share: isLarge ? 2 : 1, take: () => window(tuning.BEAM_WINDOW, searchByBeam) },
    { share: 1, take: () => window(tuning.RUIN_WINDOW, searchByRuin("strip", 1)) },
  ];
}

/** Runs an engine with a new seed, until its time is up or the plan is proven. */
function* onWholeJob(context: SearchContext, random: Random, seconds: number, search: Search): Pausable {
  // The other lanes are at other turns, and would not understand this engine's notes.
  const alone = { ...context, seed: random.below(2 ** 30), share: () => undefined, received: () => [] };
  for (const pause of within(alone, seconds, search)) {
    if (context.isOptimal()) return;
    yield pause;
  }
}

function* finishRemainder(context: SearchContext): Pausable {
  const seconds = context.budget.secondsLeft;
  const isForStrip = context.job.rules.offcuts === "last-strip";
  yield* searchGreedily(context);
  if (isForStrip) yield* within(context, seconds / 2, searchByBeam);
  yield* searchByRuin(isForStrip ? "strip" : "cost", isForStrip ? 0.2 : 1)(context);
}
