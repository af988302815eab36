import { searchByBeam } from "../beam/search.ts";
import { quickBound, searchForBound } from "../bounds/index.ts";
import { searchExactly } from "../exact/search.ts";
import type { Pausable, SearchContext } from "../method.ts";
import { within } from "../shared/sub-search.ts";
import { singleSheetRefusal } from "../single-sheet/refusal.ts";
import { tidy } from "../tidy/index.ts";
import { byMaterial } from "./by-material.ts";
import { isFreeOrder, searchFreeOrder } from "./free-order.ts";

const BOUND_SHARE = 0.02;

export const searchAutomatically = byMaterial(function* (outer: SearchContext): Pausable {
  const { job, meter } = outer;
  const context: SearchContext = { ...outer, offer: (layouts) => outer.offer(tidy(job, layouts)) };
  if (singleSheetRefusal(job) === null) return yield* searchExactly(context);
  context.prove({ bound: quickBound(job) });
  if (isFreeOrder(job)) return yield* searchFreeOrder(context);
  // The bound needs a plan to tell when it is done, and must not hold up the first one.
  let isBoundDue = context.lane === context.lanes - 1;
  const beam = searchByBeam(context);
  for (let isDone = false; !isDone;) {
    isDone = beam.next().done === true;
    if (!isDone) yield;
    if (!isBoundDue || !context.best()) continue;
    isBoundDue = false;
    yield* within(context, BOUND_SHARE * meter.secondsAllowed, searchForBound);
  }
});
