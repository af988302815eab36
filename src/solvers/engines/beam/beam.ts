import type { Budget } from "../../runtime/budget.ts";
import { bytesForTables } from "../../runtime/memory.ts";
import type { Pausable } from "../../method.ts";
import { Brancher, REST } from "./brancher.ts";
import { Candidates, MOVE_FIELDS, NO_PICK } from "./candidates.ts";
import { END, ENTRY_MASK } from "./chains.ts";
import type { Exchange } from "./exchange.ts";
import { Expander } from "./expander.ts";
import * as F from "./front.ts";
import type { Guide } from "./guide.ts";
import * as L from "./layer.ts";
import { Learner } from "./learner.ts";
import { totalsOf, usedBy, type Outcome, type Target } from "./outcome.ts";
import type { BeamProblem } from "./problem.ts";
import { Stem } from "./stem.ts";
import { Trail, type Step } from "./trail.ts";
import * as tuning from "./tuning.ts";

export interface Pass {
  /** The best plan, and how many of its steps stay as they are. They end with a whole strip. */
  readonly plan: readonly Step[];
  readonly kept: number;
  /** The end of each later strip of that plan joins its layer, so that the pass never falls behind it. */
  readonly follows?: boolean;
  /** A pass over an ending teaches nothing of the rest. */
  readonly learns?: boolean;
  /** The lanes that share the pass. They meet every so many layers, and wait for at most so many seconds. */
  readonly exchange?: Exchange;
  readonly meetings?: { readonly interval: number; readonly patience: number };
  readonly target: Target | null;
  /** Looks at only a few of the parts that could come next, for a plan at once. */
  readonly isHasty: boolean;
  /** Asked before each layer, with the number of nodes expanded so far. */
  readonly width: (layer: number, nodes: number) => number;
}

export interface PassResult {
  readonly outcome: Outcome;
  /** No move was left out for want of room, so a wider pass would find the same. */
  readonly isExhaustive: boolean;
  readonly nodes: number;
}

const CHUNK = 128;
const PROBE_EVERY = 24;
const LAYERS_PER_SWEEP = 256;

/** A beam search that adds one part per layer. */
export class Beam {
  readonly mostWidth: number;
  private readonly problem: BeamProblem;
  private readonly guide: Guide;
  private readonly budget: Budget;
  private readonly trail = new Trail();
  private readonly candidates = new Candidates();
  private readonly expander: Expander;
  private readonly brancher: Brancher;
  private readonly learner: Learner;
  private layer: L.Layer;
  private next: L.Layer;
  /** The share of chosen moves that have lately become nodes. */
  private survival = 0.6;

  constructor(problem: BeamProblem, guide: Guide, budget: Budget, lanes: number) {
    const chains = problem.partChains.starts.length + problem.racks.starts.length;
    this.problem = problem;
    this.guide = guide;
    this.budget = budget;
    this.expander = new Expander(problem, guide, this.candidates);
    this.brancher = new Brancher(problem, guide, this.trail);
    this.learner = new Learner(problem, guide);
    [this.layer, this.next] = [new L.Layer(chains), new L.Layer(chains)];
    const bytesPerNode = 4 * (8 * F.FIELDS + 4 * L.LINKS + 4 * chains) + 900;
    const bytes = Math.min(tuning.BYTES_PER_LANE, (tuning.SHARE_OF_MEMORY * bytesForTables(lanes)) / lanes);
    this.mostWidth = Math.floor(bytes / bytesPerNode);
  }

