import type { Layout } from "../../core/plan.ts";
import { searchByBeam } from "../engines/beam/search.ts";
import { quickProof, searchForBound } from "../bounds/index.ts";
import { BUILDS } from "../engines/builds/features.ts";
import { searchExactly } from "../engines/exact/search.ts";
import { EXACT } from "../engines/exact/features.ts";
import { PATTERNS } from "../engines/patterns/features.ts";
import { RUIN } from "../engines/ruin/features.ts";
import { takes } from "../model/features.ts";
import { withGrain } from "./grain/search.ts";
import type { Pausable, Search, SearchContext } from "../method.ts";
import { aroundPins } from "./pins/search.ts";
import { within } from "../runtime/sub-search.ts";
import { besideBuilds } from "./small-job.ts";
import { tidyInSteps } from "./tidy/index.ts";
import { byMaterial } from "./by-material.ts";
import { searchFreeOrder } from "./free-order.ts";
import * as tuning from "./tuning.ts";

/** Enough for the budget to read the clock, and too little to use up a work limit. */
const STEPS_PER_TIDYING = 20_000;

export const searchAutomatically = byMaterial(aroundPins(withGrain(tidied(searchOneMaterial))));

/** For a job of one material whose plans are counted, not cut. */
export const searchUntidily = aroundPins(withGrain(searchOneMaterial));

function* searchOneMaterial(context: SearchContext): Pausable {
  if (takes(EXACT, context.job)) return yield* searchExactly(context);
  const isFree = takes(RUIN, context.job) && takes(PATTERNS, context.job);
  const search = isFree ? searchFreeOrder(context) : searchByBeam(context);
  // Bounds must not hold up the first plan.
  while (!context.best() && !search.next().done) yield;
  context.prove(quickProof(context.job));
  if (!isFree && context.lane === context.lanes - 1) {
    yield* within(context, tuning.BOUND_SHARE * context.budget.secondsAllowed, searchForBound);
  }
  if (!takes(BUILDS, context.job)) return yield* search;
  if (context.lane === context.lanes - 1) return yield* besideBuilds(context, search);
  // The tree search would hear of the builds' proof only at the end of its pass, which may be seconds away.
  const isOver = (): boolean =>
    !isFree && context.isOptimal() && context.budget.secondsUsed > tuning.MOST_SECONDS_FOR_TIES;
  while (!search.next().done && !isOver()) yield;
}

/** Tidies every plan. The first one also goes out as it is, and so does one that takes long to tidy. */
function tidied(search: Search): Search {
  return function* (context: SearchContext): Pausable {
    const { job } = context;
    const untidy: Pausable<readonly Layout[]>[] = [];
    const offer = (layouts: readonly Layout[]): void => {
      const tidying = tidyInSteps(job, layouts);
      const step = context.best() && tidying.next();
      if (step?.done) return context.offer(step.value);
      untidy.push(tidying);
      context.offer(layouts);
    };
    const steps = search({ ...context, offer });
    for (let isDone = false; !isDone;) {
      isDone = steps.next().done === true;
      if (!isDone || untidy.length > 0) yield;
      for (const tidying of untidy.splice(0)) {
        let step = tidying.next();
        for (; !step.done; step = tidying.next()) if (context.budget.spend(STEPS_PER_TIDYING)) yield;
        context.offer(step.value);
      }
    }
  };
}
