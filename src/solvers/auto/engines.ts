import { quickProof, searchForBound } from "../bounds/index.ts";
import { searchByBeam } from "../engines/beam/search.ts";
import { BUILDS } from "../engines/builds/features.ts";
import { EXACT } from "../engines/exact/features.ts";
import { searchExactly } from "../engines/exact/search.ts";
import { RUIN } from "../engines/ruin/features.ts";
import type { Pausable, SearchContext } from "../method.ts";
import { takes } from "../model/features.ts";
import { orderOf } from "../model/order.ts";
import { within } from "../runtime/sub-search.ts";
import { hasStacks } from "../shared/equal-sheets.ts";
import { searchFreeOrder } from "./free-order.ts";
import { Rework } from "./rework/rework.ts";
import * as shares from "./shares.ts";
import { Shortfall } from "./shortfall.ts";
import { searchSmallJob } from "./small-job.ts";
import { hasChoiceOfStock, StockChoice } from "./stock/choice.ts";
import { Resumed, takeTurns, type Turn } from "./turns.ts";

/** Shares a lane among the engines that take the job, which has one material and no pins or grain groups. */
export function* searchByEngines(context: SearchContext): Pausable {
  const { job, budget, lane, lanes } = context;
  if (takes(EXACT, job)) {
    yield* searchExactly(context);
    // On a grid that it had to round, it ends without a proof.
    if (lane > 0 || context.isOptimal()) return;
  }
  const isFree = takes(RUIN, job);
  const others = turnsBeside(context);
  const rest = 1 - others.reduce((sum, { share }) => sum + share, 0);
  const main = new Resumed(context, rest, isFree ? searchFreeOrder : searchByBeam);
  // Bounds must not hold up the first plan.
  while (!context.best() && !main.isDone) yield* main.take();
  context.prove(quickProof(job));
  if (!isFree && lane === lanes - 1) yield* within(context, shares.BOUND * budget.secondsAllowed, searchForBound);
  yield* takeTurns(context, [main, ...others, ...turnsOnPlan(context, others.length > 0 && lanes > 1)]);
  // What is left are ties.
  while (!main.isDone) yield* main.take(1);
}

/** The builds run on the first lanes, which start soonest, and see only one another. */
function turnsBeside(context: SearchContext): Turn[] {
  const lanes = shares.lanesForBuilds(context.lanes);
  if (context.lane >= lanes || !takes(BUILDS, context.job)) return [];
  const own = { ...context, lanes, share: () => undefined, received: () => [] };
  return [new Resumed(own, shares.BUILDS[context.lanes === 1 ? "alone" : "besideOthers"], searchSmallJob)];
}

function turnsOnPlan(context: SearchContext, isForBuilds: boolean): Turn[] {
  const { job, lane } = context;
  const isBusy = isForBuilds || (hasStacks(job) && orderOf(job).parts > shares.MOST_STACKED_FOR_REWORK);
  return [
    ...(hasChoiceOfStock(job) && !isForBuilds ? [new StockChoice(context)] : []),
    ...(job.goal === "least-stock" && lane === 0 ? [new Shortfall(context)] : []),
    new Rework(context, shares.REWORK[isBusy ? "onBusyLane" : job.goal]),
  ];
}
