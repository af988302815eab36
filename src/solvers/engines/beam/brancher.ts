import * as C from "./candidates.ts";
import { copiesLeft, ENTRY_BITS } from "./chains.ts";
import { keyOfOpening, passedOver, takePart, takeSheet } from "./cursors.ts";
import * as F from "./front.ts";
import type { Guide } from "./guide.ts";
import * as L from "./layer.ts";
import type { Target } from "./outcome.ts";
import { Placer } from "./placer.ts";
import type { BeamProblem } from "./problem.ts";
import { NO_STEP, type Trail } from "./trail.ts";

/** The move of a front that sits out a layer. */
export const REST = -1;
/** Past this many cursors, a block copy repays the view that it allocates. */
const MOST_COPIED_SINGLY = 100;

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
    let defectsPassed = fronts[at + F.DEFECTS_PASSED];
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
      const passed = passedOver(problem, from.cursors, parent * from.chains, frameIndex >> 1);
      const area = closing ? closing.width * closing.height : 0;
      const defects = closing ? closing.countedDefects : 0;
      base += area + guide.chargeFor(passed.cost, passed.area) + guide.premiums[frameIndex];
      base -= guide.estimate.defectCost * defects;
      defectsPassed += defects;
      spent += area + passed.area;
      cost += frame.cost + passed.cost;
      key += keyOfOpening(fronts[at + F.FRAME], frameIndex);
    }
    const placedArea = fronts[at + F.PLACED_AREA] + width * height;

    const twin = +(upper < 0 && problem.runs[entry] - (cursor >> ENTRY_BITS) > 1);
    const { placed } = placer;
    for (let front = 0; front < count * F.FIELDS; front += F.FIELDS) {
      const stripLeft = placed[front + F.STRIP_LEFT];
      const bottom = placed[front + F.ROW_BOTTOM];
      const area =
        stripLeft * frame.height +
        (placed[front + F.STRIP_RIGHT] - stripLeft) * bottom +
        (placed[front + F.ROW_END] - stripLeft) * (placed[front + F.ROW_TOP] - bottom);
      placed[front + F.HAS_TWIN] = twin;
      const forDefects = guide.estimate.ofDefects(placed, front, frame);
      const score = base + area + guide.estimate.ofGaps(placed, front, frame) + forDefects;
      if (score >= this.limit) continue;
      if (this.target) {
        const need = Math.max(area + guide.partArea - placedArea, placed[front + F.STRIP_RIGHT] * frame.height);
        const leastCost = cost + Math.max(0, need - frame.width * frame.height) * this.leastRate;
        if (leastCost > this.target.cost * (1 + 1e-9)) continue;
        if (spent + need >= this.target.used && (this.isUniform || cost >= this.target.cost)) continue;
      }
      placed[front + F.SCORE] = score;
      placed[front + F.BASE] = base;
      placed[front + F.FOR_DEFECTS] = forDefects;
      placed[front + F.FRAME] = frameIndex;
      placed[front + F.VALUE] = value;
      placed[front + F.COST] = cost;
      placed[front + F.SPENT] = spent;
      placed[front + F.PLACED_AREA] = placedArea;
      placed[front + F.OWED] = owed;
      placed[front + F.DEFECTS_PASSED] = defectsPassed;
      const node = to.admit(key | 0, placed, front);
      if (node === L.DOMINATED) continue;
      this.copy(from, parent, placed, front, to, node);
      const link = node * L.LINKS;
      to.links[link + L.PICK] = pick;
      to.links[link + L.UPPER_PICK] = upper;
      to.links[link + L.OPENS_SHEET] = opens ? 1 : 0;
      takePart(problem, to.cursors, node * to.chains, pick);
      if (upper >= 0) takePart(problem, to.cursors, node * to.chains, upper);
      if (opens) takeSheet(problem, to.cursors, node * to.chains, frameIndex >> 1);
    }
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
