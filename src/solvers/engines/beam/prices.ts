import { groupBy } from "../../shared/group-by.ts";
import { roughLog } from "../../shared/rough-math.ts";
import { copiesLeft, END, ENTRY_MASK } from "./chains.ts";
import * as L from "./layer.ts";
import type { BeamProblem } from "./problem.ts";
import * as tuning from "./tuning.ts";

const SAMPLES = 32;

/**
 * A beam puts off the parts that are hard to place, and pays for them at the end. If each part earned what it will
 * cost, every chain would be taken from in proportion to what is left in it. Prices move that way after each pass.
 */
export class Prices {
  /** In spreads of the score. */
  readonly byEntry: Float64Array;
  private readonly problem: BeamProblem;
  /** By entry: the weight that should have gone to placing it in this pass, and the weight that did. */
  private readonly due: Float64Array;
  private readonly taken: Float64Array;
  /** One part is seen too seldom to judge, so it moves with its chain, and with the parts of about its size. */
  private readonly groups: readonly (readonly number[])[];

  constructor(problem: BeamProblem) {
    const { parts, widths, heights, partChains } = problem;
    this.problem = problem;
    this.byEntry = new Float64Array(parts.length);
    this.due = this.byEntry.slice();
    this.taken = this.byEntry.slice();
    const entries = [...parts.keys()];
    const sizeOf = (entry: number): string =>
      [widths[2 * entry], heights[2 * entry]]
        .map((side) => Math.floor(tuning.SIZE_GRADES * roughLog(side)))
        .sort()
        .join();
    this.groups = [...groupBy(entries, (entry) => partChains.chainOf[entry]), ...groupBy(entries, sizeOf)];
  }

  /** Each layer's weights add up to 1. */
  observe(parents: L.Layer, parentWeights: Float64Array, children: L.Layer, weights: Float64Array): void {
    const { due, taken } = this;
    const { partChains } = this.problem;
    const { cursors } = parents;
    // The parents at even steps of weight stand for all.
    for (let node = 0, toNext = 0.5 / SAMPLES; node < parents.count; node++) {
      toNext -= parentWeights[node];
      if (toNext > 0) continue;
      const weight = (Math.floor(-toNext * SAMPLES) + 1) / SAMPLES;
      toNext += weight;
      const first = node * parents.chains;
      const end = first + partChains.starts.length;
      let left = 0;
      for (let at = first; at < end; at++) left += copiesLeft(partChains, cursors[at]);
      for (let at = first; at < end; at++) {
        if (cursors[at] !== END) due[cursors[at] & ENTRY_MASK] += (weight * copiesLeft(partChains, cursors[at])) / left;
      }
    }
    const { links } = children;
    for (let node = 0, link = 0; node < children.count; node++, link += L.LINKS) {
      if (links[link + L.PICK] < 0) continue;
      taken[links[link + L.PICK] >> 1] += weights[node];
      if (links[link + L.UPPER_PICK] >= 0) taken[links[link + L.UPPER_PICK] >> 1] += weights[node];
    }
  }

  update(): void {
    const { due, taken, byEntry } = this;
    for (const group of this.groups) {
      const sumOf = (amounts: Float64Array): number =>
        group.reduce((sum, entry) => sum + amounts[entry], tuning.PRIOR_PARTS);
      const rise = tuning.PRICING_RATE * roughLog(sumOf(due) / sumOf(taken));
      for (const entry of group) byEntry[entry] += rise;
    }
    due.fill(0);
    taken.fill(0);
  }
}
