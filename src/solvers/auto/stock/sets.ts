import { compareFigures } from "../../../core/measures.ts";
import { fitsIn } from "../../model/kerfless.ts";
import type { Problem } from "../../model/problem.ts";
import * as tuning from "./tuning.ts";

export interface SheetSet {
  /** Follows the problem's stock. */
  readonly counts: readonly number[];
  readonly cost: number;
  readonly area: number;
}

/**
 * Sets of sheets that cost less than `limit`, have the order's area and a sheet for each part, and could take no
 * further sheet. They come cheapest first. `visits` is the work that it took.
 */
export function setsBelow({ stock, parts }: Problem, limit: number): { sets: SheetSet[]; visits: number } {
  const need = parts.reduce((sum, { ways, copies }) => sum + copies * ways[0].size[0] * ways[0].size[1], 0);
  const pieces = parts.reduce((sum, { copies }) => sum + copies, 0);
  const fits = stock.map(({ size }) => parts.map(({ ways }) => ways.some((way) => fitsIn(way.size, size))));
  const useful = stock
    .map((each, index) => ({ ...each, index, copies: Math.min(each.copies, pieces) }))
    .filter(({ isReachable, index }) => isReachable && fits[index].includes(true))
    .sort((a, b) => a.cost / a.area - b.cost / b.area || b.area - a.area);
  const isBelow = (cost: number): boolean => compareFigures(cost, limit) < 0;
  const counts = stock.map(() => 0);
  const sets: SheetSet[] = [];
  let visits = 0;

  function extend(at: number, cost: number, area: number): void {
    if (++visits > tuning.MOST_VISITS) return;
    if (at === useful.length) {
      const canGrow = useful.some((each) => counts[each.index] < each.copies && isBelow(cost + each.cost));
      const holds = (type: number): boolean => useful.some(({ index }) => counts[index] > 0 && fits[index][type]);
      if (area >= need && !canGrow && parts.every((_, type) => holds(type)))
        sets.push({ counts: [...counts], cost, area });
      return;
    }
    const each = useful[at];
    // No sheet that is still to come gives more area for its cost.
    if (area + ((limit - cost) * each.area) / each.cost < need) return;
    for (let count = each.copies; count >= (each.cost === 0 ? each.copies : 0); count--) {
      counts[each.index] = count;
      if (isBelow(cost + count * each.cost)) extend(at + 1, cost + count * each.cost, area + count * each.area);
    }
    counts[each.index] = 0;
  }
  extend(0, 0, 0);
  return { sets: sets.sort((a, b) => a.cost - b.cost), visits };
}
