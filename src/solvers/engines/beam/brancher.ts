import * as C from "./candidates.ts";
import { advanced, copiesLeft, ENTRY_BITS, ENTRY_MASK } from "./chains.ts";
import * as F from "./front.ts";
import type { Guide } from "./guide.ts";
import * as L from "./layer.ts";
import { Placer } from "./placer.ts";
import type { BeamProblem } from "./problem.ts";
import { NO_STEP, type Trail } from "./trail.ts";

/** The move of a front that sits out a layer. */
export const REST = -1;
/** Past this many cursors, a block copy repays the view that it allocates. */
const MOST_COPIED_SINGLY = 100;

/** What a whole plan has to beat. `used` is the area up to the end of its last strip. */
export interface Target {
  readonly cost: number;
  readonly used: number;
}

/** Makes the next layer's nodes from the chosen moves. */
export class Brancher {
  target: Target | null = null;
  /** A front that a defect has pushed to this score or past it is dropped. */
  limit = Infinity;
  private readonly problem: BeamProblem;
  private readonly guide: Guide;
  private readonly trail: Trail;
  private readonly placer: Placer;
  private readonly leastRate: number;
  private readonly isUniform: boolean;

  constructor(problem: BeamProblem, guide: Guide, trail: Trail) {
    this.problem = problem;
    this.guide = guide;
    this.trail = trail;
    this.placer = new Placer(problem.limits);
    const frames = problem.frames.filter((frame) => frame !== null);
    this.leastRate = Math.min(...frames.map(({ cost, width, height }) => cost / (width * height)));
    this.isUniform = new Set(frames.map(({ cost, width, height }) => `${cost} ${width * height}`)).size === 1;
  }

  /** The steps spent on defects since the last call. */
  takeDefectSteps(): number {
    const steps = this.placer.looks >> 2;
    this.placer.looks = 0;
    return steps;
  }

  branch(from: L.Layer, to: L.Layer, moves: Int32Array, index: number): void {
    const { problem, guide, placer } = this;
    const { partChains, frames } = problem;
    const parent = moves[index + C.PARENT];
    const move = moves[index + C.MOVE];
    if (move === REST) return this.rest(from, to, parent);
    const pick = moves[index + C.PICK];
    const upper = moves[index + C.UPPER_PICK];
    const at = parent * F.FIELDS;
    const { fronts } = from;
    const opens = move >= F.NEW_SHEET;
    const frameIndex = opens ? move - F.NEW_SHEET : fronts[at + F.FRAME] | 0;
    const frame = frames[frameIndex];
    if (!frame) return;
    const up = frame.axis === 0 ? problem.heights : problem.widths;
    const width = (frame.axis === 0 ? problem.widths : problem.heights)[pick];
    const height = up[pick] + (upper < 0 ? 0 : up[upper]);
    const count = placer.place(fronts, at, move, frame, width, height, upper >= 0);
    if (count === 0) return;

    const entry = pick >> 1;
    const chain = partChains.chainOf[entry];
    const cursor = from.cursors[parent * from.chains + chain];
    let base = fronts[at + F.BASE] - guide.credits[entry] - guide.balance[copiesLeft(partChains, cursor)];
    let key = from.links[parent * L.LINKS + L.KEY] + problem.keys[entry];
    let value = fronts[at + F.VALUE] + problem.values[entry];
    let cost = fronts[at + F.COST];
    let spent = fronts[at + F.SPENT];
    let owed = 0;
    if (upper >= 0) {
      const other = partChains.chainOf[upper >> 1];
      const left =
        other === chain
          ? copiesLeft(partChains, cursor) - 1
          : copiesLeft(partChains, from.cursors[parent * from.chains + other]);
      base -= guide.areas[upper >> 1];
      owed = guide.credits[upper >> 1] - guide.areas[upper >> 1] + guide.balance[left] || Number.MIN_VALUE;
      key += problem.keys[upper >> 1];
      value += problem.values[upper >> 1];
    }
    if (opens) {
      const closing = fronts[at + F.FRAME] < 0 ? null : frames[fronts[at + F.FRAME]];
      const passed = this.passedOver(from, parent, frameIndex >> 1);
      const area = (closing ? closing.width * closing.height : 0) + passed.area;
      base += area + guide.premiums[frameIndex];
      spent += area;
      cost += frame.cost + passed.cost;
      key +=
        Math.imul(frameIndex + 1, 0x2545f491) -
        (closing ? Math.imul(fronts[at + F.FRAME] + 1, 0x2545f491) : 0) +
        0x3c6ef372;
    }
    const placedArea = fronts[at + F.PLACED_AREA] + width * height;

    const { placed } = placer;
    for (let front = 0; front < count * F.FIELDS; front += F.FIELDS) {
      const stripLeft = placed[front + F.STRIP_LEFT];
      const bottom = placed[front + F.ROW_BOTTOM];
      const area =
        stripLeft * frame.height +
        (placed[front + F.STRIP_RIGHT] - stripLeft) * bottom +
        (placed[front + F.ROW_END] - stripLeft) * (placed[front + F.ROW_TOP] - bottom);
      const score = base + area + guide.estimate.ofFront(placed, front, frame.width, frame.height);
      if (score >= this.limit) continue;
      if (this.target) {
        const need = Math.max(area + guide.partArea - placedArea, placed[front + F.STRIP_RIGHT] * frame.height);
        const leastCost = cost + Math.max(0, need - frame.width * frame.height) * this.leastRate;
        if (leastCost > this.target.cost * (1 + 1e-9)) continue;
        if (spent + need >= this.target.used && (this.isUniform || cost >= this.target.cost)) continue;
      }
      placed[front + F.SCORE] = score;
      placed[front + F.BASE] = base;
      placed[front + F.FRAME] = frameIndex;
      placed[front + F.VALUE] = value;
      placed[front + F.COST] = cost;
      placed[front + F.SPENT] = spent;
      placed[front + F.PLACED_AREA] = placedArea;
      placed[front + F.OWED] = owed;
      const node = to.admit(key | 0, placed, front);
      if (node === L.DOMINATED) continue;
      this.copy(from, parent, placed, front, to, node);
      const link = node * L.LINKS;
      to.links[link + L.PICK] = pick;
      to.links[link + L.UPPER_PICK] = upper;
      to.links[link + L.OPENS_SHEET] = opens ? 1 : 0;
      this.take(to.cursors, node * to.chains, pick, upper, opens ? frameIndex : -1);
    }
  }

