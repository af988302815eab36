import type { Random } from "../../shared/random.ts";

/** The thesis's TabuBasedPerturbation (algorithm 3-5), with both of its weights at 1. */
export class Tabu {
  /** By plate, the first generation that may restart from it. */
  readonly freeFrom: number[] = [];
  private readonly random: Random;

  constructor(random: Random) {
    this.random = random;
  }

  /** The worst-used plate that is not tabu, or the first if there is none. It becomes tabu. */
  restartPlate(usageRates: readonly number[], generation: number): number {
    let worst = 0;
    let worstRate = 1;
    usageRates.forEach((rate, plate) => {
      if (generation >= (this.freeFrom[plate] ?? 0) && rate < worstRate) [worst, worstRate] = [plate, rate];
    });
    this.freeFrom[worst] = generation + this.random.below(usageRates.length);
    return worst;
  }
}
