import { AXES, otherAxis, type Axis } from "../../model/kerfless.ts";
import type { Limits } from "../../model/problem.ts";
import type { Bin } from "./bins.ts";
import { fits, highOf, isWaste, lowOf, sizeOf, type Build } from "./build.ts";

/** More stages than this are taken for no limit, and left to the checker. */
const MOST_LEVELS = 7;
const SET = (1 << MOST_LEVELS) - 1;
const EVERY_LEVEL = (1 << (4 * MOST_LEVELS)) - 1;
/** With no limit on stages, the levels from this one on are alike. */
const FIRST_PLAIN_LEVEL = 3;

/** The levels at which the build can be a run of siblings along the axis, in a piece of its own side or a larger one. */
export const levelsOf = ({ levels }: Build, axis: Axis, isTight: boolean): number =>
  (levels >> (MOST_LEVELS * (2 * axis + (isTight ? 0 : 1)))) & SET;

const packed = (axis: Axis, tight: number, loose: number): number =>
  (tight | (loose << MOST_LEVELS)) << (2 * MOST_LEVELS * axis);

/**
 * The rules that depend on a cut's level, for builds that do not know yet where in the tree they will stand.
 * Each build has four sets of levels, with a bit for each: see `levelsOf`.
 */
export class LevelRules {
  readonly limits: Limits;
  /** The sizes to which a narrower build may have to be padded. */
  readonly leastSizes: readonly number[];
  /** The last level with any number of cuts. */
  readonly stages: number;
  private readonly countsLevels: boolean;
  private readonly deepest: number;
  /** The bit of the level that stands for all below it, and that of the level whose pieces may take an extra cut. */
  private readonly endless: number;
  private readonly beforeExtra: number;
  /** By axis, the levels that the first cuts leave it. */
  private readonly allowed: readonly number[];

  constructor(limits: Limits, bins: readonly Bin[]) {
    const { stages, minStrip, maxStrip, minSecond, extraCut } = limits;
    const isLimited = stages <= MOST_LEVELS;
    this.limits = limits;
    this.leastSizes = [minStrip, minSecond].filter((size) => size > 0);
    this.stages = isLimited ? stages : Infinity;
    this.countsLevels = isLimited || this.leastSizes.length > 0 || maxStrip < Infinity;
    this.deepest = isLimited ? stages : FIRST_PLAIN_LEVEL;
    const last = 1 << (this.deepest - 1);
    this.endless = isLimited ? 0 : last;
    this.beforeExtra = isLimited && extraCut !== "none" ? last : 0;
    const isFirst = (axis: Axis): boolean => bins.some(({ axes }) => axes.includes(axis));
    const [odd, even] = [0b1010101, 0b0101010];
    this.allowed = AXES.map(
      (axis) => ((isFirst(axis) ? odd : 0) | (isFirst(otherAxis(axis)) ? even : 0) | this.endless) & (2 * last - 1),
    );
  }

  /** Whether the build can be a run of siblings at this level, in a piece of this side. */
  allows(build: Build, axis: Axis, level: number, side: number): boolean {
    const levels = levelsOf(build, axis, side === sizeOf(build, otherAxis(axis)));
    return level > this.stages || (levels & (1 << (Math.min(level, this.deepest) - 1))) !== 0;
  }

  /** Whether the build can be all that the bin holds. */
  mayFill(build: Build, bin: Bin): boolean {
    return bin.axes.some((axis) => this.mayFillAlong(build, bin, axis));
  }

  /** The same, with the first cuts along this axis. */
  mayFillAlong(build: Build, { size, stock, isLast }: Bin, axis: Axis): boolean {
    const { minStrip, maxStrip, minWaste, maxCut } = this.limits;
    const across = otherAxis(axis);
    if (!fits(sizeOf(build, axis), size[axis], isLast ? 0 : minWaste)) return false;
    if (!fits(sizeOf(build, across), size[across], minWaste)) return false;
    if (build.way?.size.every((length, at) => length === stock.size[at])) return true;
    if (size[across] <= maxCut) return this.allows(build, axis, 1, size[across]);
    const mayPass = size[axis] >= minStrip && size[axis] <= Math.min(maxStrip, maxCut);
    return mayPass && this.allows(build, across, 2, size[axis]);
  }

  ofLeaf(build: Build): number {
    if (!this.countsLevels || isWaste(build)) return EVERY_LEVEL;
    return AXES.reduce<number>((levels, axis) => {
      const side = sizeOf(build, otherAxis(axis));
      const tight = this.bySize(axis, sizeOf(build, axis));
      const trimmed = this.above(this.bySize(otherAxis(axis), side)) | this.extra(side);
      return levels | packed(axis, tight, tight & trimmed);
    }, 0);
  }

