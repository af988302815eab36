import type { Budget } from "../../runtime/budget.ts";
import { IntList } from "../../shared/int-list.ts";
import type { Box } from "../../model/kerfless.ts";
import type { CleanTable, Lists } from "../../single-sheet/clean-table.ts";
import { CutFinder } from "./cut-finder.ts";
import { DefectStack } from "./defect-stack.ts";
import { halves, joined, leafOf, type Partition } from "./partition.ts";
import { PieceMemo } from "./piece-memo.ts";

/** The answer when a search stops early. The memo keeps its work, so asking again carries on. */
export const PAUSED = -1;

const DEEPEST = 1500;
const STEPS_PER_PIECE = 20;
const STEPS_PER_CUT = 2;
/** Finding the way back after a pause must not use up the next slice. */
const PIECES_BETWEEN_PAUSES = 8;

/** Searches a defective piece only as far as needed to tell whether it is worth more than a threshold. */
export class ThresholdSearch {
  /** The memo or the call stack is too small for this sheet. */
  hasGivenUp = false;
  private readonly table: CleanTable;
  private readonly budget: Budget;
  private readonly memo = new PieceMemo();
  private readonly defects: DefectStack;
  private readonly finder: CutFinder;
  private readonly positions = new IntList();
  /** For the cuts still in question along the path: twice the position plus the axis, and each side's ceiling. */
  private readonly cuts = new IntList();
  private near = new Float64Array(256);
  private far = new Float64Array(256);
  private depth = 0;
  private finished = 0;

  constructor(table: CleanTable, primes: readonly [Lists, Lists], budget: Budget) {
    this.table = table;
    this.budget = budget;
    this.defects = new DefectStack(table);
    this.finder = new CutFinder(table, this.defects, primes);
  }

  /** The piece's optimum if that is above `threshold`. Otherwise a ceiling that is not, or `PAUSED`. */
  beat({ low, high }: Box, threshold: number): number {
    if (this.memo.isFull) this.memo.forgetSmallPieces();
    this.hasGivenUp ||= this.memo.isFull;
    this.finished = 0;
    return this.search(low[0], low[1], high[0], high[1], 0, this.table.problem.blockers.length, threshold);
  }

  ceilingOf({ low, high }: Box): number {
    const clean = this.table.valueOf(high[0] - low[0], high[1] - low[1]);
    return this.ceiling(low[0], low[1], high[0], high[1], 0, this.table.problem.blockers.length, clean);
  }

  /** The best that the search has reached in this piece. */
  partitionOf(box: Box): Partition {
    const slot = this.memo.find(box.low[0], box.low[1], box.high[0], box.high[1]);
    const cut = slot < 0 ? 0 : this.memo.cut(slot);
    if (cut === 0) return leafOf(this.table, box);
    const axis = cut & 1 ? 1 : 0;
    const [first, second] = halves(box, axis, cut >> 1);
    return joined(axis, this.partitionOf(first), this.partitionOf(second));
  }

  private ceiling(
    left: number,
    bottom: number,
    right: number,
    top: number,
    from: number,
    to: number,
    clean: number,
  ): number {
    const slot = this.memo.find(left, bottom, right, top);
    if (slot >= 0) return this.memo.ceiling(slot);
    return Math.min(clean, this.defects.areaCeiling(from, to, left, bottom, right, top));
  }

  /** `from` and `to` give the parent's defects. */
  private search(
    left: number,
    bottom: number,
    right: number,
    top: number,
    from: number,
    to: number,
    threshold: number,
  ): number {
    const { defects, cuts } = this;
    const clean = this.table.valueOf(right - left, top - bottom);
    if (clean <= threshold || clean === 0) return clean;
    const own = defects.list.length;
    const firstCut = cuts.length;
    defects.pushTouching(from, to, left, bottom, right, top);
    if (defects.list.length === own) return clean;
    if (++this.depth > DEEPEST) this.hasGivenUp = true;
    const answer = this.searchDefective(left, bottom, right, top, own, clean, threshold);
    this.depth--;
    defects.list.length = own;
    cuts.length = firstCut;
    return answer;
  }

