import { withGroups } from "../../../core/grain.ts";
import { DEFAULT_RULES, type Job } from "../../../core/job.ts";
import { unmarked } from "../../../core/offcuts.ts";
import type { Layout } from "../../../core/plan.ts";
import { remainderOf } from "../../../core/remainder.ts";
import { hasParts } from "../../../core/cut-tree/tree.ts";
import { quickProof, searchForBound } from "../../bounds/index.ts";
import type { Pausable, Search, SearchContext } from "../../method.ts";
import { flawedSheets } from "../../model/stock.ts";
import { Incumbent, isValidOffer } from "../../runtime/incumbent.ts";
import { aside, within } from "../../runtime/sub-search.ts";
import { Random } from "../../shared/random.ts";
import { withBlanks, type BlankJob } from "./blanks.ts";
import { contracted } from "./contract.ts";
import { expanded, withoutBlanks } from "./expand.ts";
import { narrowings } from "./narrowings.ts";

/** Shares of the time that is left when each step begins. */
const SHARES = { first: 0.08, bound: 0.05, probe: 0.4, unstuck: 0.8, mend: 0.3, ungrouped: 0.3 };
const STEPS_PER_ROUND = 500_000;

/**
 * Plans each grain group as one blank, which is then cut into its fronts. That narrows the problem, so what `search`
 * proves is dropped, and bounds come from the job without its groups, and from the blanks' sizes.
 */
export function withGrain(search: Search): Search {
  return function* (context) {
    if (!context.job.grainGroups) return yield* search(context);
    const blanks = withBlanks(context.job);
    if (blanks.groups.size === 0) return yield* search({ ...context, job: withGroups(context.job, []) });
    yield* searchWithBlanks(context, blanks, search);
  };
}

function* searchWithBlanks(context: SearchContext, blanks: BlankJob, search: Search): Pausable {
  const expand = (layout: Layout): Layout | null => expanded(context.job, blanks.groups, layout);
  const { job: blankJob } = blanks;
  const narrow = narrowings(blanks);
  const random = new Random(context.seed, context.lane);
  const first = yield* solve(narrow.at(0) ?? blankJob, SHARES.first);
  // Where no set can be cut under the rules, that is a plan too.
  if (!context.best()) context.offer([]);
  // Other materials are waiting for their first plan.
  yield;
  const ungrouped = withGroups(context.job, []);
  context.prove(quickProof(ungrouped));
  // However its fronts are freed, a set covers its blank's outline. Only a defect could hide between two of them.
  if (flawedSheets(blankJob).size === 0) {
    const { kerf, trim, sheetsInOrder } = blankJob.rules;
    const { bound } = quickProof({ ...blankJob, rules: { ...DEFAULT_RULES, kerf, trim, sheetsInOrder } });
    context.prove({ bound });
  }
  yield* within({ ...context, job: ungrouped }, SHARES.bound * context.budget.secondsLeft, searchForBound);

  const isStuck = (layout: Layout): boolean => expand(layout) === null;
  const last = narrow.length > 0 ? narrow.toReversed() : [blankJob];
  do {
    let best = yield* solve(blankJob, SHARES.probe, narrow.length === 0 ? first : undefined);
    if (!best.some(isStuck)) best = yield* solve(blankJob, SHARES.unstuck, best);
    const kept = best.filter((layout) => !isStuck(layout));
    if (kept.length > 0 && kept.length < best.length) {
      for (const each of narrow) yield* solve(remainderOf(each, kept), SHARES.mend / narrow.length, undefined, kept);
    }
    for (const [index, each] of last.entries()) {
      yield* solve(each, 1 / (last.length - index), each === blankJob ? best : each === narrow[0] ? first : undefined);
    }
    yield* solveUngrouped();
    if (context.budget.spend(STEPS_PER_ROUND)) yield;
  } while (!context.isOptimal() && context.budget.secondsLeft > 0);

  /** What is proven without the groups holds with them, and a plan may keep them by chance. */
  function* solveUngrouped(): Pausable {
    const seconds = SHARES.ungrouped * context.budget.secondsLeft;
    if (context.isOptimal() || seconds === 0) return;
    const onBetter = (layouts: readonly Layout[]): void => {
      if (isValidOffer(context.job, layouts)) context.offer(layouts);
    };
    const start = context.best()?.layouts.map(unmarked);
    context.prove((yield* aside(alone(), { job: ungrouped, seconds, search, start, onBetter })).proof);
  }

  /** Lanes hear only of finished plans, so each runs whole searches from seeds of its own. */
  function alone(): SearchContext {
    return { ...context, lane: 0, lanes: 1, seed: random.below(2 ** 30) };
  }

  /** The better of a plan of a job with blanks, and of the plan in hand. */
  function startFor(job: Job, start?: readonly Layout[]): readonly Layout[] | undefined {
    const incumbent = new Incumbent(job);
    const inHand = context.best() && contracted(context.job, { ...blanks, job }, context.best()!.layouts);
    for (const layouts of [start, inHand]) if (layouts?.length) incumbent.considerOffer(layouts);
    return incumbent.best?.layouts.map(unmarked);
  }

  /** Offers each better plan of `job` after the layouts `kept`, and gives the best, still with its blanks. */
  function* solve(
    job: Job,
    share: number,
    start?: readonly Layout[],
    kept: readonly Layout[] = [],
  ): Pausable<readonly Layout[]> {
    const { budget } = context;
    if (context.best() && (context.isOptimal() || budget.secondsLeft === 0)) return start ?? [];
    const steps = aside(alone(), {
      ...{ job, search, seconds: share * budget.secondsLeft },
      start: kept.length === 0 ? startFor(job, start) : start,
      onBetter: (layouts) => offer([...kept, ...layouts]),
    });
    let step = steps.next();
    for (; !step.done; step = steps.next()) {
      yield;
      context.received();
    }
    return step.value.best?.layouts ?? [];
  }

  function offer(layouts: readonly Layout[]): void {
    const { job } = context;
    const cut = layouts.flatMap((layout) => expand(layout) ?? withoutBlanks(job, blanks.groups, layout) ?? []);
    const isUsed = ({ root }: Layout): boolean => hasParts(root);
    const needed = job.rules.sheetsInOrder ? cut.slice(0, cut.findLastIndex(isUsed) + 1) : cut.filter(isUsed);
    // Sheets that were planned apart, or left out, may break a rule on their order.
    if (isValidOffer(job, needed)) context.offer(needed);
  }
}
