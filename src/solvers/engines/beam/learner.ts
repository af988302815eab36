import { roughExp, roughLog } from "../../shared/rough-math.ts";
import * as F from "./front.ts";
import type { Guide } from "./guide.ts";
import * as L from "./layer.ts";
import type { BeamProblem } from "./problem.ts";
import * as tuning from "./tuning.ts";

/**
 * Teaches the waste estimate which shapes of front are worth more than their score says.
 * A node's weight falls off exponentially with its score. If the estimate were right, the nodes
 * of any one shape would pass on to their children the same share of the weight that they hold.
 */
export class Learner {
  private readonly problem: BeamProblem;
  private readonly guide: Guide;
  private readonly held: Float64Array;
  private readonly passedOn: Float64Array;
  private layers = 0;
  private readonly spreads: number[] = [];
  private weights = new Float64Array(0);
  private parentWeights = new Float64Array(0);
  private shares = new Float64Array(0);
  private hasParents = false;

  constructor(problem: BeamProblem, guide: Guide) {
    this.problem = problem;
    this.guide = guide;
    this.held = new Float64Array(guide.estimate.learned.length);
    this.passedOn = this.held.slice();
  }

  startPass(): void {
    this.hasParents = false;
  }

  endPass(): void {
    const { guide } = this;
    const spreads = this.spreads.splice(0).sort((a, b) => a - b);
    if (spreads.length >= 4) guide.spread = spreads[spreads.length >> 1];
  }

  /** `cutoff` is the score that the children had to beat. A layer that took every child teaches nothing. */
  observe(parents: L.Layer, children: L.Layer, cutoff: number): void {
    const { estimate, spread } = this.guide;
    if (cutoff === Infinity || children.count < 8) return void (this.hasParents = false);
    [this.weights, this.parentWeights] = [this.parentWeights, this.weights];
    if (this.weights.length < children.count) this.weights = new Float64Array(2 * children.count);
    if (this.shares.length < parents.count) this.shares = new Float64Array(2 * parents.count);
    const { weights, parentWeights, shares } = this;
    const scale = 1 / spread;
    let total = 0;
    let leads = 0;
    let live = 0;
    for (let node = 0; node < children.count; node++) {
      const lead = cutoff - children.fronts[node * F.FIELDS + F.SCORE];
      total += weights[node] = lead === -Infinity ? 0 : roughExp(Math.min(lead * scale, tuning.MOST_LOG_WEIGHT));
      leads += Math.max(0, lead);
      live += lead > 0 ? 1 : 0;
    }
    if (live < 2) return void (this.hasParents = false);
    shares.fill(0, 0, parents.count);
    for (let node = 0; node < children.count; node++) {
      shares[children.links[node * L.LINKS + L.PARENT]] += weights[node] /= total;
    }
    this.spreads.push(leads / live);
    if (this.hasParents) {
      for (let node = 0, at = 0; node < parents.count; node++, at += F.FIELDS) {
        const frame = this.problem.frames[parents.fronts[at + F.FRAME]];
        if (!frame || parentWeights[node] === 0 || parents.fronts[at + F.OWED] !== 0) continue;
        estimate.tally(this.held, parentWeights[node], parents.fronts, at, frame.width, frame.height);
        if (shares[node] > 0)
          estimate.tally(this.passedOn, shares[node], parents.fronts, at, frame.width, frame.height);
      }
      if (++this.layers % tuning.LAYERS_PER_UPDATE === 0) this.update();
    }
    this.hasParents = true;
  }

  private update(): void {
    const { estimate, spread } = this.guide;
    const { held, passedOn } = this;
    let least = 0;
    for (let cell = 0; cell < held.length; cell++) {
      if (held[cell] > 0)
        estimate.learned[cell] -=
          tuning.LEARNING_RATE *
          spread *
          roughLog((passedOn[cell] + tuning.PRIOR_WEIGHT) / (held[cell] + tuning.PRIOR_WEIGHT));
      least = Math.min(least, estimate.learned[cell]);
    }
    estimate.least = 1.5 * least;
    held.fill(0);
    passedOn.fill(0);
  }
}
