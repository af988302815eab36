import type { Job } from "../../core/job.ts";
import { unmarked } from "../../core/offcuts.ts";
import type { Layout } from "../../core/plan.ts";
import type { Pausable, Search, SearchContext } from "../method.ts";
import type { Incumbent } from "../runtime/incumbent.ts";
import { aside, within } from "../runtime/sub-search.ts";
import type { Random } from "../shared/random.ts";

const SETUP_STEPS = 30_000;

export interface Brief {
  readonly job: Job;
  readonly start?: readonly Layout[];
  readonly seconds: number;
  /** They share the time, and each starts from the plan before. */
  readonly searches: readonly Search[];
}

/** Solves a small job on the side. Unlike `aside` it counts the setting up, and stops at a proof, whatever the ties. */
export function* briefly(
  context: SearchContext,
  random: Random,
  { searches, start, ...brief }: Brief,
): Pausable<Incumbent> {
  function* search(own: SearchContext): Pausable {
    for (const [index, each] of searches.entries()) {
      if (own.budget.spend(SETUP_STEPS)) yield;
      if (own.isOptimal()) return;
      yield* within(own, own.budget.secondsLeft / (searches.length - index), promptly(each));
    }
  }
  const alone = { ...context, lane: 0, lanes: 1, seed: random.below(2 ** 30) };
  return yield* aside(alone, { ...brief, search, start: start?.map(unmarked) });
}

/** Asks for a pause as soon as the time is up, as a lane's slice may be longer than the whole search. */
function promptly(search: Search): Search {
  return (context) => {
    const { budget } = context;
    const spendAll = budget.spend;
    let nextLook = 0;
    let isOver = false;
    budget.spend = (steps) => {
      if (budget.steps >= nextLook) {
        nextLook = budget.steps + SETUP_STEPS;
        isOver = context.best() !== null && (budget.secondsLeft === 0 || context.isOptimal());
      }
      return spendAll(steps) || isOver;
    };
    return untilProven(context, search(context));
  };
}

function* untilProven(context: SearchContext, steps: Pausable): Pausable {
  while (!context.isOptimal() && !steps.next().done) yield;
}
