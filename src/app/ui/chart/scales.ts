export interface Scale {
  /** In percent of the axis, from its low end. */
  readonly at: (value: number) => number;
  readonly ticks: readonly number[];
}

const MOST_STEPS = 5;

/** From a round number at or below `low` to one at or above `high`, which must be greater. */
export function linearScale(low: number, high: number): Scale {
  const rough = (high - low) / MOST_STEPS;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((times) => times * power >= rough) ?? 10);
  const [first, last] = [Math.floor(low / step), Math.ceil(high / step)];
  return {
    at: (value) => (100 * (value / step - first)) / (last - first),
    ticks: Array.from({ length: last - first + 1 }, (_, index) => Number(((first + index) * step).toPrecision(12))),
  };
}

/** From the power of ten at or below `low` to `high`, with a tick at each power. Lesser values lie at the start. */
export function logScale(low: number, high: number): Scale {
  const end = Math.log10(high);
  const first = Math.min(Math.floor(Math.log10(low)), Math.floor(end) - 1);
  return {
    at: (value) => Math.max(0, (100 * (Math.log10(value) - first)) / (end - first)),
    ticks: Array.from({ length: Math.floor(end) - first + 1 }, (_, index) => Number(`1e${first + index}`)),
  };
}
