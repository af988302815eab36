import { partsMade } from "../../../core/remainder.ts";
import type { Pausable, SearchContext } from "../../method.ts";
import { onGrid } from "../../model/grid.ts";
import { fitsIn } from "../../model/kerfless.ts";
import { problemOf, type Problem } from "../../model/problem.ts";
import { OrderSearch } from "./order.ts";
import type { Pass } from "./pass.ts";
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
  const search = job.goal === "most-value" ? new ValueSearch(context, problem) : leastStock(context, problem);
  const common = { budget, offer: offerTo(context, problem), mostKept: tuning.MOST_KEPT / lanes };
  // Lanes take the widths in between one another's.
  let width = tuning.FIRST_WIDTH * tuning.WIDENING ** (lane / lanes);
  while (width <= tuning.MOST_WIDTH && !context.isOptimal()) {
    if (!(yield* search.run({ ...common, width: Math.round(width) }))) return;
    width *= tuning.WIDENING;
  }
}

/** All that fits a sheet; failing that the most value, and then the least stock for the parts that give it. */
function leastStock(context: SearchContext, problem: Problem): Widening {
  const fitting = problem.parts.filter(({ ways }) =>
    ways.some((way) => problem.stock.some(({ size }) => fitsIn(way.size, size))),
  );
  const whole = new OrderSearch(context, problem, fitting);
  let value: ValueSearch | undefined;
  return {
    *run(pass) {
      if (fitting.length === 0) return false;
      const mayFit = yield* whole.run(pass);
      if (whole.best) return mayFit;
      const mayGain = yield* (value ??= new ValueSearch(context, problem)).run(pass);
      const made = partsMade(context.best()?.layouts ?? []);
      const placed = fitting.map((type) => ({ ...type, copies: made.get(type.part.id) ?? 0 }));
      const some = placed.filter(({ copies }) => copies > 0);
      const maySave = some.length > 0 && (yield* new OrderSearch(context, problem, some).run(pass));
      return mayFit || mayGain || maySave;
    },
  };
}
