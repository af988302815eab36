import type { Job } from "../../../core/job.ts";
import { nearlyEqual } from "../../../core/measures.ts";
import { onGrid, partStep } from "../../model/grid.ts";
import { problemOf, type Problem, type Stock } from "../../model/problem.ts";
import * as tuning from "./tuning.ts";

/** What a plan without waste would cost at the least, and the sheets that it could then use. */
export interface Target {
  readonly problem: Problem;
  readonly cost: number;
  readonly stock: readonly Stock[];
}

/** The cost is infinite if it finds no set of sound sheets with just the order's area. */
export function targetOf(job: Job): Target {
  const exact = problemOf(job);
  const problem = onGrid(exact, partStep(exact));
  const sound = problem.stock
    .filter(({ area, blockers, isReachable }) => area > 0 && blockers.length === 0 && isReachable)
    .sort((a, b) => a.cost / a.area - b.cost / b.area);
  const wanted = problem.parts.reduce((sum, { copies, ways: [{ size }] }) => sum + copies * size[0] * size[1], 0);
  const used = new Set<Stock>();
  let [least, tried] = [Infinity, 0];

  function extend(set: readonly Stock[], from: number, area: number, cost: number): void {
    if (Math.abs(area - wanted) <= 1e-13 * wanted) {
      const isTie = least < Infinity && nearlyEqual(cost, least);
      if (!isTie && cost > least) return;
      if (!isTie) used.clear();
      least = Math.min(least, cost);
      return set.forEach((stock) => used.add(stock));
    }
    for (let at = from; at < sound.length && tried < tuning.MOST_SETS_TRIED; at++) {
      const stock = sound[at];
      const most = Math.min(stock.copies, tuning.MOST_PARTS, Math.floor((wanted - area) / stock.area + 1e-9));
      tried++;
      for (let copies = most; copies > 0; copies--, tried++)
        extend([...set, stock], at + 1, area + copies * stock.area, cost + copies * stock.cost);
    }
  }

  if (wanted > 0) extend([], 0, 0, 0);
  return { problem, cost: least, stock: [...used] };
}
