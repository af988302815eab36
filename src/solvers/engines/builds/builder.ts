import type { Pausable } from "../../method.ts";
import { AXES, otherAxis, type Axis } from "../../model/kerfless.ts";
import type { Budget } from "../../runtime/budget.ts";
import type { Aim } from "./aim.ts";
import { Beam, type Row } from "./beam.ts";
import type { Bin } from "./bins.ts";
import { Build, highOf, lowOf, mayPrecede, sizeOf } from "./build.ts";
import { familiesOf, type Families, type Family } from "./families.ts";
import { partLeaves, wasteLeaves } from "./leaves.ts";
import type { LevelRules } from "./levels.ts";
import * as tuning from "./tuning.ts";

export interface Breadth {
  /** How many builds one beam keeps, and all beams together. */
  readonly width: number;
  readonly mostKept: number;
  readonly budget: Budget;
}

/** One pass: every build of one part, then of two, and so on, with the best `width` of each kind kept. */
export class Builder {
  /** The least score of a build that was dropped for it. While that is infinite, what was not found does not exist. */
  leastDropped = Infinity;
  /** Whether memory has kept the beams narrower than asked. */
  isCramped = false;
  kept = 0;
  private readonly aim: Aim;
  private readonly rules: LevelRules;
  private readonly budget: Budget;
  private readonly width: number;
  private readonly mostKept: number;
  readonly families: Families;
  private readonly pieces: number;
  /** Most pairs are dropped, so each is made here and copied if it is kept. */
  private readonly draft = new Build();
  private count = 0;
  private largest = 0;
  private mostLoss = 0;
  private steps = 0;

  constructor(aim: Aim, rules: LevelRules, { width, mostKept, budget }: Breadth) {
    this.aim = aim;
    this.rules = rules;
    this.width = width;
    this.mostKept = mostKept;
    this.budget = budget;
    this.families = familiesOf(aim.bins);
    this.pieces = aim.parts.reduce((sum, { copies }) => sum + copies, 0);
    this.draft.counts = aim.packing.of(() => 0);
  }

  get isDone(): boolean {
    return this.count > Math.min(this.pieces, Math.max(1, 2 * this.largest));
  }

  /** Those with this many parts or more that hold all of the bin's whole defects. */
  buildsFor(bin: Bin, fewest = 1): Build[] {
    const { beams } = this.families.roots.get(bin)!;
    return beams.slice(fewest).flatMap(({ builds }) => builds);
  }

  /** Makes the builds with one part more than the last. Returns their number of parts. */
  *grow(): Pausable<number> {
    const { aim, rules, families } = this;
    const count = this.count++;
    const share = Math.floor((this.mostKept - this.kept) / families.all.length / tuning.LEVELS_TO_SPARE);
    const width = Math.min(this.width, Math.max(tuning.FIRST_WIDTH, share));
    for (const family of families.all) {
      const beam = new Beam(width, rules.limits);
      family.beams.push(beam);
      this.mostLoss = aim.mostLoss();
      const leaves = count > 1 ? [] : (count === 0 ? wasteLeaves : partLeaves)(aim, family, rules);
      for (const leaf of leaves) this.consider(leaf, family, beam);
      if (count > 0) yield* this.fill(family, count);
      beam.close();
      this.kept += beam.builds.length;
      this.steps += tuning.STEPS_PER_BEAM + tuning.STEPS_PER_KEPT * beam.builds.length;
      this.leastDropped = Math.min(this.leastDropped, beam.cutoff);
      this.isCramped ||= width < this.width && beam.cutoff < Infinity;
      if (beam.builds.length > 0) this.largest = count;
      if (this.mustPause()) yield;
    }
    return count;
  }

  private *fill(family: Family, count: number): Pausable {
    const beam = family.beams[count];
    for (let some = count >> 1; some >= 0; some--) {
      for (const [one, other] of family.splits) {
        for (const own of one === other || 2 * some === count ? [some] : [some, count - some]) {
          const [a, b] = [one.beams[own], other.beams[count - own]];
          if (a.rows.length === 0 || b.rows.length === 0) continue;
          for (const axis of AXES) {
            yield* this.pair(a.rows[axis], b.rows[axis], axis, true, family, beam);
            if (a !== b) yield* this.pair(b.rows[axis], a.rows[axis], axis, false, family, beam);
          }
        }
      }
    }
  }

  /** Joins each of `tall` with those of `short` that are nearly as tall. */
  private *pair(tall: Row, short: Row, axis: Axis, takesEqual: boolean, family: Family, beam: Beam): Pausable {
    const { sides } = short;
    for (let at = 0, from = 0; at < tall.builds.length; at++) {
      const side = tall.sides[at];
      if (side > family.room[otherAxis(axis)]) continue;
      if (tall === short) from = at;
      while (from < sides.length && (sides[from] > side || (!takesEqual && sides[from] === side))) from++;
      if (from === sides.length) return;
      this.pairOne(tall.builds[at], short, from, axis, family, beam);
      if (this.steps > tuning.STEPS_BETWEEN_LOOKS && this.mustPause()) yield;
    }
  }

