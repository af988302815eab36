import { mapLeaves, wasteOf } from "../../core/cut-tree/tree.ts";
import type { Job } from "../../core/job.ts";
import { compareFigures } from "../../core/measures.ts";
import { unmarked } from "../../core/offcuts.ts";
import type { Layout } from "../../core/plan.ts";
import { quickProof } from "../bounds/index.ts";
import { searchByBuilds } from "../engines/builds/search.ts";
import { EXACT } from "../engines/exact/features.ts";
import { searchExactly } from "../engines/exact/search.ts";
import type { Pausable, SearchContext } from "../method.ts";
import { takes } from "../model/features.ts";
import { aside } from "../runtime/sub-search.ts";
import * as tuning from "./tuning.ts";

/** The builds go first, for long enough to prove a sheet whose caps allow few sets of parts. */
function secondsForBuildsFirst({ parts }: Job): number {
  const sets = parts.reduce((product, { quantity }) => product * ((quantity ?? Infinity) + 1), 1);
  return sets <= 5000 ? 1 : 0.05;
}

/** A small job goes to the builds too. */
export function* searchSmallJob(context: SearchContext): Pausable {
  const { job, budget, lane } = context;
  const builds = searchByBuilds(context);
  // Builds are weak where a sheet has defects and many parts, and there the exact search is strong.
  const isFlawed = job.goal === "most-value" && job.sheets[0].defects.length > 0;
  if (isFlawed && lane === 0 && takes(EXACT, withoutCaps(job))) {
    const until = budget.secondsUsed + secondsForBuildsFirst(job);
    while (budget.secondsUsed < until && !context.isOptimal() && !builds.next().done) yield;
    if (!context.isOptimal()) yield* searchWithoutCaps(context, tuning.UNCAPPED_SHARE * budget.secondsAllowed);
  }
  while (!context.isOptimal() && !builds.next().done) yield;
}

function withoutCaps(job: Job): Job {
  return {
    ...job,
    parts: job.parts.filter(({ quantity }) => quantity !== 0).map((part) => ({ ...part, quantity: null })),
  };
}

/** No plan beats the best one without caps. That one, less its copies too many, is often as good. */
function* searchWithoutCaps(context: SearchContext, seconds: number): Pausable {
  const { job } = context;
  const alone = { ...context, lane: 0, lanes: 1 };
  const onBetter = (layouts: readonly Layout[]): void => context.offer(layouts.map((layout) => capped(job, layout)));
  const { bound = Infinity } = quickProof(job);
  // Once it has more than the caps allow, it can give neither a bound nor a plan that keeps them.
  function* search(own: SearchContext): Pausable {
    const isOfUse = (): boolean => compareFigures(own.best()?.measures.value ?? 0, bound) <= 0 && !context.isOptimal();
    for (const steps = searchExactly(own); isOfUse() && !steps.next().done;) yield;
  }
  const { proof } = yield* aside(alone, { job: withoutCaps(job), seconds, search, onBetter });
  context.prove(proof);
}

function capped({ parts }: Job, layout: Layout): Layout {
  const left = new Map(parts.map(({ id, quantity }) => [id, quantity ?? Infinity]));
  const root = mapLeaves(unmarked(layout).root, (leaf) => {
    if (leaf.kind !== "part") return leaf;
    const copies = left.get(leaf.part)!;
    left.set(leaf.part, copies - 1);
    return copies > 0 ? leaf : wasteOf(leaf);
  });
  return { ...layout, root };
}
