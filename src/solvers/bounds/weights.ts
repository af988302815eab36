import { coverInOrder, leastCover } from "./cover.ts";
import { mayHold, type Relaxation } from "./relaxation.ts";

/**
 * A weight for each kind and a capacity for each stock, such that no sheet can hold parts that outweigh it.
 * Area is one. Every bound here is another, put through `boundBy`.
 */
export interface DualWeights {
  readonly weights: ArrayLike<number>;
  readonly capacities: readonly number[];
}

/** Weights are rounded at each step, so this share of their sum is forgiven. */
export const MARGIN = 2e-12;

export function totalWeight({ kinds }: Relaxation, weights: ArrayLike<number>): number {
  return kinds.reduce((sum, { demand }, kind) => sum + demand * weights[kind], 0);
}

/** The least cost of sheets that carry all the weight, or the most value that the sheets can carry. */
export function boundBy(relaxation: Relaxation, { weights, capacities }: DualWeights, nodes: number): number {
  const { problem, kinds, stocks } = relaxation;
  if (problem.goal === "least-stock") {
    const need = totalWeight(relaxation, weights) * (1 - MARGIN);
    const lots = stocks.map(({ cost, copies }, stock) => ({ size: capacities[stock], cost, copies }));
    return problem.isInOrder ? coverInOrder(lots, need, Math.ceil) : leastCover(lots, need, nodes);
  }
  const room = stocks.reduce((sum, { copies }, stock) => sum + copies * capacities[stock], 0);
  const lots = kinds.map(({ value, demand }, kind) => {
    const size = weights[kind];
    return {
      size,
      cost: value,
      copies: size > 0 ? Math.min(demand, Math.floor((room / size) * (1 + MARGIN))) : demand,
    };
  });
  // The parts that are left out have to cover the excess weight.
  const weight = lots.reduce((sum, { size, copies }) => sum + size * copies, 0);
  const value = lots.reduce((sum, { cost, copies }) => sum + cost * copies, 0);
  const left = lots.filter(({ copies }) => copies > 0);
  return Math.max(0, value - leastCover(left, weight * (1 - MARGIN) - room, nodes));
}

export function tighterOf({ problem }: Relaxation, a: number, b: number): number {
  return problem.goal === "least-stock" ? Math.max(a, b) : Math.min(a, b);
}

/** No sheet carries more than all the parts that fit it. */
export function withinReach({ kinds, stocks }: Relaxation, { weights, capacities }: DualWeights): DualWeights {
  const reach = stocks.map((each, stock) => {
    let sum = 0;
    for (let kind = 0; kind < kinds.length && sum < capacities[stock]; kind++) {
      if (mayHold(each, kinds[kind])) sum += kinds[kind].demand * weights[kind];
    }
    return Math.min(sum, capacities[stock]);
  });
  return { weights, capacities: reach };
}
