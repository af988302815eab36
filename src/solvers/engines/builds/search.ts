import { partsMade } from "../../../core/remainder.ts";
import type { Pausable, SearchContext } from "../../method.ts";
import { onGrid } from "../../model/grid.ts";
import { fitsIn } from "../../model/kerfless.ts";
import { problemOf, type PartType, type Problem } from "../../model/problem.ts";
import { binOf, type Bin } from "./bins.ts";
import { orderAim } from "./order-aim.ts";
import { OrderSearch } from "./order.ts";
import { fillBins, isRefuted, type Pass } from "./pass.ts";
import { offerTo } from "./plans.ts";
import * as tuning from "./tuning.ts";
import { ValueSearch } from "./value.ts";

interface Widening {
  /** Returns whether a wider pass could find more. */
  run(pass: Pass): Pausable<boolean>;
}

/** Joins parts into ever larger builds, with ever wider beams. It improves on the best plan, and ends with a proof if it can. */
export function* searchByBuilds(context: SearchContext): Pausable {
  const { job, budget, lane, lanes } = context;
  const problem = onGrid(problemOf(job));
  const search = job.goal === "most-value" ? mostValue(context, problem) : leastStock(context, problem);
  const common = { budget, offer: offerTo(context, problem), mostKept: tuning.MOST_KEPT / lanes };
  // Lanes take the widths in between one another's.
  let width = tuning.FIRST_WIDTH * tuning.WIDENING ** (lane / lanes);
  while (width <= tuning.MOST_WIDTH && !context.isOptimal()) {
    if (!(yield* search.run({ ...common, width: Math.round(width) }))) return;
    width *= tuning.WIDENING;
  }
}

/** The most value, and then the longest last strip for the parts that give it. */
function mostValue(context: SearchContext, problem: Problem): Widening {
  const value = new ValueSearch(context, problem);
  if (!problem.keepsLastStrip) return value;
  const costless = { ...problem, stock: problem.stock.map((each) => ({ ...each, cost: 0 })) };
  return {
    *run(pass) {
      const mayGain = yield* value.run(pass);
      return (yield* rearrange(context, costless, pass)) || mayGain;
    },
  };
}

/** Looks for less stock for just the parts of the best plan. */
function* rearrange(context: SearchContext, problem: Problem, pass: Pass): Pausable<boolean> {
  const made = partsMade(context.best()?.layouts ?? []);
  const placed = problem.parts.map((type) => ({ ...type, copies: made.get(type.part.id) ?? 0 }));
  const some = placed.filter(({ copies }) => copies > 0);
  return some.length > 0 && (yield* new OrderSearch(context, problem, some).run(pass));
}

/** All that can be cut; failing that the most value, and then the least stock for the parts that give it. */
function leastStock(context: SearchContext, problem: Problem): Widening {
  let whole = new OrderSearch(context, problem, problem.parts);
  let value: ValueSearch | undefined;
  return {
    *run(pass) {
      let mayFit = yield* whole.run(pass);
      if (!whole.best && !value) {
        const parts = yield* cuttableParts(problem, pass);
        if (parts.length === 0) return false;
        value = new ValueSearch(context, problem);
        if (parts.length < problem.parts.length) {
          whole = new OrderSearch(context, problem, parts);
          mayFit = yield* whole.run(pass);
        }
      }
      if (whole.best) return mayFit;
      const mayGain = yield* value!.run(pass);
      return (yield* rearrange(context, problem, pass)) || mayFit || mayGain;
    },
  };
}

/** Those that some sheet may give. */
function* cuttableParts(problem: Problem, pass: Pass): Pausable<PartType[]> {
  const cuttable: PartType[] = [];
  for (const part of problem.parts) {
    for (const stock of problem.stock.filter(({ size }) => part.ways.some((way) => fitsIn(way.size, size)))) {
      const aimAt = (bins: readonly Bin[]) => orderAim([{ ...part, copies: 1 }], bins, [1], () => true);
      const outcome = yield* fillBins(problem, [binOf(problem, stock)], aimAt, { ...pass, offer: () => "refused" });
      if (isRefuted(outcome)) continue;
      cuttable.push(part);
      break;
    }
  }
  return cuttable;
}