  /** 0 if the pair can stand nowhere. */
  ofPair(build: Build, first: Build, second: Build): number {
    if (!this.countsLevels) return EVERY_LEVEL;
    const { axis } = build;
    const across = otherAxis(axis);
    const side = sizeOf(build, across);
    const isFirstTight = sizeOf(first, across) === side;
    const isSecondTight = sizeOf(second, across) === side;
    const tight = levelsOf(first, axis, isFirstTight) & levelsOf(second, axis, isSecondTight);
    const loose = levelsOf(first, axis, false) & levelsOf(second, axis, false);
    const ofFirst = first.way && isFirstTight ? this.extra(sizeOf(first, axis)) : 0;
    const ofSecond = second.way && isSecondTight ? this.extra(sizeOf(second, axis)) : 0;
    const trimmed = (isWaste(second) ? ofFirst : 0) | (isWaste(first) ? ofSecond : 0);
    const isSplit =
      this.limits.extraCut === "split" && sizeOf(build, axis) === sizeOf(first, axis) + sizeOf(second, axis);
    return this.ofRow(build, axis, tight, loose, trimmed, isSplit ? ofFirst & ofSecond : 0);
  }

  /** The build with waste beside it, so that it is wide enough along the axis for a strip or a second-level piece. */
  padded(build: Build, axis: Axis, least: number): Build {
    const padded = build.copy();
    const size = Math.max(least, sizeOf(build, axis) + this.limits.minWaste);
    padded.span(axis, size, lowOf(build, axis), highOf(build, axis));
    const along = otherAxis(axis);
    const loose = levelsOf(build, along, false);
    [padded.way, padded.first, padded.second, padded.axis] = [null, build, null, along];
    padded.levels = this.ofRow(padded, along, loose, loose, 0, 0);
    return padded;
  }

  /** Whether it can only be a run of strips, which take the sheet's whole side. */
  isOfStrips(build: Build): boolean {
    return levelsOf(build, build.axis, true) === 1 && levelsOf(build, otherAxis(build.axis), true) === 0;
  }

  /** Gives a run of strips the sheet's side. */
  stretch(build: Build, side: number): void {
    const { axis } = build;
    if (side <= sizeOf(build, otherAxis(axis))) return;
    const loose = fits(sizeOf(build, otherAxis(axis)), side, this.limits.minWaste) ? levelsOf(build, axis, false) : 0;
    build.span(otherAxis(axis), side, 0, side);
    build.levels = packed(axis, loose, loose);
  }

  /** A row is also one piece of a row across it, and that piece again one of a row along it. */
  private ofRow(build: Build, axis: Axis, tight: number, loose: number, trimmed: number, split: number): number {
    const across = otherAxis(axis);
    const bySide = this.bySize(across, sizeOf(build, across));
    const wrapped = this.bySize(axis, sizeOf(build, axis)) & this.above(bySide & (this.above(tight) | trimmed | split));
    const asPiece = bySide & (this.above(tight | wrapped) | trimmed);
    const asExactPiece = asPiece | (bySide & split);
    const again = this.bySize(axis, sizeOf(build, axis)) & this.above(asExactPiece);
    return packed(axis, tight | again, loose | again) | packed(across, asExactPiece, asPiece);
  }

  /** The levels whose cuts may make a piece of this size. */
  private bySize(axis: Axis, size: number): number {
    const { minStrip, maxStrip, minSecond } = this.limits;
    return this.allowed[axis] & ~(size < minStrip || size > maxStrip ? 1 : 0) & ~(size < minSecond ? 2 : 0);
  }

  private above(levels: number): number {
    return (levels >> 1) | (levels & this.endless);
  }

  /** The level whose pieces may give a part of this length by the extra cut. */
  private extra(length: number): number {
    return this.stages > 1 || length >= this.limits.minSecond ? this.beforeExtra : 0;
  }
}

/** Whether `a` fills every piece that `b` fills, at every level. Both hold the same parts and defects. */
export function dominates(a: Build, b: Build, minWaste: number): boolean {
  if (!fits(a.width, b.width, minWaste) || !fits(a.height, b.height, minWaste)) return false;
  if (a.left < b.left || a.bottom < b.bottom || a.right > b.right || a.top > b.top) return false;
  if (a.levels === EVERY_LEVEL) return true;
  const along = packed(0, levelsOf(a, 0, a.height === b.height), levelsOf(a, 0, false));
  const up = packed(1, levelsOf(a, 1, a.width === b.width), levelsOf(a, 1, false));
  return (b.levels & ~(along | up)) === 0;
}
