import type { Job } from "../../../core/job.ts";
import { msg } from "../../../core/message.ts";
import type { Model, Pausable, Search, SearchContext } from "../../method.ts";
import type { MethodOptions } from "../../options.ts";
import { withHighs, type Solve } from "./highs.ts";
import { runPass } from "./pass.ts";
import { firstCopy, problemOf } from "./problem.ts";
import { modelOf, NO_MODEL } from "./size.ts";
import { filling, windowBlueprint } from "./window-models.ts";
import { FIRST_OFFER, GROWTH, FIRST_ESTIMATE } from "./tuning.ts";

/** The model that fills the first window. */
export function iterativeModel(job: Job, options: MethodOptions): Model {
  const problem = problemOf(job);
  if (!problem) return NO_MODEL;
  const blueprint = windowBlueprint({ problem, options, offer: FIRST_OFFER }, firstCopy(problem, 0)!, problem.stacks);
  // Not translated: it heads an LP file.
  const title = "the first window of the iterative model";
  return modelOf(blueprint, filling, title, msg`Use fewer bins or a smaller window.`);
}

export const loadIterative = (options: MethodOptions): Promise<Search> =>
  withHighs((context, solve) => search(context, solve, options));

/** Makes one plan after another, each from larger models, so that a short limit has a plan and a long one a use. */
function* search(context: SearchContext, solve: Solve, options: MethodOptions): Pausable {
  const problem = problemOf(context.job);
  if (!problem) return context.offer([]);
  const items = problem.stacks.flat().length;
  let estimate = FIRST_ESTIMATE;
  for (let offer = FIRST_OFFER; ; offer = Math.ceil(offer * GROWTH)) {
    const pass = yield* runPass({ context, solve, problem, options, offer, estimate, isFirst: offer === FIRST_OFFER });

    estimate = Math.max(offer === FIRST_OFFER ? 0 : estimate, pass.utilisation) || estimate;
    if (offer >= items || pass.wasTooLarge) return;
  }
}
