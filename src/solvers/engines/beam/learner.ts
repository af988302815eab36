import { roughExp } from "../../shared/rough-math.ts";
import * as F from "./front.ts";
import type { Guide } from "./guide.ts";
import * as L from "./layer.ts";
import type { BeamProblem } from "./problem.ts";
import * as tuning from "./tuning.ts";

/** A node's rank is its lead over the cutoff, in half spreads. */
const RANKS = 16;

/** A layer's nodes as the learner sees them. The weights add up to 1. */
interface Weighing {
  readonly weights: Float64Array;
  readonly ranks: Uint8Array;
}

/**
 * Teaches the waste estimate which shapes of front are worth more than their score says.
 * A node's weight falls off exponentially with its score. If the estimate were right, the nodes
 * of any one shape would pass on to their children as much weight as others of their rank do.
 */
export class Learner {
  private readonly problem: BeamProblem;
  private readonly guide: Guide;
  /** For each cell of the estimate, the weight that its nodes were due to pass on, and then the weight that they did. */
  private readonly sums: Float64Array;
  private readonly heldByRank = new Float64Array(RANKS).fill(1);
  private readonly passedByRank = new Float64Array(RANKS).fill(1);
  private layers = 0;
  private readonly spreads: number[] = [];
  private ofChildren = weighingFor(0);
  private ofParents = weighingFor(0);
  private shares = new Float64Array(0);
  private hasParents = false;

  constructor(problem: BeamProblem, guide: Guide) {
    this.problem = problem;
    this.guide = guide;
    this.sums = new Float64Array(2 * guide.estimate.learned.length);
  }

  /** The next parents are not the last children. */
  loseThread(): void {
    this.hasParents = false;
  }

  endPass(): void {
    const { guide } = this;
    const spreads = this.spreads.splice(0).sort((a, b) => a - b);
    if (spreads.length >= 4) guide.spread = spreads[spreads.length >> 1];
    guide.prices.update();
    for (const sums of [this.heldByRank, this.passedByRank]) sums.forEach((sum, rank) => (sums[rank] = (sum + 1) / 2));
    this.loseThread();
  }

  /** `cutoff` is the score that the children had to beat. A layer that took every child teaches nothing. */
  observe(parents: L.Layer, children: L.Layer, cutoff: number): void {
    [this.ofChildren, this.ofParents] = [this.ofParents, this.ofChildren];
    if (cutoff === Infinity || children.count < 8 || !this.weigh(children, cutoff)) return this.loseThread();
    if (this.hasParents) {
      const { guide, ofParents, ofChildren } = this;
      if (guide.wantsAllParts) guide.prices.observe(parents, ofParents.weights, children, ofChildren.weights);
      this.tally(parents, children);
      if (++this.layers % tuning.LAYERS_PER_UPDATE === 0) this.update();
    }
    this.hasParents = true;
  }

  private weigh({ fronts, count }: L.Layer, cutoff: number): boolean {
    if (this.ofChildren.weights.length < count) this.ofChildren = weighingFor(2 * count);
    const { weights, ranks } = this.ofChildren;
    const scale = 1 / this.guide.spread;
    let total = 0;
    let leads = 0;
    let live = 0;
    for (let node = 0; node < count; node++) {
      const lead = cutoff - fronts[node * F.FIELDS + F.SCORE];
      const exponent = Math.min(tuning.STEEPNESS * lead * scale, tuning.MOST_LOG_WEIGHT);
      total += weights[node] = lead === -Infinity ? 0 : roughExp(exponent);
      ranks[node] = Math.max(0, Math.min(RANKS - 1, 2 * lead * scale));
      leads += Math.max(0, lead);
      live += lead > 0 ? 1 : 0;
    }
    if (live < 2) return false;
    for (let node = 0; node < count; node++) weights[node] /= total;
    this.spreads.push(leads / live);
    return true;
  }

  private tally({ fronts, count }: L.Layer, children: L.Layer): void {
    if (this.shares.length < count) this.shares = new Float64Array(2 * count);
    const { shares, heldByRank, passedByRank } = this;
    const { weights, ranks } = this.ofParents;
    shares.fill(0, 0, count);
    for (let node = 0; node < children.count; node++) {
      shares[children.links[node * L.LINKS + L.PARENT]] += this.ofChildren.weights[node];
    }
    let due = 0;
    let passedOn = 0;
    for (let node = 0; node < count; node++) {
      const rank = ranks[node];
      if (fronts[node * F.FIELDS + F.OWED] !== 0) weights[node] = shares[node] = 0;
      heldByRank[rank] += weights[node];
      passedByRank[rank] += shares[node];
      due += weights[node] *= passedByRank[rank] / heldByRank[rank];
      passedOn += shares[node];
    }
    // Counted in nodes, so that a wide layer teaches more than a narrow one.
    const perDue = (children.count * passedOn) / due;
    for (let node = 0, at = 0; node < count; node++, at += F.FIELDS) {
      const frame = weights[node] > 0 && this.problem.frames[fronts[at + F.FRAME]];
      if (frame)
        this.guide.estimate.tally(this.sums, weights[node] * perDue, shares[node] * children.count, fronts, at, frame);
    }
  }

  private update(): void {
    const { estimate, spread } = this.guide;
    const { sums } = this;
    const { learned } = estimate;
    const rate = tuning.LEARNING_RATE * spread;
    for (let cell = 0; cell < learned.length; cell++) {
      const due = sums[2 * cell];
      learned[cell] -= rate * Math.min(tuning.MOST_SURPLUS, (sums[2 * cell + 1] - due) / (due + tuning.PRIOR_NODES));
    }
    estimate.renewLeast(spread);
    sums.fill(0);
  }
}

function weighingFor(nodes: number): Weighing {
  return { weights: new Float64Array(nodes), ranks: new Uint8Array(nodes) };
}