  *run({ plan, kept, follows, learns, exchange, meetings, target, isHasty, width }: Pass): Pausable<PassResult> {
    const { problem, candidates, trail, learner } = this;
    const stem = new Stem(problem, plan);
    while (stem.length < kept) stem.advance();
    trail.clear();
    this.layer.reset(1);
    const best = { step: this.plant(stem), pieces: stem.pieces, ...totalsOf(problem, stem.front, 0) };
    const isFollowing = follows === true && target !== null;
    let isExhaustive = !isHasty;
    let nodes = 0;
    this.brancher.target = target;
    for (let { pieces } = stem; pieces < problem.pieces;) {
      if (pieces % LAYERS_PER_SWEEP === 0) this.expander.dropSpentChains(this.layer);
      const wanted = Math.max(1, Math.min(this.mostWidth, Math.round(width(pieces, nodes))));
      do yield* this.grow(wanted, target !== null, isHasty);
      while (this.next.count === 0 && !target && this.passOverHeads());
      nodes += this.layer.count;
      if (candidates.cutoff < Infinity) isExhaustive = false;
      if (this.next.count === 0 && (!isFollowing || stem.isOver)) break;
      if (learns) learner.observe(this.layer, this.next, candidates.cutoff);
      [this.layer, this.next] = [this.next, this.layer];
      best.step = trail.collect(this.layer, best.step);
      pieces++;
      const node = this.bestNode();
      const at = node * F.FIELDS;
      if (node >= 0 && this.layer.fronts[at + F.VALUE] >= best.value * (1 - 1e-12)) {
        const isResting = this.layer.fronts[at + F.OWED] !== 0;
        const step = trail.stepOf(this.layer, node);
        Object.assign(best, totalsOf(problem, this.layer.fronts, at), { step, pieces: pieces + Number(isResting) });
      }
      if (isFollowing && stem.reaches(pieces)) this.plant(stem);
      const isMeeting = exchange && meetings && pieces % meetings.interval === 0 && pieces < problem.pieces;
      if (isMeeting && !isExhaustive && wanted >= tuning.LEAST_WIDTH_TO_MEET)
        yield* this.meet(exchange, pieces, meetings.patience);
    }
    learner.endPass();
    const { step, ...totals } = best;
    return { outcome: { ...totals, steps: trail.stepsTo(step) }, isExhaustive, nodes };
  }

  /** Fills the next layer. If defects leave it nearly empty, tries more moves, and then later sheets. */
  private *grow(wanted: number, hasTarget: boolean, isHasty: boolean): Pausable {
    const { expander, candidates, next } = this;
    expander.sheetsAhead = tuning.SHEETS_AHEAD;
    expander.mostCells = isHasty ? tuning.HASTY_CELLS : Infinity;
    for (let quota = Math.ceil(wanted / this.survival), isLenient = wanted < 16; ; isLenient = true) {
      yield* this.choose(quota);
      yield* this.branch(quota, wanted, isLenient);
      const isThin = next.count === 0 || (!hasTarget && next.count * 8 < wanted);
      if (isThin && candidates.cutoff < Infinity && quota < (hasTarget ? 4 * wanted : 2 * this.mostWidth)) quota *= 4;
      else if (next.count > 0 || hasTarget || expander.sheetsAhead === Infinity) return;
      else expander.sheetsAhead = expander.mostCells = Infinity;
    }
  }

  /** Under least-stock a part that finds no place does not hold up its stack. False if no stack has more behind it. */
  private passOverHeads(): boolean {
    const { model, partChains } = this.problem;
    const { cursors, chains, count } = this.layer;
    if (model.goal !== "least-stock") return false;
    let hasMore = false;
    for (let first = 0; first < count * chains; first += chains) {
      for (let at = first; at < first + partChains.starts.length; at++) {
        if (cursors[at] !== END) cursors[at] = partChains.next[cursors[at] & ENTRY_MASK];
        hasMore ||= cursors[at] !== END;
      }
    }
    return hasMore;
  }

  /** Returns the step that stands for the stem. */
  private plant({ key, front, cursors, steps, length }: Stem): number {
    const step = this.trail.addStart({ steps, length });
    this.adopt(key, front, cursors, step);
    return step;
  }

  private *meet(exchange: Exchange, pieces: number, patience: number): Pausable {
    const { chains } = this.layer;
    for (const { keys, fronts, cursors, twigs } of yield* exchange.meet(this.layer, this.trail, pieces, patience)) {
      this.trail.graft(twigs).forEach((step, node) => {
        if (!exchange.isOwn(keys[node])) return;
        const front = fronts.subarray(node * F.FIELDS, (node + 1) * F.FIELDS);
        this.adopt(keys[node], front, cursors.subarray(node * chains, (node + 1) * chains), step);
      });
    }
  }

