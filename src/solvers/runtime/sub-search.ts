import type { Job } from "../../core/job.ts";
import type { Layout } from "../../core/plan.ts";
import { LaneBudget, STEPS_PER_WORK, type Budget } from "./budget.ts";
import type { Candidate, Pausable, Search, SearchContext } from "../method.ts";
import { contextFor } from "./context.ts";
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
  const secondsUsed = (): number => context.budget.secondsUsed - started;
  const budget = budgetOn(context.budget, secondsUsed, () => allowed);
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
  yield* within(contextFor(incumbent, context, { onBetter: (_, offered) => onBetter?.(offered) }), seconds, search);
  return incumbent;
}

/** Solves what these layouts leave of the job, and offers each better plan of that behind them. */
export function behind(context: SearchContext, kept: readonly Layout[], rest: Aside): Pausable<Incumbent> {
  return aside(context, { ...rest, onBetter: (found) => context.offer([...kept, ...found]) });
}

interface Brief {
  readonly work: number;
  /** How much further a search may run while it has no plan. */
  readonly overtime: number;
  readonly isEnough?: (best: Candidate) => boolean;
}

/** Solves a job at one go, with no pause and no check. Repeatable, as it counts work and reads no clock. */
export function solveAtOnce(job: Job, search: Search, { work, overtime, isEnough }: Brief): Incumbent {
  const incumbent = new Incumbent(job);
  const clock = new LaneBudget({ work }, () => 0);
  const isOver = (): boolean =>
    incumbent.best
      ? clock.isWorkSpent || isEnough?.(incumbent.best) === true
      : clock.steps > STEPS_PER_WORK * (work + overtime);
  const budget = budgetOn(
    clock,
    () => clock.secondsUsed,
    () => clock.secondsAllowed,
  );
  budget.spend = (steps) => (clock.spend(steps), isOver());
  const steps = search(contextFor(incumbent, { seed: 1, lane: 0, lanes: 1, budget }));
  while (!steps.next().done && !isOver());
  return incumbent;
}
