import type { Axis, Blocker } from "../../model/kerfless.ts";
import type { SheetProblem } from "../../single-sheet/problem.ts";
import { extentOn, startOn, type Piece } from "./piece.ts";

/** What sets the two papers' methods apart. */
export interface Variant {
  /** Whether sums are also measured on from each defect's right or upper edge. */
  readonly measuresFromDefects: boolean;
  /** Whether the remainder of a clean piece is rounded down to the nearest sum. */
  readonly roundsRemainder: boolean;
}

export const QHDP: Variant = { measuresFromDefects: false, roundsRemainder: false };
export const IHDP: Variant = { measuresFromDefects: true, roundsRemainder: true };

/** Sums of sizes along one axis, of the parts whose size across it is at most `across`. */
interface Sums {
  readonly across: number;
  readonly smallest: number;
  readonly lengths: LengthSet;
}

/** The papers' discrete sets: the places where a piece tries a cut. */
export class DiscreteSets {
  /** For each axis, by rising `across`. */
  private readonly sums: readonly Sums[][];
  private readonly scratch: LengthSet;
  private readonly variant: Variant;

  constructor(problem: SheetProblem, variant: Variant) {
    this.sums = [sumsAlong(problem, 0), sumsAlong(problem, 1)];
    this.scratch = new LengthSet(Math.max(...problem.size));
    this.variant = variant;
  }

  /** The least size along the axis of a part that fits the piece across it. */
  smallest(piece: Piece, axis: Axis): number {
    return this.sumsFor(piece, axis).smallest;
  }

  /** Rising, from the piece's own edge. `defects` are those in the piece; cuts through them are still listed. */
  cuts(piece: Piece, defects: readonly Blocker[], axis: Axis): number[] {
    const { smallest, lengths } = this.sumsFor(piece, axis);
    const extent = extentOn(piece, axis);
    if (smallest >= extent) return [];
    if (defects.length === 0) return lengths.between(1, extent >> 1);

    // The range of equations (11) and (12). That of (2) and (3) falls short of the published values.
    const { scratch } = this;
    const sums = lengths.between(0, extent - 1);
    for (const sum of sums) {
      scratch.add(sum);
      scratch.add(extent - sum);
    }
    if (this.variant.measuresFromDefects) {
      for (const { high } of defects) {
        const edge = high[axis] - startOn(piece, axis);
        for (const sum of sums) if (edge + sum < extent) scratch.add(edge + sum);
      }
    }
    const cuts = scratch.between(1, extent - 1);
    scratch.clear(extent);
    return cuts;
  }

  /** The sums that the remainder of a cut in this clean piece is rounded down to; null if it is not rounded. */
  rounding(piece: Piece, axis: Axis): LengthSet | null {
    return this.variant.roundsRemainder ? this.sumsFor(piece, axis).lengths : null;
  }

  private sumsFor(piece: Piece, axis: Axis): Sums {
    const across = axis === 0 ? piece.height : piece.width;
    const list = this.sums[axis];
    let [low, high] = [0, list.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (list[middle].across <= across) low = middle;
      else high = middle - 1;
    }
    return list[low];
  }
}

/** The papers' one-dimensional knapsack, solved once for every size across. */
function sumsAlong({ size, items }: SheetProblem, axis: Axis): Sums[] {
  let last: Sums = { across: 0, smallest: size[axis] + 1, lengths: new LengthSet(size[axis]) };
  last.lengths.add(0);
  const list = [last];
  for (const item of [...items].sort((a, b) => a.size[1 - axis] - b.size[1 - axis])) {
    const [along, across] = [item.size[axis], item.size[1 - axis]];
    if (last.lengths.has(along)) continue;
    last = { across, smallest: Math.min(last.smallest, along), lengths: last.lengths.withMultiplesOf(along) };
    list.push(last);
  }
  return list;
}

/** A set of whole lengths from 0 to `most`, one bit each. */
export class LengthSet {
  readonly most: number;
  private readonly words: Int32Array;

  constructor(most: number) {
    this.most = most;
    this.words = new Int32Array((most >> 5) + 1);
  }

  has(length: number): boolean {
    return (this.words[length >> 5] & (1 << length)) !== 0;
  }

  add(length: number): void {
    this.words[length >> 5] |= 1 << length;
  }

  /** Removes every member, given that none is above `last`. */
  clear(last: number): void {
    this.words.fill(0, 0, (last >> 5) + 1);
  }

  /** The members from `first` to `last`, rising. */
  between(first: number, last: number): number[] {
    const members: number[] = [];
    for (let word = first >> 5; word <= last >> 5; word++) {
      for (let bits = this.words[word]; bits !== 0; bits &= bits - 1) {
        const length = word * 32 + 31 - Math.clz32(bits & -bits);
        if (first <= length && length <= last) members.push(length);
      }
    }
    return members;
  }

  /** The greatest member that is no more than `length`, or 0. */
  floor(length: number): number {
    let word = length >> 5;
    let bits = this.words[word] & (-1 >>> (31 - (length & 31)));
    while (bits === 0 && word > 0) bits = this.words[--word];
    return bits === 0 ? 0 : word * 32 + 31 - Math.clz32(bits);
  }

  /** A new set: each member plus any number of `step`s. */
  withMultiplesOf(step: number): LengthSet {
    const result = new LengthSet(this.most);
    const { words } = result;
    words.set(this.words);
    for (let shift = step; shift <= this.most; shift *= 2) {
      const [wholeWords, bits] = [shift >> 5, shift & 31];
      for (let to = words.length - 1; to >= wholeWords; to--) {
        const from = to - wholeWords;
        const carried = bits > 0 && from > 0 ? words[from - 1] >>> (32 - bits) : 0;
        words[to] |= (words[from] << bits) | carried;
      }
    }
    return result;
  }
}