  private pairOne(build: Build, row: Row, from: number, axis: Axis, family: Family, beam: Beam): void {
    const { aim, mostLoss } = this;
    const { sides, lengths, worths, words, shortest } = row;
    const { isByShare, packing } = aim;
    const { worth, counts } = build;
    const length = sizeOf(build, axis);
    const side = sizeOf(build, otherAxis(axis));
    const { 0: singles, 1: moreSingles } = packing.singles;
    const { 0: guards, 1: moreGuards } = packing.guards;
    const taken = counts[0] & singles;
    const moreTaken = counts[1] & moreSingles;
    const biased = counts[0] + packing.biases[0];
    const moreBiased = counts[1] + packing.biases[1];
    const room = family.room[axis];
    const margin = Math.max(lowOf(build, axis), family.spaceEnd[axis] - highOf(build, axis));
    const free = Math.min(room - length, margin);
    const loss = side * length - worth;
    let { cutoff } = beam;
    const byScore = isByShare
      ? Math.max(0, cutoff * worth - loss) / shortest + cutoff * side
      : (cutoff - loss) / shortest;
    const lowest = side - Math.min((mostLoss - loss) / shortest, cutoff === Infinity ? Infinity : byScore);
    let at = from;
    for (const end = shortest > free ? from : sides.length; at < end && sides[at] >= lowest; at++) {
      const word = words[2 * at];
      if ((word & taken) | ((biased + word) & guards) || lengths[at] > free) continue;
      const together = length + lengths[at];
      const both = worth + worths[at];
      const lost = side * together - both;
      if (lost > mostLoss || lost >= (isByShare ? cutoff * both : cutoff)) continue;
      if ((words[2 * at + 1] & moreTaken) | ((moreBiased + words[2 * at + 1]) & moreGuards)) continue;
      if (aim.floor) {
        const floor = axis === 0 ? aim.floor(together, side, both) : aim.floor(side, together, both);
        this.steps++;
        if (floor > mostLoss || floor >= cutoff) continue;
      }
      const other = row.builds[at];
      if (counts.length > 2 && !packing.allows(counts, other.counts)) continue;
      this.join(build, other, axis, family, beam);
      cutoff = beam.cutoff;
    }
    this.steps += 3 + ((at - from) >> 1);
  }

  private join(a: Build, b: Build, axis: Axis, family: Family, beam: Beam): void {
    this.steps += 2;
    // A piece comes off in one go, so it skips no part of a stack.
    if ((a.earlier | b.earlier) & (a.later | b.later) & ~(a.stacked | b.stacked) && !this.aim.mayPassOver) return;
    const isInOrder = mayPrecede(a, b, axis);
    if (isInOrder) this.joinInOrder(a, b, axis, family, beam);
    if ((!isInOrder || family.isPlaced) && mayPrecede(b, a, axis)) this.joinInOrder(b, a, axis, family, beam);
  }

  private joinInOrder(first: Build, second: Build, axis: Axis, family: Family, beam: Beam): void {
    const { draft, rules } = this;
    this.steps += tuning.STEPS_PER_JOIN;
    draft.join(first, second, axis, rules.limits.minWaste);
    draft.levels = rules.ofPair(draft, first, second);
    if (rules.isOfStrips(draft)) rules.stretch(draft, family.sharedSize[otherAxis(axis)]);
    if (draft.levels !== 0) this.consider(draft, family, beam);
  }

  private consider(build: Build, family: Family, beam: Beam): void {
    const { aim, rules } = this;
    if (!hasSpace(build, family)) return;
    // Few kinds of part make a score cheap, and the lists of builds with the same parts long.
    const scoresFirst = aim.parts.length < tuning.FEW_TYPES;
    if (scoresFirst || !beam.hasBetterThan(build)) {
      this.steps += aim.parts.length;
      build.score = aim.score(build, family.bins, this.mostLoss);
      if (build.score < beam.cutoff && !(scoresFirst && beam.hasBetterThan(build))) {
        const kept = build.copy();
        this.steps += tuning.STEPS_PER_COPY;
        beam.add(kept);
        for (const least of rules.leastSizes) {
          for (const axis of AXES) {
            if (sizeOf(kept, axis) < least) this.consider(rules.padded(kept, axis, least), family, beam);
          }
        }
      }
    }
    this.steps += beam.comparisons;
    beam.comparisons = 0;
  }

  private mustPause(): boolean {
    const { steps } = this;
    this.steps = 0;
    return this.budget.spend(steps);
  }
}

function hasSpace({ width, height, left, right, bottom, top }: Build, { spaces }: Family): boolean {
  for (let at = 0; at < spaces.length; at++) {
    const { low, high } = spaces[at];
    const isCovered = low[0] <= left && right <= high[0] && low[1] <= bottom && top <= high[1];
    if (isCovered && low[0] + width <= high[0] && low[1] + height <= high[1]) return true;
  }
  return false;
}
