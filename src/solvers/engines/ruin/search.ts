import type { Pausable, Search } from "../../method.ts";
import { Annealer, type Aim } from "./annealer.ts";

/** A greedy plan for free parts. */
export const searchGreedily: Search = (context) => new Annealer(context, "cost").start();

/** Ruin and recreate for free parts, from the best plan so far. A `heat` below 1 stays closer to that plan. */
export function searchByRuin(aim: Aim, heat: number): Search {
  return function* (context): Pausable {
    const annealer = new Annealer(context, aim);
    if (!context.best()) yield* annealer.start();
    yield* annealer.anneal(heat);
  };
}
