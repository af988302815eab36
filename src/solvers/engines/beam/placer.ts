import * as F from "./front.ts";
import { DEFECT_FIELDS, type Frame, type Limits } from "./problem.ts";
import * as tuning from "./tuning.ts";

const NONE = -1;
/** A cell can be placed as it comes, or in three ways round a defect. */
const MOST_PLACEMENTS = 4;

/** Adds one cell to a front under every rule. Where a defect is in the way, it slips the cell up or to the right. */
export class Placer {
  /** The fronts made by the last `place`. Only their geometry is set. */
  readonly placed = new Float64Array(F.FIELDS * MOST_PLACEMENTS);
  /** Defects looked at so far, roughly. The caller may reset it. */
  looks = 0;
  private count = 0;
  private triesLeft = 0;
  private readonly limits: Limits;
  /** The strip and row that the cell joins, before it does. */
  private readonly open = new Float64Array(F.FIELDS);
  private frame!: Frame;
  private width = 0;
  private height = 0;
  private isPair = false;
  /** The defect that stopped the last try, as an offset into the frame's. */
  private obstacle = NONE;

  constructor(limits: Limits) {
    this.limits = limits;
  }

  /** `height` is that of both parts if the cell holds two. Returns how many fronts it made. */
  place(
    fronts: Float64Array,
    at: number,
    move: number,
    frame: Frame,
    width: number,
    height: number,
    isPair: boolean,
  ): number {
    const { open } = this;
    this.frame = frame;
    this.width = width;
    this.height = height;
    this.isPair = isPair;
    this.count = 0;
    this.triesLeft = tuning.MOST_TRIES;
    if (move >= F.NEW_STRIP) {
      this.startStrip(move === F.NEW_STRIP ? fronts[at + F.STRIP_RIGHT] : 0);
      return this.count;
    }
    for (let field = F.STRIP_LEFT; field <= F.ROW_END; field++) open[field] = fronts[at + field];
    if (move === F.SAME_ROW) {
      this.addCell(open[F.ROW_END]);
    } else {
      this.closeRow();
      this.startRow(open[F.ROW_TOP]);
    }
    return this.count;
  }

  private startStrip(edge: number): void {
    const { open, frame, limits } = this;
    for (let left = edge; left + this.width <= frame.width;) {
      open[F.STRIP_LEFT] = left;
      open[F.LONGEST_ROW] = -Infinity;
      open[F.MAY_END_AT_ROW] = 1;
      open[F.RIGHT_LIMIT] = Math.min(frame.width, left + limits.maxStrip);
      const obstacle = this.startRow(0);
      if (obstacle === NONE || (left > edge && this.count > 0)) return;
      left = this.freeCut(0, Math.max(frame.defects[obstacle + 2], edge + limits.minWaste, left + 1), 0, frame.height);
    }
  }

  private closeRow(): void {
    const { open } = this;
    const end = open[F.ROW_END];
    const longest = open[F.LONGEST_ROW];
    open[F.MAY_END_AT_ROW] = this.mayEndAtLongest(longest, open[F.MAY_END_AT_ROW], end);
    open[F.LONGEST_ROW] = Math.max(longest, end);
    open[F.RIGHT_LIMIT] = this.reachOfCut(1, open[F.ROW_TOP], open[F.STRIP_LEFT], open[F.RIGHT_LIMIT]);
  }

  /** Returns a defect that was in the way at `edge`, if any was. */
  private startRow(edge: number): number {
    const { open, frame, limits } = this;
    const rightLimit = open[F.RIGHT_LIMIT];
    const mayRise = limits.strip === "any" || (limits.strip !== "nothing" && edge === 0);
    let first = NONE;
    for (let bottom = edge; bottom + this.height <= frame.height;) {
      const isLastRow = limits.strip === "nothing" || (limits.strip !== "any" && bottom > 0);
      open[F.ROW_BOTTOM] = bottom;
      open[F.TALLEST_CELL] = -Infinity;
      open[F.MAY_END_AT_CELL] = 1;
      const leastTop = Math.max(isLastRow ? frame.height : 0, bottom + limits.minRow);
      const before = this.count;
      if (Math.min(this.width, this.height) < limits.minWaste) this.tryThinRow(leastTop);
      // Waste is held to its least size both ways, so a strip or row that may hold some is at least as large.
      open[F.LEAST_TOP] = Math.max(leastTop, bottom + limits.minWaste);
      open[F.TOP_LIMIT] = frame.height;
      const obstacle = this.addCell(open[F.STRIP_LEFT]);
      if (bottom === edge) first = obstacle;
      if (obstacle === NONE || !mayRise || (bottom > edge && this.count > before)) break;
      const left = open[F.STRIP_LEFT];
      const clear = Math.max(frame.defects[obstacle + 3], edge + limits.minWaste, bottom + 1);
      bottom = limits.strip === "any" ? clear : Math.max(clear, frame.height - this.height);
      bottom = this.freeCut(1, bottom, left, Math.max(left + this.width, open[F.LONGEST_ROW]));
      open[F.RIGHT_LIMIT] = this.reachOfCut(1, bottom, left, rightLimit);
    }
    return first;
  }

