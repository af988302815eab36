import { fitsIn } from "../model/kerfless.ts";
import type { Relaxation } from "./relaxation.ts";
import { scaledWeights } from "./scales.ts";
import { boundBy, tighterOf, totalWeight, withinReach, type DualWeights } from "./weights.ts";

/** A knapsack for each set of weights costs about this many times what the weights do. */
const KNAPSACK_COST = 25;
const WORK_PER_NODE = 100;
const SMALL_SHEETS_TRIED = 8;

/** The best bound from area, from large parts and from dual feasible functions, in about `work` operations. */
export function geometricBound(relaxation: Relaxation, work: number): number {
  const { kinds, stocks } = relaxation;
  if (kinds.length === 0) return 0;
  const byArea = { weights: kinds.map(({ area }) => area), capacities: stocks.map(({ area }) => area) };
  const passes = Math.floor(work / (4 * kinds.length * stocks.length));
  const duals = [byArea, bestScaled(relaxation, work), ...ofLargeParts(relaxation, byArea, passes)];
  return duals
    .map((dual) => boundBy(relaxation, passes > 0 ? withinReach(relaxation, dual) : dual, work / WORK_PER_NODE))
    .reduce((a, b) => tighterOf(relaxation, a, b));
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

/** For each of the cheapest sheets, the area of the parts that it is too small for. */
function ofLargeParts({ kinds, stocks }: Relaxation, { capacities }: DualWeights, most: number): DualWeights[] {
  return stocks
    .toSorted((a, b) => a.cost * b.area - b.cost * a.area)
    .slice(0, Math.min(most, SMALL_SHEETS_TRIED))
    .map(({ size }) => kinds.map(({ poses, area }) => (poses.some((pose) => fitsIn(pose.size, size)) ? 0 : area)))
    .filter((weights) => weights.some((weight) => weight > 0))
    .map((weights) => ({ weights, capacities }));
}
