import { Random } from "../src/solvers/shared/random.ts";

export class Dice extends Random {
  /** From `least` to `most`, both included. */
  whole(least: number, most: number): number {
    return least + this.below(most - least + 1);
  }

  oneIn(times: number): boolean {
    return this.below(times) === 0;
  }
}
