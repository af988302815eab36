import { fitsIn } from "../model/kerfless.ts";
import type { Relaxation } from "./relaxation.ts";
import { scaledWeighings } from "./scales.ts";
import { boundBy, tighterOf, totalWeight, withinReach, type Weighing } from "./weighing.ts";

/** A knapsack for each weighing costs about this many times what the weights do. */
const KNAPSACK_COST = 25;
const WORK_PER_NODE = 100;
const SMALL_SHEETS_TRIED = 8;

/** The best bound from area, from large parts and from dual feasible functions, in about `work` operations. */
export function geometricBound(relaxation: Relaxation, work: number): number {
  const { kinds, stocks } = relaxation;
  if (kinds.length === 0) return 0;
  const byArea = { weights: kinds.map(({ area }) => area), capacities: stocks.map(({ area }) => area) };
  const passes = Math.floor(work / (4 * kinds.length * stocks.length));
  const weighings = [byArea, bestScaled(relaxation, work), ...ofLargeParts(relaxation, byArea, passes)];
  return weighings
    .map((weighing) =>
      boundBy(relaxation, passes > 0 ? withinReach(relaxation, weighing) : weighing, work / WORK_PER_NODE),
    )
    .reduce((a, b) => tighterOf(relaxation, a, b));
}

function bestScaled(relaxation: Relaxation, work: number): Weighing {
  const isForCost = relaxation.job.goal === "least-stock";
  let best: Weighing = { weights: [], capacities: [] };
  let bestMerit = -Infinity;
  for (const weighing of scaledWeighings(relaxation, isForCost ? work : work / KNAPSACK_COST)) {
    // The capacities are the same throughout, so more weight costs more.
    const merit = isForCost ? totalWeight(relaxation, weighing.weights) : -boundBy(relaxation, weighing, 0);
    if (merit > bestMerit) [best, bestMerit] = [{ ...weighing, weights: Float64Array.from(weighing.weights) }, merit];
  }
  return best;
}

/** For each of the cheapest sheets, the area of the parts that it is too small for. */
function ofLargeParts({ kinds, stocks }: Relaxation, { capacities }: Weighing, most: number): Weighing[] {
  return stocks
    .toSorted((a, b) => a.cost * b.area - b.cost * a.area)
    .slice(0, Math.min(most, SMALL_SHEETS_TRIED))
    .map(({ size }) => kinds.map(({ poses, area }) => (poses.some((pose) => fitsIn(pose.size, size)) ? 0 : area)))
    .filter((weights) => weights.some((weight) => weight > 0))
    .map((weights) => ({ weights, capacities }));
}
