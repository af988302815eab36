import { greatestDivisor } from "./kerfless.ts";

export interface WholeValues {
  readonly values: readonly number[];
  /** What 1 of them is worth. */
  readonly unit: number;
}

const LARGEST_SUM = 2 ** 51;

/**
 * Scales values to whole numbers, so that sums up to `greatestSum` are exact and ties are ties.
 * Values with too many digits for that are rounded up in their last ones, which keeps bounds true.
 */
export function wholeValues(values: readonly number[], greatestSum: number): WholeValues {
  if (greatestSum <= 0) return { values: values.map(() => 0), unit: 1 };
  const finest = LARGEST_SUM / greatestSum;
  for (let scale = 1; scale <= finest; scale *= 10) {
    const scaled = values.map((value) => Math.round(value * scale));
    if (scaled.every((whole, index) => Math.abs(whole - values[index] * scale) <= 1e-15 * whole)) {
      const divisor = greatestDivisor(scaled) || 1;
      return { values: scaled.map((whole) => whole / divisor), unit: divisor / scale };
    }
  }
  return { values: values.map((value) => Math.ceil(value * finest)), unit: 1 / finest };
}