  /** A part that is thinner than waste may be, as a whole row with no waste in it. */
  private tryThinRow(leastTop: number): void {
    const { open, frame, width, height } = this;
    if (this.isPair) return;
    const rightLimit = open[F.RIGHT_LIMIT];
    open[F.LEAST_TOP] = leastTop;
    open[F.TOP_LIMIT] = open[F.ROW_BOTTOM] + height;
    open[F.RIGHT_LIMIT] = Math.min(rightLimit, open[F.STRIP_LEFT] + width);
    this.tryCell(open[F.STRIP_LEFT], false, height === frame.height);
    open[F.RIGHT_LIMIT] = rightLimit;
  }

  /** Returns the defect in the way that a higher row would clear first, if any was. */
  private addCell(edge: number): number {
    const { open, frame, limits } = this;
    if (this.tryCell(edge, false)) return NONE;
    const first = this.obstacle;
    if (first === NONE) return NONE;
    if (limits.cell !== "nothing" && !this.isPair) this.tryCell(edge, true);
    if (limits.row !== "any" && (limits.row === "nothing" || edge > open[F.STRIP_LEFT])) return first;
    let lowest = first;
    for (let left = edge, obstacle = first; obstacle !== NONE; obstacle = this.obstacle) {
      const { defects } = frame;
      if (defects[obstacle + 3] < defects[lowest + 3]) lowest = obstacle;
      // A defect that only the cell's far cut met can be left above the part.
      const isCutOnly = defects[obstacle + 1] >= open[F.ROW_BOTTOM] + this.height && defects[obstacle] > left;
      left = Math.max(defects[obstacle + 2] - (isCutOnly ? this.width : 0), edge + limits.minWaste, left + 1);
      if (this.tryCell(left, false)) break;
    }
    return lowest;
  }

  private tryCell(left: number, isLifted: boolean, fillsStrip = false): boolean {
    const { open, limits, frame, placed, height } = this;
    const right = left + this.width;
    const bottom = open[F.ROW_BOTTOM];
    const stripLeft = open[F.STRIP_LEFT];
    this.obstacle = NONE;
    if (right > open[F.RIGHT_LIMIT] || this.count === MOST_PLACEMENTS || this.triesLeft-- <= 0) return false;
    this.looks += frame.defects.length;

    const isLastCell = limits.row === "nothing" || (limits.row !== "any" && left > stripLeft);
    let rightLimit = isLastCell ? right : open[F.RIGHT_LIMIT];
    const longest = open[F.LONGEST_ROW];
    const mayEndAtRow = this.mayEndAtLongest(longest, open[F.MAY_END_AT_ROW], right);
    // A piece that is too long to be cut across has to be filled by what it holds: one strip, row, cell or part.
    const { maxCut } = limits;
    const isOnlyStrip = frame.height > maxCut;
    const leastWidth = Math.max(limits.minStrip, fillsStrip ? 0 : limits.minWaste);
    const leastRight = Math.max(stripLeft + leastWidth, isOnlyStrip ? frame.width : 0);
    const stripRight = this.settle(0, Math.max(longest, right), mayEndAtRow, leastRight, 0, frame.height);
    const isOnlyRow = stripRight - stripLeft > maxCut;
    const isOnlyPart = this.width > maxCut;
    if ((isOnlyStrip && stripLeft > 0) || (isOnlyRow && bottom > 0) || (isOnlyPart && this.isPair)) return false;
    if (!isOnlyRow) rightLimit = Math.min(rightLimit, stripLeft + maxCut);

    let tallest = open[F.TALLEST_CELL];
    let mayEndAtCell = open[F.MAY_END_AT_CELL];
    let leastTop = Math.max(open[F.LEAST_TOP], isOnlyRow ? frame.height : 0);
    let topLimit = open[F.TOP_LIMIT];
    const fillsCell = this.isPair || isOnlyPart || limits.cell === "nothing" || this.width < limits.minWaste;
    if (isLifted) {
      if (fillsCell) return false;
      let rest = Math.max(bottom + Math.max(1, limits.minWaste), leastTop - height, tallest - height);
      for (let hit; (hit = this.defectIn(left, rest, right, rest + height)) !== NONE;) rest = frame.defects[hit + 3];
      leastTop = rest + height;
      topLimit = this.headroom(left, right, rest, topLimit);
    } else {
      this.obstacle = this.defectIn(left, bottom, right, bottom + height);
      if (this.obstacle !== NONE) return false;
      mayEndAtCell = this.mayEndAtLongest(tallest, mayEndAtCell, bottom + height);
      tallest = Math.max(tallest, bottom + height);
      if (fillsCell) topLimit = Math.min(topLimit, bottom + height);
    }
    const top = this.settle(1, tallest, mayEndAtCell, leastTop, stripLeft, stripRight);
    const isOnlyCell = left === stripLeft && right === stripRight;
    if (isOnlyCell && top - bottom > maxCut) rightLimit = Math.min(rightLimit, right);
    else topLimit = Math.min(topLimit, bottom + maxCut);
    if (stripRight > rightLimit || top > topLimit) {
      this.obstacle = this.defectIn(left, bottom, Math.max(right, Math.min(stripRight, frame.width)), frame.height);
      return false;
    }
    if (frame.defects.length > 0) {
      topLimit = this.reachOfCut(0, right, bottom, this.reachOfCut(0, left, bottom, topLimit));
      if (top > topLimit) return false;
    }

    const at = this.count++ * F.FIELDS;
    placed[at + F.STRIP_LEFT] = stripLeft;
    placed[at + F.STRIP_RIGHT] = stripRight;
    placed[at + F.LONGEST_ROW] = longest;
    placed[at + F.MAY_END_AT_ROW] = open[F.MAY_END_AT_ROW];
    placed[at + F.RIGHT_LIMIT] = rightLimit;
    placed[at + F.ROW_BOTTOM] = bottom;
    placed[at + F.ROW_TOP] = top;
    placed[at + F.TALLEST_CELL] = tallest;
    placed[at + F.MAY_END_AT_CELL] = mayEndAtCell;
    placed[at + F.LEAST_TOP] = leastTop;
    placed[at + F.TOP_LIMIT] = topLimit;
    placed[at + F.ROW_END] = right;
    placed[at + F.CELL_LEFT] = left;
    placed[at + F.IS_LIFTED] = isLifted ? 1 : 0;
    return true;
  }

