import { AXES, otherAxis, type Axis } from "../../model/kerfless.ts";
import type { Limits } from "../../model/problem.ts";
import { sizeOf, type Build } from "./build.ts";
import { hashOf, isSame } from "./counts.ts";
import { dominates, levelsOf } from "./levels.ts";

/** Builds by falling size across one axis, in flat arrays for the loop that pairs them. */
export interface Row {
  readonly builds: readonly Build[];
  readonly sides: Float64Array;
  readonly lengths: Float64Array;
  readonly worths: Float64Array;
  /** The first two words of each one's counts, one after the other. */
  readonly words: Int32Array;
  readonly shortest: number;
}

/** The best few of the builds with one number of parts and one set of defects, and none that another dominates. */
export class Beam {
  /** A build that scores this or more is not kept. Finite once any has been dropped for its score. */
  cutoff = Infinity;
  builds: Build[] = [];
  rows: readonly Row[] = [];
  /** How many builds it has compared since this was last cleared. */
  comparisons = 0;
  private readonly width: number;
  private readonly limits: Limits;
  /** Lists of builds by the hash of their parts. */
  private heads: (Build | null)[] = [null];

  constructor(width: number, limits: Limits) {
    this.width = width;
    this.limits = limits;
  }

  hasBetterThan(build: Build): boolean {
    const { heads } = this;
    const { minWaste } = this.limits;
    const slot = hashOf(build.counts) & (heads.length - 1);
    for (let rival = heads[slot], before = null; rival; before = rival, rival = rival.next) {
      this.comparisons++;
      if (!dominates(rival, build, minWaste) || !isSame(rival.counts, build.counts)) continue;
      if (before) {
        // One that has beaten a build is likely to beat the next.
        before.next = rival.next;
        rival.next = heads[slot];
        heads[slot] = rival;
      }
      return true;
    }
    return false;
  }

  add(build: Build): void {
    const { heads } = this;
    const slot = hashOf(build.counts) & (heads.length - 1);
    build.next = heads[slot];
    heads[slot] = build;
    for (let before = build, rival = build.next; rival; rival = rival.next) {
      this.comparisons++;
      if (dominates(build, rival, this.limits.minWaste) && isSame(rival.counts, build.counts)) {
        rival.score = NaN;
        before.next = rival.next;
      } else {
        before = rival;
      }
    }
    const count = this.builds.push(build);
    if (count < 2 * this.width && count <= heads.length) return;
    this.narrow();
    this.index();
  }

  /** Call it when no more builds will come. */
  close(): void {
    this.narrow();
    this.heads = [];
    for (const build of this.builds) build.next = null;
    if (this.builds.length > 0) this.rows = AXES.map((axis) => rowOf(this.builds, axis, this.limits.maxCut));
  }

  private index(): void {
    const heads = (this.heads = new Array<Build | null>(1 << (34 - Math.clz32(this.builds.length))).fill(null));
    for (const build of this.builds) {
      const slot = hashOf(build.counts) & (heads.length - 1);
      build.next = heads[slot];
      heads[slot] = build;
    }
  }

  private narrow(): void {
    const builds = (this.builds = this.builds.filter(({ score }) => !Number.isNaN(score)));
    if (builds.length <= this.width) return;
    const scores = new Float64Array(builds.length);
    for (let at = 0; at < builds.length; at++) scores[at] = builds[at].score;
    const cutoff = (this.cutoff = scores.sort()[this.width]);
    let ties = this.width - scores.indexOf(cutoff);
    this.builds = builds.filter(({ score }) => score < cutoff || (score === cutoff && ties-- > 0));
  }
}

function rowOf(all: readonly Build[], axis: Axis, maxCut: number): Row {
  const across = otherAxis(axis);
  // A part may be freed by the extra cut, which is of no level.
  const builds = all
    .filter((build) => (build.way !== null || levelsOf(build, axis, true) !== 0) && sizeOf(build, across) <= maxCut)
    .sort((a, b) => sizeOf(b, across) - sizeOf(a, across));
  const count = builds.length;
  const numbers = new ArrayBuffer(32 * count);
  const [sides, lengths, worths] = [0, 1, 2].map((at) => new Float64Array(numbers, 8 * at * count, count));
  const words = new Int32Array(numbers, 24 * count);
  let shortest = Infinity;
  builds.forEach((build, at) => {
    sides[at] = sizeOf(build, across);
    lengths[at] = sizeOf(build, axis);
    worths[at] = build.worth;
    words[2 * at] = build.counts[0];
    words[2 * at + 1] = build.counts[1];
    shortest = Math.min(shortest, lengths[at]);
  });
  return { builds, sides, lengths, worths, words, shortest };
}
