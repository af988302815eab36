import type { Layout } from "../../core/plan.ts";
import type { Pausable, Search, SearchContext } from "../method.ts";
import { byMaterial } from "./by-material.ts";
import { searchByEngines } from "./engines.ts";
import { withExtras } from "./extras/search.ts";
import { withGrain } from "./grain/search.ts";
import { withOwnSheets } from "./own-sheets.ts";
import { aroundPins } from "./pins/search.ts";
import { placeableOnly } from "./placeable.ts";
import { withPlainRows } from "./plain-rows.ts";
import { tidyInSteps } from "./tidy/index.ts";

/** Enough for the budget to read the clock, and too little to use up a work limit. */
const STEPS_PER_TIDYING = 20_000;

export const searchAutomatically = withExtras(
  byMaterial(placeableOnly(withOwnSheets(aroundPins(withGrain(withPlainRows(tidied(searchByEngines))))))),
);

/** For a job of one material whose plans are counted, not cut. */
export const searchUntidily = aroundPins(withGrain(searchByEngines));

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
