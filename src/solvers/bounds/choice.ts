import type { Relaxation } from "./relaxation.ts";
import { MARGIN, totalWeight, type DualWeights } from "./weights.ts";

/** So many whole copies of each stock. */
export interface Choice {
  readonly copies: readonly number[];
  readonly cost: number;
  /** What it took to find. */
  readonly nodes: number;
}

const MOST_STOCKS = 200;

export function carries(relaxation: Relaxation, copies: readonly number[], dual: DualWeights): boolean {
  return copies.reduce((sum, count, stock) => sum + count * dual.capacities[stock], 0) >= needOf(relaxation, dual);
}

/**
 * The cheapest sheets that carry every set of weights at once. A plan's sheets do, so none costs less.
 * Null if `mostNodes` of branch and bound do not settle it, or if the job leaves no such choice to make.
 */
export function cheapestChoice(
  relaxation: Relaxation,
  duals: readonly DualWeights[],
  mostNodes: number,
): Choice | null {
  const { problem, stocks } = relaxation;
  if (problem.goal !== "least-stock" || problem.isInOrder || stocks.length < 2 || stocks.length > MOST_STOCKS)
    return null;
  const rateOf = (stock: number, { capacities }: DualWeights): number =>
    capacities[stock] > 0 ? stocks[stock].cost / capacities[stock] : Number.MAX_VALUE;
  const order = [...stocks.keys()].sort((a, b) => rateOf(a, duals[0]) - rateOf(b, duals[0]));
  // For each depth and set of weights: what is still to be carried, and the least that a unit of it can cost.
  const needs = [...order, 0].map(() => duals.map((dual) => needOf(relaxation, dual)));
  const rates = needs.map(() => duals.map(() => Infinity));
  for (let depth = order.length - 1; depth >= 0; depth--)
    rates[depth] = duals.map((dual, at) => Math.min(rates[depth + 1][at], rateOf(order[depth], dual)));

  const taken = stocks.map(() => 0);
  let best = { copies: taken, cost: Infinity };
  let nodes = 0;
  const search = (depth: number, spent: number): void => {
    const left = needs[depth];
    const toCome = left.reduce((most, need, at) => (need > 0 ? Math.max(most, need * rates[depth][at]) : most), -1);
    if (spent + Math.max(0, toCome) >= best.cost) return;
    if (toCome < 0) return void (best = { copies: [...taken], cost: spent });
    const stock = order[depth];
    const { cost, copies } = stocks[stock];
    const useful = duals.map(({ capacities }, at) =>
      capacities[stock] > 0 ? Math.ceil(left[at] / capacities[stock]) : 0,
    );
    const most = Math.min(copies, Math.max(0, ...useful));
    const least = cost === 0 || depth === order.length - 1 ? most : 0;
    for (let count = most; count >= least && nodes++ < mostNodes; count--) {
      taken[stock] = count;
      duals.forEach(({ capacities }, at) => (needs[depth + 1][at] = left[at] - count * capacities[stock]));
      search(depth + 1, spent + count * cost);
    }
    taken[stock] = 0;
  };
  search(0, 0);
  return nodes > mostNodes || best.cost === Infinity ? null : { ...best, nodes };
}

function needOf(relaxation: Relaxation, { weights }: DualWeights): number {
  return totalWeight(relaxation, weights) * (1 - MARGIN);
}
