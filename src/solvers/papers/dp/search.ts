import type { Pausable, Search, SearchContext } from "../../method.ts";
import { layoutsOf } from "../../single-sheet/pattern.ts";
import { compileSheet } from "../../single-sheet/problem.ts";
import { IHDP, QHDP, type Variant } from "./discrete-sets.ts";
import { Draft } from "./draft.ts";
import { Recursion } from "./recursion.ts";
import { watcherOf } from "./watcher.ts";
import { OFFER_SPACING } from "./tuning.ts";

const LONGEST_SIDE = 2 ** 20;
/** Each part type can add four sets of sums, of a bit per grid step. This keeps them all under 50 MB. */
const MOST_STEPS_TIMES_PARTS = 1e8;

export const searchQhdp: Search = (context) => search(context, QHDP);
export const searchIhdp: Search = (context) => search(context, IHDP);

/** Both methods are heuristics, so this proves nothing. */
function* search(context: SearchContext, variant: Variant): Pausable {
  const { job, lane, budget } = context;
  if (lane > 0) return;
  const problem = compileSheet(job, Math.min(LONGEST_SIDE, Math.floor(MOST_STEPS_TIMES_PARTS / job.parts.length)));
  const recursion = new Recursion(problem, variant, budget);
  const draft = new Draft(recursion);
  if (context.trace) recursion.watcher = watcherOf(context.trace, recursion, draft, variant);
  let hasChanged = true;

  function* work(): Pausable {
    yield* draft.build(budget, () => (hasChanged = true));
    for (const piece of draft.pieces()) {
      if (!(yield* recursion.solve(piece))) return;
      hasChanged = true;
    }
  }

  // Any pause may be the last, so the plan so far is offered before it.
  let nextOffer = 0;
  for (const steps = work(); !steps.next().done; yield) {
    if (!hasChanged || budget.steps < nextOffer) continue;
    context.offer(layoutsOf(problem, draft.pattern()));
    hasChanged = false;
    nextOffer = budget.steps * OFFER_SPACING;
  }
  context.offer(layoutsOf(problem, draft.pattern()));
}
