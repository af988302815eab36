import type { Stock } from "../../model/problem.ts";
import type { Random } from "../../shared/random.ts";
import type { Board } from "./board.ts";
import type { Packing } from "./packing.ts";
import * as tuning from "./tuning.ts";

export interface Swap {
  readonly out: readonly Board[];
  readonly into: readonly Stock[];
}

/**
 * A few open sheets and others to take their place, so that all cost at most `ceiling` and keep as much area as they
 * can. A sheet of many parts is never emptied by chance, so the annealing would not find such a swap.
 */
export function drawSwap(packing: Packing, stock: readonly Stock[], ceiling: number, random: Random): Swap | null {
  const { boards } = packing;
  const unrest = tuning.SWAP_UNREST * random.fraction();
  let [best, mostGain]: [Swap | null, number] = [null, -Infinity];
  for (let draws = 0; draws < tuning.SWAPS_DRAWN; draws++) {
    const out = [...new Set(Array.from({ length: 1 + random.below(tuning.MOST_SWAPPED) }, () => random.pick(boards)))];
    const into: Stock[] = [];
    let money = out.reduce((sum, board) => sum + board.stock.cost, ceiling - packing.cost);
    // Parts that come off are seldom all packed as well again.
    let gain = out.reduce((sum, board) => sum - board.stock.area - unrest * random.fraction() * board.partArea, 0);
    for (let tries = 0; tries < 2 * tuning.MOST_SWAPPED; tries++) {
      const each = random.pick(stock);
      const taken = into.filter((other) => other === each).length;
      if (each.cost > money || taken >= packing.copiesLeft(each) || out.some((board) => board.stock === each)) continue;
      into.push(each);
      money -= each.cost;
      gain += each.area;
    }
    if (money >= 0 && gain > mostGain) [best, mostGain] = [{ out, into }, gain];
  }
  return best;
}
