import type { Job } from "../../core/job.ts";
import type { Layout } from "../../core/plan.ts";
import type { Meter } from "../meter.ts";
import type { Pausable, Search, SearchContext } from "../method.ts";
import { Standing } from "../standing.ts";

/** The same meter on a clock of its own. */
export function meterOn(meter: Meter, secondsUsed: () => number, secondsAllowed: () => number): Meter {
  return {
    spend: (steps) => meter.spend(steps),
    get steps() {
      return meter.steps;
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
  const started = context.meter.secondsUsed;
  const allowed = Math.min(seconds, context.meter.secondsLeft);
  const meter = meterOn(
    context.meter,
    () => context.meter.secondsUsed - started,
    () => allowed,
  );
  const steps = search({ ...context, meter });
  while (!steps.next().done) {
    if (context.meter.spend(0)) yield;
    if (meter.secondsLeft === 0 && context.best()) return;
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
export function* aside(context: SearchContext, { job, seconds, search, start, onBetter }: Aside): Pausable<Standing> {
  const standing = new Standing(job);

  if (start) standing.considerOffer(start);
  const inner: SearchContext = {
    ...context,
    job,
    best: () => standing.best,
    offer: (layouts) => void (standing.considerOffer(layouts) && onBetter?.(layouts)),
    prove: (proof) => void standing.tighten(proof),
    isOptimal: () => standing.isOptimal,
    share: () => undefined,
    received: () => [],
  };
  yield* within(inner, seconds, search);
  return standing;
}
