import { withGroups } from "../../../core/grain.ts";
import type { Job } from "../../../core/job.ts";
import type { Layout } from "../../../core/plan.ts";
import { remainderOf } from "../../../core/remainder.ts";
import { hasParts } from "../../../core/cut-tree/tree.ts";
import { quickProof, searchForBound } from "../../bounds/index.ts";
import type { Pausable, Search, SearchContext } from "../../method.ts";
import { isValidOffer } from "../../runtime/incumbent.ts";
import { aside, within } from "../../runtime/sub-search.ts";
import { withBlanks, type BlankJob } from "./blanks.ts";
import { expanded, withoutBlanks } from "./expand.ts";
import { narrowings } from "./narrowings.ts";

/** Shares of the time that is left when each step begins. */
const SHARES = { first: 0.08, bound: 0.05, probe: 0.4, mend: 0.3 };

/**
 * Plans each grain group as one blank, which is then cut into its fronts. That narrows the problem, so what `search`
 * proves is dropped, and bounds come from the job without its groups.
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
  const first = yield* solve(narrow.at(0) ?? blankJob, SHARES.first);
  // Where no set can be cut under the rules, that is a plan too.
  if (!context.best()) context.offer([]);
  // Other materials are waiting for their first plan.
  yield;
  const ungrouped = withGroups(context.job, []);
  context.prove(quickProof(ungrouped));
  yield* within({ ...context, job: ungrouped }, SHARES.bound * context.budget.secondsLeft, searchForBound);

  let best = yield* solve(blankJob, SHARES.probe, narrow.length === 0 ? first : undefined);
  const isStuck = (layout: Layout): boolean => expand(layout) === null;
  if (!best.some(isStuck)) best = yield* solve(blankJob, 0.8, best);
  const kept = best.filter((layout) => !isStuck(layout));
  if (kept.length > 0 && kept.length < best.length) {
    for (const each of narrow) yield* solve(remainderOf(each, kept), SHARES.mend / narrow.length, undefined, kept);
  }
  const last = narrow.length > 0 ? narrow.toReversed() : [blankJob];
  for (const [index, each] of last.entries()) {
    yield* solve(each, 1 / (last.length - index), each === blankJob ? best : each === narrow[0] ? first : undefined);
  }

  /** Offers each better plan of `job` after the layouts `kept`, and gives the best, still with its blanks. */
  function* solve(
    job: Job,
    share: number,
    start?: readonly Layout[],
    kept: readonly Layout[] = [],
  ): Pausable<readonly Layout[]> {
    const { budget, seed, lane } = context;
    if (context.best() && (context.isOptimal() || budget.secondsLeft === 0)) return start ?? [];
    // Lanes hear only of finished plans, so each runs a whole search from a seed of its own.
    const alone = { ...context, lane: 0, lanes: 1, seed: seed + lane };
    const steps = aside(alone, {
      ...{ job, start, search, seconds: share * budget.secondsLeft },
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