  /** Moves a node's cursors past the parts of a cell, and past its sheet if that is new. */
  take(cursors: Int32Array, first: number, pick: number, upper: number, newFrame: number): void {
    const { partChains, racks } = this.problem;
    const chain = first + partChains.chainOf[pick >> 1];
    cursors[chain] = advanced(partChains, cursors[chain]);
    if (upper >= 0) {
      const other = first + partChains.chainOf[upper >> 1];
      cursors[other] = advanced(partChains, cursors[other]);
    }
    if (newFrame < 0) return;
    const sheet = newFrame >> 1;
    const rack = first + partChains.starts.length + racks.chainOf[sheet];
    cursors[rack] = advanced(racks, (cursors[rack] & ENTRY_MASK) === sheet ? cursors[rack] : sheet);
  }

  /** Sheets that must be taken in order are paid for even when they are passed over. */
  passedOver(from: L.Layer, parent: number, sheet: number): { readonly cost: number; readonly area: number } {
    const { model, racks, frames, partChains } = this.problem;
    const passed = { cost: 0, area: 0 };
    if (!model.isInOrder) return passed;
    for (let cursor = from.cursors[parent * from.chains + partChains.starts.length]; (cursor & ENTRY_MASK) !== sheet;) {
      const entry = cursor & ENTRY_MASK;
      const frame = frames[2 * entry] ?? frames[2 * entry + 1];
      const copies = racks.copies[entry] - (cursor >> ENTRY_BITS);
      passed.cost += copies * (frame?.cost ?? 0);
      passed.area += frame ? copies * frame.width * frame.height : 0;
      cursor = racks.next[entry];
    }
    return passed;
  }

  private rest(from: L.Layer, to: L.Layer, parent: number): void {
    const at = parent * F.FIELDS;
    const node = to.admit(from.links[parent * L.LINKS + L.KEY], from.fronts, at);
    if (node === L.DOMINATED) return;
    this.copy(from, parent, from.fronts, at, to, node);
    const owed = from.fronts[at + F.OWED];
    to.fronts[node * F.FIELDS + F.SCORE] -= owed;
    to.fronts[node * F.FIELDS + F.BASE] -= owed;
    to.fronts[node * F.FIELDS + F.OWED] = 0;
    to.links[node * L.LINKS + L.PICK] = C.NO_PICK;
  }

  private copy(from: L.Layer, parent: number, front: Float64Array, at: number, to: L.Layer, node: number): void {
    const { fronts, cursors, links, chains } = to;
    const source = from.cursors;
    for (let field = 0, target = node * F.FIELDS; field < F.FIELDS; field++) fronts[target + field] = front[at + field];
    if (chains > MOST_COPIED_SINGLY)
      cursors.set(source.subarray(parent * chains, (parent + 1) * chains), node * chains);
    else for (let chain = 0; chain < chains; chain++) cursors[node * chains + chain] = source[parent * chains + chain];
    links[node * L.LINKS + L.PARENT] = parent;
    links[node * L.LINKS + L.PARENT_STEP] = this.trail.stepOf(from, parent);
    links[node * L.LINKS + L.OWN_STEP] = NO_STEP;
  }
}