  private searchDefective(
    left: number,
    bottom: number,
    right: number,
    top: number,
    from: number,
    clean: number,
    threshold: number,
  ): number {
    const { memo, cuts } = this;
    const to = this.defects.list.length;
    const slot = memo.find(left, bottom, right, top);
    let best = slot < 0 ? 0 : memo.reached(slot);
    let bestCut = slot < 0 ? 0 : memo.cut(slot);
    const limit =
      slot < 0 ? Math.min(clean, this.defects.areaCeiling(from, to, left, bottom, right, top)) : memo.ceiling(slot);
    if (limit <= threshold || limit === best) return limit;
    const isPauseDue = this.budget.spend(STEPS_PER_PIECE) && this.finished >= PIECES_BETWEEN_PAUSES;
    if (isPauseDue || this.hasGivenUp || memo.isFull) return PAUSED;

    const first = cuts.length;
    let ceiling = this.openCuts(0, left, bottom, right, top, from, to, Math.max(best, threshold));
    ceiling = Math.max(ceiling, this.openCuts(1, left, bottom, right, top, from, to, Math.max(best, threshold)));
    const last = cuts.length;

    while (best < limit) {
      const need = Math.max(best, threshold);
      const k = this.mostPromising(first, last);
      if (k < 0) break;
      let near = this.near[k];
      let far = this.far[k];
      if (near + far <= need) {
        ceiling = Math.max(ceiling, near + far);
        break;
      }
      const cut = cuts.items[k];
      const at = cut >> 1;
      const isVertical = (cut & 1) === 0;
      // The smaller side is quicker to settle, and then sets a higher threshold for the larger.
      let isNear = near <= far;
      for (let side = 0; side < 2 && near + far > need; side++, isNear = !isNear) {
        const answer = isNear
          ? this.search(left, bottom, isVertical ? at : right, isVertical ? top : at, from, to, need - far)
          : this.search(isVertical ? at : left, isVertical ? bottom : at, right, top, from, to, need - near);
        if (answer === PAUSED) {
          memo.store(left, bottom, right, top, best, limit, bestCut);
          return PAUSED;
        }
        if (isNear) near = Math.min(near, answer);
        else far = Math.min(far, answer);
      }
      if (near + far > need) {
        best = near + far;
        bestCut = cut;
      }
      this.spread(k, first, last, near, far);
    }
    ceiling = best > threshold ? best : Math.min(limit, Math.max(best, ceiling));
    memo.store(left, bottom, right, top, best, ceiling, bestCut);
    this.finished++;
    return ceiling;
  }

  /** Pushes the cuts on one axis that may give more than `need`. Returns the ceiling of the others. */
  private openCuts(
    axis: number,
    left: number,
    bottom: number,
    right: number,
    top: number,
    from: number,
    to: number,
    need: number,
  ): number {
    const { positions, finder, table, cuts } = this;
    const isVertical = axis === 0;
    const start = isVertical ? left : bottom;
    const end = isVertical ? right : top;
    const span = isVertical ? top - bottom : right - left;
    positions.length = 0;
    finder.list(axis, start, end, span, from, to, positions);
    this.budget.spend(positions.length * STEPS_PER_CUT);
    this.reserve(cuts.length + positions.length);

    const { values } = table;
    const { floor } = table.rulers[axis];
    const line = isVertical ? table.rulers[1].floor[span] : table.rulers[0].floor[span] * table.stride;
    const stride = isVertical ? table.stride : 1;
    let ceiling = 0;
    let farSoFar = Infinity;
    for (let k = 0; k < positions.length; k++) {
      const at = positions.items[k];
      let near = values[line + floor[at - start] * stride];
      let far = Math.min(farSoFar, values[line + floor[end - at] * stride]);
      if (near + far > need && at < finder.cleanFrom) {
        far = Math.min(far, this.ceiling(isVertical ? at : left, isVertical ? bottom : at, right, top, from, to, far));
      }
      if (near + far > need && at > finder.cleanUpTo) {
        near = this.ceiling(left, bottom, isVertical ? at : right, isVertical ? top : at, from, to, near);
      }
      farSoFar = far;
      if (near + far > need) {
        this.near[cuts.length] = near;
        this.far[cuts.length] = far;
        cuts.push(2 * at + axis);
      } else if (near + far > ceiling) ceiling = near + far;
    }
    return ceiling;
  }

  private mostPromising(first: number, last: number): number {
    const { near, far } = this;
    let most = -1;
    let chosen = -1;
    for (let k = first; k < last; k++) {
      if (near[k] + far[k] > most) most = near[(chosen = k)] + far[k];
    }
    this.budget.spend(4 + ((last - first) >> 3));
    return chosen;
  }

  /** A piece is worth no more than one that holds it, so a side's ceiling serves every cut that makes it smaller. */
  private spread(k: number, first: number, last: number, nearCeiling: number, farCeiling: number): void {
    const { near, far } = this;
    const cuts = this.cuts.items;
    const axis = cuts[k] & 1;
    for (let j = k; j >= first && (cuts[j] & 1) === axis; j--) if (near[j] > nearCeiling) near[j] = nearCeiling;
    for (let j = k; j < last && (cuts[j] & 1) === axis; j++) if (far[j] > farCeiling) far[j] = farCeiling;
  }

  private reserve(count: number): void {
    if (count <= this.near.length) return;
    const [near, far] = [new Float64Array(2 * count), new Float64Array(2 * count)];
    near.set(this.near);
    far.set(this.far);
    [this.near, this.far] = [near, far];
  }
}
