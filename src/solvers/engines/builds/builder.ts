import type { Pausable } from "../../method.ts";
import { AXES, meets, type Axis, type Box, type Pair } from "../../model/kerfless.ts";
import type { PartType } from "../../model/problem.ts";
import type { Budget } from "../../runtime/budget.ts";
import { Beam, type Row } from "./beam.ts";
import { joined, leaf, mayPrecede, type Build } from "./build.ts";
import { CountPacking, sumOf, type Counts } from "./counts.ts";
import * as tuning from "./tuning.ts";

/** One sheet to fill. */
export interface Bin {
  readonly size: Pair;
  readonly defects: readonly Box[];
}

export const areaOf = ({ size }: Pick<Bin, "size">): number => size[0] * size[1];

/** What a goal asks of builds. A build's loss is its area less its worth. */
export interface Aim {
  /** With finite copies. */
  readonly parts: readonly PartType[];
  readonly worths: readonly number[];
  readonly bins: readonly Bin[];
  /** No build of a plan that is worth having loses more. It may fall during a pass. */
  readonly mostLoss: number;
  /** Whether a build's score is at least its loss for each unit of its worth. If not, it is at least its loss. */
  readonly isByShare: boolean;
  /** A quick floor on the score, for aims that are not by share. */
  floor?(width: number, height: number, worth: number): number;
  /** Infinity only for a build that no plan worth having can hold. `bins` are those that it could lie in. */
  score(build: Build, bins: readonly Bin[]): number;
}

/** One pass: every build of one part, then of two, and so on, with the best `width` of each kind kept. */
export class Builder {
  /** Whether no build has been dropped for its score, so that what was not found does not exist. */
  isComplete = true;
  private readonly aim: Aim;
  private readonly packing: CountPacking;
  private readonly budget: Budget;
  private readonly room: Pair;
  private readonly defects: readonly Box[];
  /** By number of parts, and then by defects. */
  private readonly levels: Map<number, Beam>[] = [];
  private readonly binsByDefects = new Map<number, readonly Bin[]>();
  private steps = 0;

  constructor(aim: Aim, packing: CountPacking, budget: Budget) {
    this.aim = aim;
    this.packing = packing;
    this.budget = budget;
    this.room = [Math.max(...aim.bins.map(({ size }) => size[0])), Math.max(...aim.bins.map(({ size }) => size[1]))];
    this.defects = aim.bins.flatMap(({ defects }) => defects);
    this.binsByDefects.set(0, aim.bins);
    for (const bin of aim.bins) {
      for (const some of subsetsOf(this.defectsOf(bin))) if (some !== 0) this.binsByDefects.set(some, [bin]);
    }
  }

  /** The builds that were kept, and that hold all of the bin's defects. */
  buildsFor(bin: Bin, levels = this.levels): Build[] {
    const [width, height] = bin.size;
    const builds = levels.flatMap((level) => level.get(this.defectsOf(bin))?.builds ?? []);
    return builds.filter((build) => build.width <= width && build.height <= height);
  }

  *run(width: number, onLevel?: (buildsFor: (bin: Bin) => Build[]) => void): Pausable {
    const pieces = this.aim.parts.reduce((sum, { copies }) => sum + copies, 0);
    const sets = [...this.binsByDefects.keys()].sort((a, b) => a - b);
    const mostWidth = Math.floor(tuning.MOST_KEPT / sets.length / Math.min(pieces + 1, tuning.MOST_ON_SHEET));
    for (let count = 0, largest = 0; count <= Math.min(pieces, Math.max(1, 2 * largest)); count++) {
      const level = new Map<number, Beam>();
      this.levels.push(level);
      for (const defects of sets) {
        const beam = new Beam(Math.min(width, mostWidth));
        for (const each of this.leavesOf(count, defects)) this.consider(each, beam);
        if (count > 0) yield* this.fill(beam, count, defects);
        beam.close();
        this.steps += tuning.STEPS_PER_BEAM + tuning.STEPS_PER_KEPT * beam.builds.length;
        this.isComplete &&= beam.cutoff === Infinity;
        if (beam.builds.length > 0) level.set(defects, beam);
      }
      if (level.size > 0) largest = count;
      onLevel?.((bin) => this.buildsFor(bin, [level]));
      if (this.mustPause()) yield;
    }
  }

  private defectsOf({ defects }: Bin): number {
    return defects.reduce((bits, defect) => bits | (1 << this.defects.indexOf(defect)), 0);
  }

  private leavesOf(count: number, defects: number): Build[] {
    const { packing, aim } = this;
    if (count === 1 && defects === 0) return aim.parts.flatMap((_, type) => partLeaves(aim, packing, type));
    if (count > 0 || defects === 0) return [];
    const none = packing.of(() => 0);
    const boxes = this.defects.filter((_, at) => defects & (1 << at));
    const [left, bottom] = AXES.map((axis) => Math.min(...boxes.map(({ low }) => low[axis])));
    const [right, top] = AXES.map((axis) => Math.max(...boxes.map(({ high }) => high[axis])));
    return [leaf([right - left, top - bottom], none, { defects, anchor: { low: [left, bottom], high: [right, top] } })];
  }

