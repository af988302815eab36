import type { Budget } from "../../runtime/budget.ts";
import type { Pausable } from "../../method.ts";
import { Brancher, REST, type Target } from "./brancher.ts";
import { Candidates, MOVE_FIELDS, NO_PICK } from "./candidates.ts";
import { END, ENTRY_MASK } from "./chains.ts";
import { Expander } from "./expander.ts";
import * as F from "./front.ts";
import type { Guide } from "./guide.ts";
import * as L from "./layer.ts";
import { Learner } from "./learner.ts";
import type { BeamProblem } from "./problem.ts";
import { NO_STEP, Trail, type Step } from "./trail.ts";
import * as tuning from "./tuning.ts";

/** A plan of the search, whole or not. */
export interface Outcome extends Target {
  readonly steps: readonly Step[];
  readonly value: number;
  readonly pieces: number;
}

export interface Pass {
  /** The start of the plan, which ends with a whole strip and stays as it is. */
  readonly prefix: readonly Step[];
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
    this.mostWidth = Math.floor((tuning.BYTES_PER_LANE * Math.min(1, 2 / lanes)) / bytesPerNode);
  }

  *run({ prefix, target, isHasty, width }: Pass): Pausable<PassResult> {
    const { brancher, candidates, trail, learner } = this;
    let pieces = this.plant(prefix);
    const best = { step: NO_STEP, pieces, ...this.totalsOf(0) };
    let isExhaustive = !isHasty;
    let nodes = 0;
    brancher.target = target;
    trail.clear();
    learner.startPass();
    this.expander.startPass();
    for (; pieces < this.problem.pieces; pieces++) {
      if (pieces % LAYERS_PER_SWEEP === 0) this.expander.dropSpentChains(this.layer);
      const wanted = Math.max(1, Math.min(this.mostWidth, Math.round(width(pieces, nodes))));
      do yield* this.grow(wanted, target !== null, isHasty);
      while (this.next.count === 0 && !target && this.passOverHeads());
      nodes += this.layer.count;
      if (candidates.cutoff < Infinity) isExhaustive = false;
      if (this.next.count === 0) break;
      if (prefix.length === 0 && pieces < tuning.LEARNED_SHARE * this.problem.pieces)
        learner.observe(this.layer, this.next, candidates.cutoff);
      [this.layer, this.next] = [this.next, this.layer];
      const node = this.bestNode();
      const totals = this.totalsOf(node);
      const isResting = this.layer.fronts[node * F.FIELDS + F.OWED] !== 0;
      if (totals.value >= best.value * (1 - 1e-12)) {
        Object.assign(best, totals, { step: trail.stepOf(this.layer, node), pieces: pieces + (isResting ? 2 : 1) });
      }
      best.step = trail.collect(this.layer, best.step);
    }
    learner.endPass();
    const { step, ...totals } = best;
    return { outcome: { ...totals, steps: [...prefix, ...trail.stepsTo(step)] }, isExhaustive, nodes };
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

  /** Makes the root node, and returns how many parts it holds. */
  private plant(prefix: readonly Step[]): number {
    const { layer, problem } = this;
    layer.reset(1);
    layer.count = 1;
    layer.cursors.set([...problem.partChains.starts, ...problem.racks.starts]);
    layer.links.fill(NO_STEP, 0, L.LINKS);
    const root = layer.fronts.fill(0, 0, F.FIELDS);
    root[F.FRAME] = -1;
    let pieces = 0;
    for (const { pick, upperPick, frame: index, opensSheet, stripRight } of prefix) {
      const [closing, frame] = [problem.frames[root[F.FRAME]], problem.frames[index]];
      if (opensSheet) {
        const passed = this.brancher.passedOver(layer, 0, index >> 1);
        root[F.SPENT] += (closing ? closing.width * closing.height : 0) + passed.area;
        root[F.COST] += (frame?.cost ?? 0) + passed.cost;
      }
      this.brancher.take(layer.cursors, 0, pick, upperPick, opensSheet ? index : -1);
      for (const placed of upperPick === NO_PICK ? [pick] : [pick, upperPick]) {
        root[F.VALUE] += problem.values[placed >> 1];
        root[F.PLACED_AREA] += this.guide.areas[placed >> 1];
        pieces++;
      }
      root[F.FRAME] = index;
      // A strip with no room left in it.
      root[F.STRIP_LEFT] = root[F.STRIP_RIGHT] = root[F.ROW_END] = root[F.RIGHT_LIMIT] = stripRight;
    }
    return pieces;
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
        if (own > other || (own === other && this.usedBy(node) >= this.usedBy(best))) continue;
      }
      best = node;
      least = fronts[at + F.VALUE] * (1 - 1e-12);
    }
    return best;
  }

  private usedBy(node: number): number {
    const { fronts } = this.layer;
    const at = node * F.FIELDS;
    return fronts[at + F.SPENT] + fronts[at + F.STRIP_RIGHT] * (this.problem.frames[fronts[at + F.FRAME]]?.height ?? 0);
  }

  private totalsOf(node: number): Pick<Outcome, "value" | "cost" | "used"> {
    const { fronts } = this.layer;
    return {
      value: fronts[node * F.FIELDS + F.VALUE],
      cost: fronts[node * F.FIELDS + F.COST],
      used: this.usedBy(node),
    };
  }
}
