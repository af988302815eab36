import { meets, type Box, type Pair } from "../model/kerfless.ts";
import { kindsOf, type Kinds } from "../model/kinds.ts";
import type { Problem, Stock } from "../model/problem.ts";
import { Sums } from "./sums.ts";

/**
 * A problem with every rule dropped but the sizes, so that each of its plans is a plan here too.
 * A stock's `size` is cut down to what parts can reach, and its `area` to what defects leave.
 */
export interface Relaxation extends Kinds {
  readonly sums: readonly [Sums, Sums];
  /** The least size that holds every stock. */
  readonly envelope: Pair;
}

const DEFECTS_COUNTED = 24;

export function relaxationOf(problem: Problem): Relaxation {
  // The margin covers the rounding of a difference between large products.
  const whole = problem.stock.map((stock) =>
    stock.blockers.length > 0 ? { ...stock, area: stock.area * (1 + 1e-14) - leastAreaOf(stock.blockers) } : stock,
  );
  const kinds = kindsOf(problem, whole).filter(({ demand }) => demand > 0);
  const longest = envelopeOf(whole);
  const sums = [new Sums(kinds, 0, longest[0]), new Sums(kinds, 1, longest[1])] as const;
  const stocks = whole.map((stock): Stock => {
    const size: Pair = [sums[0].atMost(stock.size[0]), sums[1].atMost(stock.size[1])];
    return { ...stock, size, area: Math.min(stock.area, size[0] * size[1]) };
  });
  return { problem, kinds, stocks, sums, envelope: envelopeOf(stocks) };
}

function envelopeOf(stocks: readonly Stock[]): Pair {
  return [Math.max(0, ...stocks.map(({ size }) => size[0])), Math.max(0, ...stocks.map(({ size }) => size[1]))];
}

/** The area of some large boxes that do not overlap. */
function leastAreaOf(boxes: readonly Box[]): number {
  const areaOf = ({ low, high }: Box): number => Math.max(0, high[0] - low[0]) * Math.max(0, high[1] - low[1]);
  const apart: Box[] = [];
  for (const box of boxes.toSorted((a, b) => areaOf(b) - areaOf(a)).slice(0, DEFECTS_COUNTED)) {
    if (!apart.some((other) => meets(box, other))) apart.push(box);
  }
  return apart.reduce((sum, box) => sum + areaOf(box), 0);
}
