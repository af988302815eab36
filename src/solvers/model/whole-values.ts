import { greatestDivisor } from "./kerfless.ts";
import type { Problem, Stock } from "./problem.ts";

const LARGEST_SUM = 2 ** 51;

/** The stock's area at the best value per area. */
export function areaBound({ parts, stock }: Problem): number {
  const filled = ({ size: room }: Stock): number[] =>
    parts.flatMap(({ ways, value }) => ways.map(({ size }) => value * (room[0] / size[0]) * (room[1] / size[1])));
  return stock.reduce((sum, each) => sum + each.copies * Math.max(0, ...filled(each)), 0);
}

/**
 * Scales values to whole numbers, so that every plan's sum is exact and ties are ties. The stock must be limited.
 * Values with too many digits for that are rounded up in their last ones, which keeps bounds true.
 */
export function withWholeValues(problem: Problem): Problem {
  const values = problem.parts.map(({ value }) => value);
  const valuedAt = (wholes: readonly number[], divisor: number, scale: number): Problem => ({
    ...problem,
    parts: problem.parts.map((type, index) => ({ ...type, value: wholes[index] / divisor })),
    valueUnit: (problem.valueUnit * divisor) / scale,
  });
  const finest = LARGEST_SUM / areaBound(problem);
  for (let scale = 1; scale <= finest; scale *= 10) {
    const scaled = values.map((value) => Math.round(value * scale));
    const isExact = scaled.every((whole, index) => Math.abs(whole - values[index] * scale) <= 1e-15 * whole);
    if (isExact) return valuedAt(scaled, greatestDivisor(scaled) || 1, scale);
  }
  const roundedUp = values.map((value) => Math.ceil(value * finest));
  return valuedAt(roundedUp, 1, finest);
}
