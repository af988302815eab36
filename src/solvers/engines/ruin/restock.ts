import type { Stock } from "../../model/problem.ts";
import type { Random } from "../../shared/random.ts";
import { KIND, NO_PART, NODE, type Board } from "./board.ts";
import type { Packing } from "./packing.ts";
import { fitsOn, type RuinProblem } from "./problem.ts";
import * as tuning from "./tuning.ts";

export interface Swap {
  readonly out: readonly Board[];
  readonly into: readonly Stock[];
}

/**
 * A few open sheets and others to take their place, so that all cost at most `ceiling` and keep as much area as they
 * can. A sheet of many parts is never emptied by chance, so the annealing would not find such a swap.
 */
export function drawSwap(packing: Packing, problem: RuinProblem, ceiling: number, random: Random): Swap | null {
  const { boards } = packing;
  const slack = boards.reduce((sum, { stock, partArea }) => sum + stock.area - partArea, 0);
  const unrest = tuning.SWAP_UNREST * random.fraction();
  let [best, mostGain]: [Swap | null, number] = [null, -Infinity];
  // The roomiest swap may be one that cannot be packed, so it must not win every time.
  const enough = tuning.SWAPS_DRAWN * random.fraction() * random.fraction();
  for (let draws = 0; draws < (best ? enough : tuning.SWAPS_DRAWN); draws++) {
    const out = [...new Set(Array.from({ length: 1 + random.below(tuning.MOST_SWAPPED) }, () => random.pick(boards)))];
    const into: Stock[] = [];
    let money = out.reduce((sum, board) => sum + board.stock.cost, ceiling - packing.cost);
    let area = out.reduce((sum, board) => sum - board.stock.area, 0);
    for (let tries = 0; tries < 2 * tuning.MOST_SWAPPED; tries++) {
      const each = random.pick(problem.stock);
      const taken = into.filter((other) => other === each).length;
      if (each.cost > money || taken >= packing.copiesLeft(each) || out.some((board) => board.stock === each)) continue;
      into.push(each);
      money -= each.cost;
      area += each.area;
    }
    // Parts that come off are seldom all packed as well again.
    const gain = out.reduce((sum, { partArea }) => sum - unrest * random.fraction() * partArea, area);
    if (money < 0 || area < -slack || gain <= mostGain) continue;
    const sheets = [...new Set([...into, ...boards.filter((board) => !out.includes(board)).map(({ stock }) => stock)])];
    if (out.every((board) => partsFit(problem, board, sheets))) [best, mostGain] = [{ out, into }, gain];
  }
  return best;
}

function partsFit({ kinds }: RuinProblem, { nodes, end }: Board, sheets: readonly Stock[]): boolean {
  for (let node = 0; node < end; node += NODE) {
    const kind = nodes[node + KIND];
    if (kind !== NO_PART && !sheets.some((stock) => fitsOn(kinds[kind], stock))) return false;
  }
  return true;
}
