import type { Random } from "../../shared/random.ts";

/**
 * The thesis's TabuBasedPerturbation (algorithm 3-5), with both of its weights at 1: the worst-used plate that is not
 * tabu, or the first if there is none. It becomes tabu: `freeFrom` has each plate's first generation to be free in.
 */
export function restartPlate(
  rates: readonly number[],
  freeFrom: number[],
  generation: number,
  random: Pick<Random, "below">,
): number {
  let [worst, worstRate] = [0, 1];
  rates.forEach((rate, plate) => {
    if (generation >= (freeFrom[plate] ?? 0) && rate < worstRate) [worst, worstRate] = [plate, rate];
  });
  freeFrom[worst] = generation + random.below(rates.length);
  return worst;
}