  /** Adds a node that this pass has not made to the layer. */
  private adopt(key: number, front: Float64Array, cursors: Int32Array, step: number): void {
    const { layer, guide } = this;
    const node = layer.admit(key, front, 0);
    if (node === L.DOMINATED) return;
    this.learner.loseThread();
    const frame = this.problem.frames[front[F.FRAME]];
    layer.fronts.set(front, node * F.FIELDS);
    layer.fronts[node * F.FIELDS + F.BASE] = guide.baseOf(front, cursors);
    layer.fronts[node * F.FIELDS + F.FOR_DEFECTS] = frame ? guide.estimate.ofDefects(front, 0, frame) : 0;
    layer.cursors.set(cursors, node * layer.chains);
    layer.links[node * L.LINKS + L.PARENT_STEP] = layer.links[node * L.LINKS + L.OWN_STEP] = step;
    // It may have a chain left that all the others have used up.
    this.expander.reopenChains();
  }

  private *choose(quota: number): Pausable {
    const { layer, candidates, budget } = this;
    let cutoff = Infinity;
    // A sample of the nodes tells roughly where the cutoff will be, which saves storing moves that miss it.
    if (layer.count > 16 * PROBE_EVERY) {
      candidates.reset(Math.ceil((1.3 * quota) / PROBE_EVERY) + 8, Infinity);
      budget.spend(this.expand(0, layer.count, PROBE_EVERY));
      candidates.trim();
      cutoff = candidates.cutoff;
    }
    candidates.reset(quota, cutoff);
    const chunk = Math.ceil((16 * CHUNK) / (16 + layer.chains));
    for (let first = 0; first < layer.count; first += chunk) {
      if (budget.spend(this.expand(first, Math.min(layer.count, first + chunk), 1))) yield;
    }
    candidates.trim();
  }

  /** Returns the steps that it took. */
  private expand(first: number, end: number, stride: number): number {
    const { layer, candidates, expander } = this;
    const { fronts } = layer;
    let steps = 0;
    for (let node = first; node < end; node += stride) {
      const score = fronts[node * F.FIELDS + F.SCORE];
      const owed = fronts[node * F.FIELDS + F.OWED];
      if (score === Infinity) continue;
      if (owed === 0) {
        steps += 20 + 3 * expander.expand(layer, node);
      } else if (score - owed < candidates.cutoff) {
        candidates.scores[candidates.count] = score - owed;
        candidates.add(node, REST, NO_PICK, NO_PICK);
      }
    }
    return steps;
  }

  private *branch(quota: number, wanted: number, isLenient: boolean): Pausable {
    const { candidates, next } = this;
    next.reset(Math.min(2 * candidates.count + 4, Math.ceil(1.5 * wanted) + 8));
    this.brancher.limit = isLenient ? Infinity : candidates.cutoff;
    for (let first = 0; first < candidates.count; first += CHUNK) {
      const end = Math.min(candidates.count, first + CHUNK);
      this.branchChunk(first, end);
      if (this.budget.spend((end - first) * (30 + (next.chains >> 4)) + this.brancher.takeDefectSteps())) yield;
    }
    if (candidates.count * 2 > quota)
      this.survival += 0.3 * (Math.max(0.15, Math.min(1, next.count / candidates.count)) - this.survival);
  }

  private branchChunk(first: number, end: number): void {
    const { brancher, layer, next } = this;
    const { moves } = this.candidates;
    for (let k = first; k < end; k++) brancher.branch(layer, next, moves, k * MOVE_FIELDS);
  }

  private bestNode(): number {
    const { fronts, count } = this.layer;
    let best = -1;
    let least = -Infinity;
    for (let node = 0, at = 0; node < count; node++, at += F.FIELDS) {
      if (fronts[at + F.VALUE] < least || fronts[at + F.SCORE] === Infinity) continue;
      if (best >= 0 && fronts[at + F.VALUE] * (1 - 2e-12) <= least) {
        const [own, other] = [fronts[at + F.COST], fronts[best * F.FIELDS + F.COST]];
        if (
          own > other ||
          (own === other && usedBy(this.problem, fronts, at) >= usedBy(this.problem, fronts, best * F.FIELDS))
        )
          continue;
      }
      best = node;
      least = fronts[at + F.VALUE] * (1 - 1e-12);
    }
    return best;
  }
}
