import type { Job } from "../../core/job.ts";
import type { Layout } from "../../core/plan.ts";
import type { Budget } from "./budget.ts";
import type { Pausable, Search, SearchContext } from "../method.ts";
import { Incumbent } from "./incumbent.ts";

/** The same budget on a clock of its own. */
export function budgetOn(budget: Budget, secondsUsed: () => number, secondsAllowed: () => number): Budget {
  return {
    spend: (steps) => budget.spend(steps),
    get steps() {
      return budget.steps;
    },
    get secondsUsed() {
      return secondsUsed();
    },
    get secondsAllowed() {
      return secondsAllowed();
    },
    get secondsLeft() {
      return Math.max(0, secondsAllowed() - secondsUsed());
    },
  };
}

/** Runs a search that believes it has only this long. It is cut off once the time is up and there is a plan. */
export function* within(context: SearchContext, seconds: number, search: Search): Pausable {
  const started = context.budget.secondsUsed;
  const allowed = Math.min(seconds, context.budget.secondsLeft);
  const budget = budgetOn(
    context.budget,
    () => context.budget.secondsUsed - started,
    () => allowed,
  );
  const steps = search({ ...context, budget });
  while (!steps.next().done) {
    if (context.budget.spend(0)) yield;
    if (budget.secondsLeft === 0 && context.best()) return;
  }
}

export interface Aside {
  readonly job: Job;
  readonly seconds: number;
  readonly search: Search;
  /** A plan of that job to improve on. */
  readonly start?: readonly Layout[];
  /** Hears of each better plan of that job. They have not been checked yet. */
  readonly onBetter?: (layouts: readonly Layout[]) => void;
}

/** Solves another job on this lane alone, such as what is left of this one. Nothing that it proves leaves it. */
export function* aside(context: SearchContext, { job, seconds, search, start, onBetter }: Aside): Pausable<Incumbent> {
  const incumbent = new Incumbent(job);

  if (start) incumbent.considerOffer(start);
  const inner: SearchContext = {
    ...context,
    job,
    best: () => incumbent.best,
    offer: (layouts) => void (incumbent.considerOffer(layouts) && onBetter?.(layouts)),
    prove: (proof) => void incumbent.tighten(proof),
    isOptimal: () => incumbent.isOptimal,
    share: () => undefined,
    received: () => [],
  };
  yield* within(inner, seconds, search);
  return incumbent;
}