  /** Whether a cut may still run along the longest of some pieces, once one more ends at `end`. */
  private mayEndAtLongest(longest: number, mayEnd: number, end: number): number {
    const { minWaste } = this.limits;
    if (end > longest) return end - longest >= minWaste ? 1 : 0;
    return end === longest || longest - end >= minWaste ? mayEnd : 0;
  }

  /** The nearest place for a cut that runs from `from` to `to`, past pieces that end at `longest`. Infinite if none. */
  private settle(axis: number, longest: number, mayEnd: number, least: number, from: number, to: number): number {
    const { minWaste } = this.limits;
    const size = axis === 0 ? this.frame.width : this.frame.height;
    const isExact = mayEnd === 1 && longest >= least && (longest === size || longest + minWaste <= size);
    if (isExact && this.freeCut(axis, longest, from, to) === longest) return longest;
    const at = this.freeCut(axis, Math.max(longest + minWaste, least), from, to);
    return at > size ? Infinity : at + minWaste > size ? size : at;
  }

  /** The first place from `start` on where such a cut meets no defect that must stay whole. */
  private freeCut(axis: number, start: number, from: number, to: number): number {
    const { defects } = this.frame;
    const across = 1 - axis;
    let at = start;
    for (let d = 0; d < defects.length; d += DEFECT_FIELDS) {
      if (defects[d + axis] >= at || at >= defects[d + 2 + axis] || defects[d + 4] === 0) continue;
      if (defects[d + across] >= to || from >= defects[d + 2 + across]) continue;
      at = defects[d + 2 + axis];
      if (axis === 1) d = -DEFECT_FIELDS;
    }
    return at;
  }

  /** How far a cut can run from `from`, up to `limit`. Notes the defect that stops it. */
  private reachOfCut(axis: number, at: number, from: number, limit: number): number {
    const { defects } = this.frame;
    const across = 1 - axis;
    let reach = limit;
    for (let d = 0; d < defects.length; d += DEFECT_FIELDS) {
      if (defects[d + axis] >= at || at >= defects[d + 2 + axis] || defects[d + 4] === 0) continue;
      if (defects[d + across] >= reach || from >= defects[d + 2 + across]) continue;
      reach = defects[d + across];
      this.obstacle = d;
    }
    return reach;
  }

  /** How high a part can rise from `bottom` before its top meets a defect. */
  private headroom(left: number, right: number, bottom: number, limit: number): number {
    const { defects } = this.frame;
    let top = limit;
    for (let d = 0; d < defects.length && defects[d] < right; d += DEFECT_FIELDS) {
      if (left < defects[d + 2] && bottom < defects[d + 3]) top = Math.min(top, defects[d + 1]);
    }
    return top;
  }

  private defectIn(left: number, bottom: number, right: number, top: number): number {
    const { defects } = this.frame;
    for (let d = 0; d < defects.length && defects[d] < right; d += DEFECT_FIELDS) {
      if (left < defects[d + 2] && defects[d + 1] < top && bottom < defects[d + 3]) return d;
    }
    return NONE;
  }
}
