import { otherAxis, type Axis } from "../../model/kerfless.ts";
import { dominates, sizeOf, type Build } from "./build.ts";
import { hashOf, isSame } from "./counts.ts";

/** Builds by falling size across one axis, in flat arrays for the loop that pairs them. */
export interface Row {
  readonly builds: readonly Build[];
  readonly sides: Float64Array;
  readonly lengths: Float64Array;
  readonly worths: Float64Array;
  /** The first word of each one's counts. */
  readonly words: Int32Array;
  readonly shortest: number;
}

/** The best few of the builds with one number of parts and one set of defects, and none that another dominates. */
export class Beam {
  /** A build that scores this or more is not kept. Finite once any has been dropped for its score. */
  cutoff = Infinity;
  builds: Build[] = [];
  rows: readonly Row[] = [];
  private readonly width: number;
  private readonly byParts = new Map<number, Build[]>();

  constructor(width: number) {
    this.width = width;
  }

  add(build: Build): void {
    const hash = hashOf(build.counts);
    const rivals = this.byParts.get(hash);
    if (rivals) {
      let kept = 0;
      for (const rival of rivals) if (dominates(rival, build) && isSame(rival.counts, build.counts)) return;
      for (const rival of rivals) {
        if (dominates(build, rival) && isSame(rival.counts, build.counts)) rival.score = NaN;
        else if (rival.score < this.cutoff) rivals[kept++] = rival;
      }
      rivals.length = kept;
      rivals.push(build);
    } else {
      this.byParts.set(hash, [build]);
    }
    if (this.builds.push(build) >= 2 * this.width) this.narrow();
  }

  /** Call it when no more builds will come. */
  close(): void {
    this.narrow();
    this.byParts.clear();
    this.rows = [rowOf(this.builds, 0), rowOf(this.builds, 1)];
  }

  private narrow(): void {
    this.builds = this.builds.filter(({ score }) => !Number.isNaN(score));
    if (this.builds.length <= this.width) return;
    this.cutoff = Float64Array.from(this.builds, ({ score }) => score).sort()[this.width];
    const ties = this.builds.filter(({ score }) => score === this.cutoff);
    this.builds = this.builds.filter(({ score }) => score < this.cutoff);
    for (let at = 0; this.builds.length < this.width; at++) this.builds.push(ties[at]);
  }
}

function rowOf(unsorted: readonly Build[], axis: Axis): Row {
  const across = otherAxis(axis);
  const builds = unsorted.toSorted((a, b) => sizeOf(b, across) - sizeOf(a, across));
  const [sides, lengths, worths] = [0, 1, 2].map(() => new Float64Array(builds.length));
  const words = new Int32Array(builds.length);
  let shortest = Infinity;
  builds.forEach((build, at) => {
    sides[at] = sizeOf(build, across);
    lengths[at] = sizeOf(build, axis);
    worths[at] = build.worth;
    words[at] = build.counts[0];
    shortest = Math.min(shortest, lengths[at]);
  });
  return { builds, sides, lengths, worths, words, shortest };
}