  private *fill(beam: Beam, count: number, defects: number): Pausable {
    for (let some = count >> 1; some >= 0; some--) {
      for (const own of subsetsOf(defects)) {
        const [a, b] = [this.levels[some].get(own), this.levels[count - some].get(defects ^ own)];
        if (!a || !b || (2 * some === count && own > (defects ^ own))) continue;
        for (const axis of AXES) {
          yield* this.pair(a.rows[axis], b.rows[axis], axis, true, beam);
          if (a !== b) yield* this.pair(b.rows[axis], a.rows[axis], axis, false, beam);
        }
      }
    }
  }

  /** Joins each of `tall` with those of `short` that are nearly as tall. */
  private *pair(tall: Row, short: Row, axis: Axis, takesEqual: boolean, beam: Beam): Pausable {
    for (let at = 0, from = 0; at < tall.builds.length; at++) {
      const side = tall.sides[at];
      if (tall === short) from = at;
      while (short.sides[from] > side || (!takesEqual && short.sides[from] === side)) from++;
      this.pairOne(tall.builds[at], side, tall.lengths[at], short, from, axis, beam);
      if (this.steps > tuning.STEPS_BETWEEN_LOOKS && this.mustPause()) yield;
    }
  }

  private pairOne(build: Build, side: number, length: number, row: Row, from: number, axis: Axis, beam: Beam): void {
    const { aim, packing } = this;
    const { sides, lengths, worths, words, shortest } = row;
    const { mostLoss, isByShare } = aim;
    const { worth } = build;
    const [word, singles, guards] = [build.counts[0], packing.singles[0], packing.guards[0]];
    const biased = word + packing.biases[0];
    const free = this.room[axis] - length;
    const loss = side * length - worth;
    let { cutoff } = beam;
    const byScore = isByShare
      ? Math.max(0, cutoff * worth - loss) / shortest + cutoff * side
      : (cutoff - loss) / shortest;
    const lowest = side - Math.min((mostLoss - loss) / shortest, cutoff === Infinity ? Infinity : byScore);
    let at = from;
    for (const end = shortest > free ? from : sides.length; at < end && sides[at] >= lowest; at++) {
      if (lengths[at] > free || (word & words[at] & singles) | ((biased + words[at]) & guards)) continue;
      const [together, both] = [length + lengths[at], worth + worths[at]];
      const lost = side * together - both;
      if (lost > mostLoss || lost >= (isByShare ? cutoff * both : cutoff)) continue;
      if (aim.floor) {
        const floor = axis === 0 ? aim.floor(together, side, both) : aim.floor(side, together, both);
        if (floor > mostLoss || floor >= cutoff) continue;
      }
      const other = row.builds[at];
      if (!packing.allows(build.counts, other.counts)) continue;
      this.join(build, other, axis, beam);
      cutoff = beam.cutoff;
    }
    this.steps += 2 + ((at - from) >> 1);
  }

  private join(a: Build, b: Build, axis: Axis, beam: Beam): void {
    // A piece comes off in one go, so it skips no part of a stack.
    if ((a.earlier | b.earlier) & (a.later | b.later) & ~(a.stacked | b.stacked)) return;
    const counts: Counts = sumOf(a.counts, b.counts);
    const isInOrder = mayPrecede(a, b, axis);
    if (isInOrder) this.consider(joined(a, b, axis, counts), beam);
    const isAnother = !isInOrder || a.anchor !== null || b.anchor !== null;
    if (isAnother && mayPrecede(b, a, axis)) this.consider(joined(b, a, axis, counts), beam);
  }

  private consider(build: Build, beam: Beam): void {
    const { anchor, defects } = build;
    const bins = this.binsByDefects.get(defects)!;
    this.steps += tuning.STEPS_PER_BUILD + this.aim.parts.length;
    if (anchor) {
      const [{ size, defects: all }] = bins;
      if (anchor.low[0] < 0 || anchor.low[1] < 0 || anchor.high[0] > size[0] || anchor.high[1] > size[1]) return;
      if (all.some((other) => meets(other, anchor) && !(defects & (1 << this.defects.indexOf(other))))) return;
    }
    build.score = this.aim.score(build, bins);
    if (build.score < beam.cutoff) beam.add(build);
  }

  private mustPause(): boolean {
    const { steps } = this;
    this.steps = 0;
    return this.budget.spend(steps);
  }
}

function partLeaves({ parts, worths }: Aim, packing: CountPacking, type: number): Build[] {
  const { part, ways, copies } = parts[type];
  if (copies === 0) return [];
  const bitsOf = (order: number): number =>
    parts.reduce((bits, { part: other }, at) => {
      const isSo =
        part.stack !== null && other.stack === part.stack && Math.sign(other.sequence - part.sequence) === order;
      return isSo ? bits | (1 << at) : bits;
    }, 0);
  const order = { stacked: part.stack === null ? 0 : 1 << type, earlier: bitsOf(-1), later: bitsOf(1) };
  const counts = packing.of((each) => Number(each === type));
  return ways.map((way) => leaf(way.size, counts, { ...order, way, worth: worths[type] }));
}

function subsetsOf(bits: number): number[] {
  const subsets = [bits];
  for (let some = bits; some !== 0; subsets.push(some)) some = (some - 1) & bits;
  return subsets;
}
