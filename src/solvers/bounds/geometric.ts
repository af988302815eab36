import { cheapestChoice } from "./choice.ts";
import { mayHold, type Relaxation } from "./relaxation.ts";
import { scaledWeights } from "./scales.ts";
import { boundBy, tighterOf, totalWeight, withinReach, type DualWeights } from "./weights.ts";

/** A knapsack for each set of weights costs about this many times what the weights do. */
const KNAPSACK_COST = 25;
const WORK_PER_NODE = 100;
const SMALL_SHEETS_TRIED = 8;

/** Dual weights from area, from dual feasible functions and from large parts, in about `work` operations. */
export function geometricWeights(relaxation: Relaxation, work: number): DualWeights[] {
  const { kinds, stocks } = relaxation;
  if (kinds.length === 0) return [];
  const byArea = { weights: kinds.map(({ area }) => area), capacities: stocks.map(({ area }) => area) };
  const passes = Math.floor(work / (4 * kinds.length * stocks.length));
  const duals = [byArea, bestScaled(relaxation, work), ...ofLargeParts(relaxation, byArea, passes)];
  return passes > 0 ? duals.map((dual) => withinReach(relaxation, dual)) : duals;
}

/** The best bound that those give, one by one and together. */
export function geometricBound(
  relaxation: Relaxation,
  work: number,
  duals = geometricWeights(relaxation, work),
): number {
  if (duals.length === 0) return 0;
  const nodes = work / WORK_PER_NODE;
  const bound = duals.map((dual) => boundBy(relaxation, dual, nodes)).reduce((a, b) => tighterOf(relaxation, a, b));
  return Math.max(bound, cheapestChoice(relaxation, duals, nodes)?.cost ?? 0);
}

function bestScaled(relaxation: Relaxation, work: number): DualWeights {
  const isForCost = relaxation.problem.goal === "least-stock";
  let best: DualWeights = { weights: [], capacities: [] };
  let bestMerit = -Infinity;
  for (const dual of scaledWeights(relaxation, isForCost ? work : work / KNAPSACK_COST)) {
    // The capacities are the same throughout, so more weight costs more.
    const merit = isForCost ? totalWeight(relaxation, dual.weights) : -boundBy(relaxation, dual, 0);
    if (merit > bestMerit) [best, bestMerit] = [{ ...dual, weights: Float64Array.from(dual.weights) }, merit];
  }
  return best;
}

/** The area of the parts that a cheap sheet has no room for, and of those that no free sheet has. */
function ofLargeParts({ kinds, stocks }: Relaxation, { capacities }: DualWeights, most: number): DualWeights[] {
  const free = stocks.filter(({ cost }) => cost === 0);
  const cheapest = stocks.toSorted((a, b) => a.cost * b.area - b.cost * a.area).slice(0, SMALL_SHEETS_TRIED);
  return [...(free.length > 1 ? [free] : []), ...cheapest.map((stock) => [stock])]
    .slice(0, most)
    .map((some) => kinds.map((kind) => (some.some((stock) => mayHold(stock, kind)) ? 0 : kind.area)))
    .filter((weights) => weights.some((weight) => weight > 0))
    .map((weights) => ({ weights, capacities }));
}
