/** A small seeded generator (Marsaglia's xorshift with a Weyl sequence). */
export class Random {
  private state: number;
  private weyl = 0;

  constructor(seed: number, stream = 0) {
    this.state = Math.imul(seed ^ 0x5bd1e995, 0x9e3779b1) ^ Math.imul(stream + 1, 0x85ebca6b) || 1;
    for (let warmUp = 0; warmUp < 8; warmUp++) this.fraction();
  }

  /** From 0 up to, but not including, 1. */
  fraction(): number {
    let x = this.state;
    x ^= x << 13;
    x ^= x >>> 17;
    this.state = x ^= x << 5;
    this.weyl = (this.weyl + 0x61c88647) | 0;
    return ((x + this.weyl) >>> 0) / 2 ** 32;
  }

  below(limit: number): number {
    return Math.floor(this.fraction() * limit);
  }

  pick<T>(choices: ArrayLike<T>): T {
    return choices[this.below(choices.length)];
  }
}
