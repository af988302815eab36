import type { Pausable, Search, SearchContext } from "../../method.ts";
import { remainderOf } from "../../../core/remainder.ts";
import { flawedSheets, onFlawedSheets } from "../../model/stock.ts";
import { behind } from "../../runtime/sub-search.ts";
import { Annealer, type Aim } from "./annealer.ts";

/** A greedy plan for free parts. */
export const searchGreedily: Search = onSoundSheets((context) => new Annealer(context, "cost").start());

/** Ruin and recreate for free parts, from the best plan so far. A `heat` below 1 stays closer to that plan. */
export function searchByRuin(aim: Aim, heat: number): Search {
  return onSoundSheets(function* (context): Pausable {
    const annealer = new Annealer(context, aim);
    if (!context.best()) yield* annealer.start();
    yield* annealer.anneal(heat);
  });
}

/** Boards know no positions, so sheets with defects keep what they have. */
function onSoundSheets(search: Search): Search {
  return function* (context: SearchContext): Pausable {
    const { job, budget } = context;
    const flawed = flawedSheets(job);
    if (flawed.size === 0) return yield* search(context);
    const layouts = context.best()?.layouts;
    const kept = onFlawedSheets(job, layouts);
    const rest = remainderOf(job, kept);
    yield* behind(context, kept, {
      job: { ...rest, sheets: rest.sheets.filter(({ id }) => !flawed.has(id)) },
      seconds: budget.secondsLeft,
      search,
      start: layouts?.filter(({ sheet }) => !flawed.has(sheet)),
    });
  };
}
