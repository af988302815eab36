/** Runs of cuts that wait for their turn, in one binary heap for each call on the search's path. */
export class BundleQueues {
  /** The newest heap ends here, and starts at the `base` that its caller keeps. */
  length = 0;
  private ranks = new Float64Array(256);
  private firstCuts = new Int32Array(256);

  push(base: number, firstCut: number, rank: number): void {
    if (this.length === this.ranks.length) {
      const { ranks, firstCuts } = this;
      (this.ranks = new Float64Array(2 * this.length)).set(ranks);
      (this.firstCuts = new Int32Array(2 * this.length)).set(firstCuts);
    }
    const { ranks, firstCuts } = this;
    let at = this.length++;
    while (at > base) {
      const parent = base + ((at - base - 1) >> 1);
      if (ranks[parent] >= rank) break;
      ranks[at] = ranks[parent];
      firstCuts[at] = firstCuts[parent];
      at = parent;
    }
    ranks[at] = rank;
    firstCuts[at] = firstCut;
  }

  /** Takes the bundle of the highest rank, and returns its first cut. */
  pop(base: number): number {
    const { ranks, firstCuts } = this;
    const taken = firstCuts[base];
    const last = --this.length;
    let at = base;
    for (let child = base + 1; child < last; child = 2 * at - base + 1) {
      if (child + 1 < last && ranks[child + 1] > ranks[child]) child++;
      if (ranks[child] <= ranks[last]) break;
      ranks[at] = ranks[child];
      firstCuts[at] = firstCuts[child];
      at = child;
    }
    ranks[at] = ranks[last];
    firstCuts[at] = firstCuts[last];
    return taken;
  }
}
