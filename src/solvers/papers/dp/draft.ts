import type { Budget } from "../../runtime/budget.ts";
import type { Pausable } from "../../method.ts";
import { AXES, type Blocker } from "../../model/kerfless.ts";
import type { Pattern } from "../../single-sheet/pattern.ts";
import { gridPattern, gridValue, extentOn, holds, isRefused, startOn, type Cut, type Piece } from "./piece.ts";
import { UNKNOWN } from "./memo.ts";
import type { Recursion } from "./recursion.ts";
import { STEPS_PER_GUESS, DEFECTIVE_SHARE } from "./tuning.ts";

interface Drafted {
  readonly piece: Piece;
  readonly isClean: boolean;
  readonly cut: Cut | null;
}

/**
 * A greedy cut tree that stands in for the pieces the recursion has not solved yet. It takes only cuts that the
 * recursion tries, so it never beats the published method, and no work on one of its pieces is lost.
 */
export class Draft {
  private readonly drafted = new Map<string, Drafted>();
  private readonly recursion: Recursion;

  constructor(recursion: Recursion) {
    this.recursion = recursion;
  }

  /** Calls `onChange` whenever `pattern` may have become better. */
  *build(budget: Budget, onChange: () => void): Pausable {
    const { recursion } = this;
    const waiting = [recursion.sheet];
    for (const piece of waiting) {
      const defects = recursion.defectsIn(piece);
      const isClean = defects.length === 0;
      if (this.drafted.has(keyOf(piece, isClean)) || recursion.known(piece, defects) !== UNKNOWN) continue;
      const cut = yield* this.likeliestCut(piece, defects, budget);
      this.drafted.set(keyOf(piece, isClean), { piece, isClean, cut });
      if (cut) waiting.push(...recursion.piecesAfter(piece, isClean, cut));
      onChange();
    }
  }

  /** Its pieces, the quickest to solve first, and so the whole sheet last. */
  pieces(): Piece[] {
    const area = ({ piece }: Drafted): number => piece.width * piece.height;
    return [...this.drafted.values()]
      .sort((a, b) => Number(b.isClean) - Number(a.isClean) || area(a) - area(b))
      .map(({ piece }) => piece);
  }

  /** The recursion's pattern where it has one, and the draft's elsewhere. */
  pattern(whole: Piece = this.recursion.sheet): Pattern {
    const { recursion } = this;
    const rows: ((second: Pattern) => Pattern)[] = [];
    // It loops over the second piece of each cut, as a row of parts can be very long.
    for (let piece = whole; ;) {
      const defects = recursion.defectsIn(piece);
      const isClean = defects.length === 0;
      const isSolved = recursion.known(piece, defects) !== UNKNOWN;
      const cut = isSolved ? recursion.memo.cutFor(piece, isClean) : this.drafted.get(keyOf(piece, isClean))?.cut;
      if (!cut) {
        const last = isClean ? gridPattern(piece, recursion.problem.items) : null;
        return rows.reduceRight((second, prepend) => prepend(second), last);
      }
      const [near, far] = recursion.piecesAfter(piece, isClean, cut);
      const [axis, first, at] = [cut.axis, this.pattern(near), startOn(far, cut.axis)];
      rows.push((second) => (isClean ? { axis, first, second } : { axis, at, first, second }));
      piece = far;
    }
  }

  private *likeliestCut(piece: Piece, defects: readonly Blocker[], budget: Budget): Pausable<Cut | null> {
    const { recursion } = this;
    const { items } = recursion.problem;
    const isClean = defects.length === 0;
    const guess = (side: Piece): number => {
      if (recursion.known(side, defects) === 0) return 0;
      return gridValue(side, items) * (defects.some((defect) => holds(side, defect)) ? DEFECTIVE_SHARE : 1);
    };
    let best = { cut: null as Cut | null, value: isClean ? gridValue(piece, items) : 0, offCentre: 0 };
    for (const axis of AXES) {
      for (const at of recursion.sets.cuts(piece, defects, axis)) {
        if (budget.spend(STEPS_PER_GUESS + items.length + defects.length)) yield;
        if (isRefused(piece, defects, axis, at)) continue;
        const [near, far] = recursion.piecesAfter(piece, isClean, { axis, at });
        const value = guess(near) + guess(far);
        // Ties go to the middle, which keeps the tree shallow.
        const offCentre = Math.abs(at / extentOn(piece, axis) - 0.5);
        if (value > best.value || (value === best.value && offCentre < best.offCentre)) {
          best = { cut: { axis, at }, value, offCentre };
        }
      }
    }
    return best.cut;
  }
}

function keyOf({ x, y, width, height }: Piece, isClean: boolean): string {
  return isClean ? `${width} ${height}` : `${width} ${height} ${x} ${y}`;
}
