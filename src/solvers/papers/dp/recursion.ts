import type { Budget } from "../../runtime/budget.ts";
import type { Pausable } from "../../method.ts";
import { AXES, type Blocker, type Pair } from "../../model/kerfless.ts";
import type { SheetProblem } from "../../single-sheet/problem.ts";
import { DiscreteSets, type Variant } from "./discrete-sets.ts";
import { gridValue, extentOn, hasMargin, holds, isRefused, slice, type Cut, type Piece } from "./piece.ts";
import { Memo, UNKNOWN } from "./memo.ts";
import { STEPS_PER_CALL, STEPS_PER_CUT } from "./tuning.ts";

/** One call of the recursion. It yields a piece to call itself on it, or null to pause. */
type Call = Generator<Piece | null, number, number>;

/** What the open calls may hold, counted in listed cuts: about 130 MB. */
const MOST_HELD = 2 ** 24;
const HELD_PER_CALL = 128;

/** Hears what the innermost call does. */
export interface CallWatcher {
  opened(piece: Piece, best: number): void;
  trying(cut: Cut, isRefused: boolean): void;
  /** The memo had one side of the cut. */
  lookedUp(side: Piece, value: number): void;
  tried(first: Piece, firstValue: number, second: Piece, secondValue: number): void;
  filed(): void;
}

/** The papers' recursion F(ox, oy, w, h), with its memo. */
export class Recursion {
  readonly problem: SheetProblem;
  readonly sets: DiscreteSets;
  watcher: CallWatcher | null = null;
  readonly memo = new Memo();
  private readonly budget: Budget;
  /** No part is narrower or lower than this. */
  private readonly smallest: Pair;
  private heldCuts = 0;

  constructor(problem: SheetProblem, variant: Variant, budget: Budget) {
    this.problem = problem;
    this.sets = new DiscreteSets(problem, variant);
    this.budget = budget;
    this.smallest = [this.sets.smallest(this.sheet, 0), this.sets.smallest(this.sheet, 1)];
  }

  get sheet(): Piece {
    return { x: 0, y: 0, width: this.problem.size[0], height: this.problem.size[1] };
  }

  defectsIn(piece: Piece): Blocker[] {
    return this.problem.blockers.filter((defect) => holds(piece, defect));
  }

  /** The piece's value if it needs no call, else `UNKNOWN`. `nearby` lists at least the defects in it. */
  known(piece: Piece, nearby: readonly Blocker[]): number {
    const { smallest } = this;
    if (piece.width < smallest[0] || piece.height < smallest[1]) return 0;
    let isClean = true;
    for (const defect of nearby) {
      if (!holds(piece, defect)) continue;
      if (!hasMargin(piece, defect, smallest)) return 0;
      isClean = false;
    }
    return this.memo.valueFor(piece, isClean);
  }

  /** The two pieces that the recursion goes on with after a cut. */
  piecesAfter(piece: Piece, isClean: boolean, { axis, at }: Cut): [Piece, Piece] {
    const rest = extentOn(piece, axis) - at;
    const rounding = isClean ? this.sets.rounding(piece, axis) : null;
    return [slice(piece, axis, 0, at), slice(piece, axis, at, rounding?.floor(rest) ?? rest)];
  }

  /**
   * Makes the piece's value known. False if memory ran out, after which nothing more can be solved.
   * The calls have a stack of their own, as small parts on a large sheet nest deeper than the engine's.
   */
  *solve(piece: Piece): Pausable<boolean> {
    if (this.known(piece, this.problem.blockers) !== UNKNOWN) return true;
    const calls = [this.call(piece)];
    let returned = 0;
    while (calls.length > 0) {
      const step = calls[calls.length - 1].next(returned);
      if (step.done) {
        calls.pop();
        returned = step.value;
        if (this.memo.isCrowded && !(yield* this.memo.grow(this.budget))) return false;
      } else if (step.value === null) {
        yield;
      } else {
        calls.push(this.call(step.value));
        if (this.heldCuts + calls.length * HELD_PER_CALL > MOST_HELD) return false;
      }
    }
    return true;
  }

  /** False for a piece whose value is known without the memo. */
  private isFiled(piece: Piece, nearby: readonly Blocker[]): boolean {
    return this.memo.valueFor(piece, !nearby.some((defect) => holds(piece, defect))) !== UNKNOWN;
  }

  private *call(piece: Piece): Call {
    const { problem, sets, budget, watcher } = this;
    const defects = this.defectsIn(piece);
    const isClean = defects.length === 0;
    let best = isClean ? gridValue(piece, problem.items) : 0;
    let bestCut: Cut | null = null;
    watcher?.opened(piece, best);
    if (budget.spend(STEPS_PER_CALL + (isClean ? problem.items.length : 0) + problem.blockers.length)) yield null;

    for (const axis of AXES) {
      const extent = extentOn(piece, axis);
      const cuts = sets.cuts(piece, defects, axis);
      const rounding = isClean ? sets.rounding(piece, axis) : null;
      this.heldCuts += cuts.length;
      for (let index = 0; index < cuts.length; index++) {
        const at = cuts[index];
        if (budget.spend(STEPS_PER_CUT + defects.length)) yield null;
        const refused = isRefused(piece, defects, axis, at);
        watcher?.trying({ axis, at }, refused);
        if (refused) continue;

        const first = slice(piece, axis, 0, at);
        let firstValue = this.known(first, defects);
        if (firstValue === UNKNOWN) firstValue = yield first;
        else if (watcher && this.isFiled(first, defects)) watcher.lookedUp(first, firstValue);

        const second = slice(piece, axis, at, rounding ? rounding.floor(extent - at) : extent - at);
        let secondValue = this.known(second, defects);
        if (secondValue === UNKNOWN) secondValue = yield second;
        else if (watcher && this.isFiled(second, defects)) watcher.lookedUp(second, secondValue);

        watcher?.tried(first, firstValue, second, secondValue);
        if (firstValue + secondValue > best) {
          best = firstValue + secondValue;
          bestCut = { axis, at };
        }
      }
      this.heldCuts -= cuts.length;
    }
    this.memo.file(piece, isClean, best, bestCut);
    watcher?.filed();
    return best;
  }
}
