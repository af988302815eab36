import { greatestDivisor, type Pair } from "./kerfless.ts";
import type { Problem, Stock } from "./problem.ts";

/** The coarsest step that all parts are multiples of. It loses no plan where there is no defect and no size limit. */
export function partStep({ parts }: Problem): number {
  return greatestDivisor(parts.flatMap(({ ways }) => ways.flatMap(({ size }) => size))) || 1;
}

/** The coarsest step that rounds nothing. */
export function exactStep(problem: Problem): number {
  const { minStrip, maxStrip, minSecond, minWaste } = problem.limits;
  const limits = [minStrip, maxStrip, minSecond, minWaste].filter(Number.isFinite);
  const ofParts = problem.parts.length > 0 ? partStep(problem) : 0;
  return greatestDivisor([ofParts, ...limits, ...problem.stock.flatMap(edgesOf)]) || 1;
}

export function edgesOf({ size, blockers }: Stock): number[] {
  return [...size, ...blockers.flatMap(({ low, high }) => [...low, ...high])];
}

/**
 * The problem in steps of this many of its own. What is off the grid is rounded so that plans stay valid,
 * but for the least size of waste: parts and defects grow, and sheets shrink. A problem so rounded proves nothing.
 */
export function onGrid(problem: Problem, step = exactStep(problem)): Problem {
  const down = (length: number): number => Math.floor(length / step);
  const up = (length: number): number => Math.ceil(length / step);
  const parts = problem.parts.map(({ part, ways, value, copies }) => {
    return { part, ways: ways.map((way) => ({ ...way, size: mapPair(way.size, up) })), value, copies };
  });
  const stock = problem.stock.map((each): Stock => {
    const size = mapPair(each.size, down);
    // A defect past the last grid line still stops the cuts that run out to the true edge.
    const blockers = each.blockers.map(({ low, high, whole }) => ({
      low: mapPair(low, (length, axis) => Math.min(down(length), whole ? size[axis] - 1 : Infinity)),
      high: mapPair(high, (length, axis) => Math.min(up(length), size[axis])),
      whole,
    }));
    return { ...each, size, blockers, area: size[0] * size[1] };
  });
  const { minStrip, maxStrip, minSecond, minWaste, maxCut } = problem.limits;
  const sizes = { minStrip: up(minStrip), maxStrip: down(maxStrip), minSecond: up(minSecond), minWaste: up(minWaste) };
  const limits = { ...problem.limits, ...sizes, maxCut: down(maxCut) };
  return { ...problem, step: problem.step * step, parts, stock, limits };
}

function mapPair(pair: Pair, map: (length: number, axis: number) => number): Pair {
  return [map(pair[0], 0), map(pair[1], 1)];
}
