import type { Budget } from "../../runtime/budget.ts";
import type { Pausable } from "../../method.ts";
import { AXES, type Blocker, type Pair } from "../../model/kerfless.ts";
import type { SheetProblem } from "../../single-sheet/problem.ts";
import { Ceilings } from "./ceilings.ts";
import { DiscreteSets, type Variant } from "./discrete-sets.ts";
import { gridValue, extentOn, hasMargin, holds, isRefused, slice, type Cut, type Piece } from "./piece.ts";
import { Memo, UNKNOWN } from "./memo.ts";
import { STEPS_PER_CALL, STEPS_PER_CEILING, STEPS_PER_CUT, STEPS_PER_RANKING } from "./tuning.ts";

/** Asks for a piece's value, which matters only if it is above `toBeat`. */
interface Question {
  readonly piece: Piece;
  readonly toBeat: number;
}

/**
 * One call of the recursion. It yields a question to call itself, or null to pause.
 * It returns the piece's value, or `toBeat` for a defective piece that is worth no more.
 */
type Call = Generator<Question | null, number, number>;

interface RankedCut extends Cut {
  /** What its two sides would be worth if both were clean. */
  readonly ceiling: number;
  readonly defectiveArea: number;
}

/** What the open calls may hold, counted in listed cuts: about 70 MB. */
const MOST_HELD = 2 ** 23;
const HELD_PER_CALL = 128;
const HELD_PER_RANKED_CUT = 8;

const NO_DEFECTS: readonly Blocker[] = [];

/** Hears what the innermost call does. */
export interface CallWatcher {
  opened(piece: Piece, best: number, toBeat: number): void;
  refused(cut: Cut): void;
  trying(cut: Cut): void;
  /** The memo had one side of the cut. */
  lookedUp(side: Piece, value: number): void;
  /** The value of a side that is not solved is its ceiling. */
  tried(first: Piece, firstValue: number, second: Piece, secondValue: number): void;
  filed(): void;
  /** The piece is worth no more than it had to beat. */
  gaveUp(): void;
}

/** The papers' recursion F(ox, oy, w, h), with its memo. It skips only cuts that cannot change a value. */
export class Recursion {
  readonly problem: SheetProblem;
  readonly sets: DiscreteSets;
  watcher: CallWatcher | null = null;
  readonly memo = new Memo();
  private readonly ceilings: Ceilings;
  private readonly budget: Budget;
  /** No part is narrower or lower than this. */
  private readonly smallest: Pair;
  private heldCuts = 0;

  constructor(problem: SheetProblem, variant: Variant, budget: Budget) {
    this.problem = problem;
    this.sets = new DiscreteSets(problem, variant);
    this.ceilings = new Ceilings(problem);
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
    if (this.defectsIn(piece).length > 0) yield* this.ceilings.cover(piece, this.budget);
    const calls = [this.call({ piece, toBeat: 0 })];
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

  private call({ piece, toBeat }: Question): Call {
    const defects = this.defectsIn(piece);
    return defects.length === 0 ? this.cleanCall(piece) : this.defectiveCall(piece, defects, Math.max(0, toBeat));
  }

  private *cleanCall(piece: Piece): Call {
    const { problem, sets, budget, watcher } = this;
    let best = gridValue(piece, problem.items);
    let bestCut: Cut | null = null;
    watcher?.opened(piece, best, 0);
    if (budget.spend(STEPS_PER_CALL + problem.items.length + problem.blockers.length)) yield null;

    for (const axis of AXES) {
      const extent = extentOn(piece, axis);
      const cuts = sets.cuts(piece, NO_DEFECTS, axis);
      const rounding = sets.rounding(piece, axis);
      this.heldCuts += cuts.length;
      for (let index = 0; index < cuts.length; index++) {
        const at = cuts[index];
        if (budget.spend(STEPS_PER_CUT)) yield null;
        watcher?.trying({ axis, at });
        const first = slice(piece, axis, 0, at);
        let firstValue = this.lookUp(first, NO_DEFECTS, 0);
        if (firstValue === UNKNOWN) firstValue = yield { piece: first, toBeat: 0 };
        const second = slice(piece, axis, at, rounding ? rounding.floor(extent - at) : extent - at);
        let secondValue = this.lookUp(second, NO_DEFECTS, 0);
        if (secondValue === UNKNOWN) secondValue = yield { piece: second, toBeat: 0 };

        watcher?.tried(first, firstValue, second, secondValue);
        if (firstValue + secondValue > best) {
          best = firstValue + secondValue;
          bestCut = { axis, at };
        }
      }
      this.heldCuts -= cuts.length;
    }
    this.memo.file(piece, true, best, bestCut);
    watcher?.filed();
    return best;
  }

  private *defectiveCall(piece: Piece, defects: readonly Blocker[], toBeat: number): Call {
    const { budget, ceilings, memo, watcher } = this;
    let best = toBeat;
    let bestCut: Cut | null = null;
    watcher?.opened(piece, 0, toBeat);
    const ceiling = Math.min(ceilings.of(piece, defects), memo.ceilingFor(piece));
    const cuts = this.rankedCuts(piece, defects, toBeat);
    if (budget.spend(STEPS_PER_CALL + this.problem.blockers.length)) yield null;

    this.heldCuts += cuts.length * HELD_PER_RANKED_CUT;
    for (let index = 0; index < cuts.length && best < Math.min(ceiling, cuts[index].ceiling); index++) {
      const cut = cuts[index];
      if (budget.spend(2 * (STEPS_PER_CUT + defects.length))) yield null;
      watcher?.trying(cut);
      const [first, second] = this.piecesAfter(piece, false, cut);
      let secondValue = ceilings.of(second, defects);
      let firstValue = this.lookUp(first, defects, best - secondValue);
      if (firstValue === UNKNOWN) firstValue = yield { piece: first, toBeat: best - secondValue };
      if (firstValue + secondValue > best) {
        secondValue = this.lookUp(second, defects, best - firstValue);
        if (secondValue === UNKNOWN) secondValue = yield { piece: second, toBeat: best - firstValue };
      }

      watcher?.tried(first, firstValue, second, secondValue);
      if (firstValue + secondValue > best) {
        best = firstValue + secondValue;
        bestCut = cut;
      }
    }
    this.heldCuts -= cuts.length * HELD_PER_RANKED_CUT;

    if (bestCut || toBeat === 0) {
      memo.file(piece, false, best, bestCut);
      watcher?.filed();
    } else {
      memo.fileCeiling(piece, toBeat);
      watcher?.gaveUp();
    }
    return best;
  }

  /** The cuts that may give more than `toBeat`, from the highest ceiling. Ties go to the one that leaves least to search. */
  private rankedCuts(piece: Piece, defects: readonly Blocker[], toBeat: number): RankedCut[] {
    const { budget, ceilings } = this;
    const { width, height } = piece;
    const areaIfDefective = (side: Piece): number => (isCleanOf(side, defects) ? 0 : side.width * side.height);
    const ranked: RankedCut[] = [];
    for (const axis of AXES) {
      const cuts = this.sets.cuts(piece, defects, axis);
      budget.spend(cuts.length * (STEPS_PER_CEILING + defects.length));
      for (const at of cuts) {
        if (isRefused(piece, defects, axis, at)) {
          this.watcher?.refused({ axis, at });
          continue;
        }
        const ceiling =
          axis === 0
            ? ceilings.ifClean(at, height) + ceilings.ifClean(width - at, height)
            : ceilings.ifClean(width, at) + ceilings.ifClean(width, height - at);
        if (ceiling <= toBeat) continue;
        const [first, second] = this.piecesAfter(piece, false, { axis, at });
        ranked.push({ axis, at, ceiling, defectiveArea: areaIfDefective(first) + areaIfDefective(second) });
      }
    }
    budget.spend(ranked.length * STEPS_PER_RANKING);
    return ranked.sort((a, b) => b.ceiling - a.ceiling || a.defectiveArea - b.defectiveArea);
  }

  /** A side's value, or a ceiling on it that is no more than `toBeat`, or `UNKNOWN` if it needs a call. */
  private lookUp(side: Piece, nearby: readonly Blocker[], toBeat: number): number {
    const { memo, watcher } = this;
    const value = this.known(side, nearby);
    if (watcher && memo.valueFor(side, isCleanOf(side, nearby)) !== UNKNOWN) watcher.lookedUp(side, value);
    if (value !== UNKNOWN || isCleanOf(side, nearby)) return value;
    const ceiling = Math.min(this.ceilings.of(side, nearby), memo.ceilingFor(side));
    return ceiling <= toBeat ? ceiling : UNKNOWN;
  }
}

function isCleanOf(piece: Piece, defects: readonly Blocker[]): boolean {
  return !defects.some((defect) => holds(piece, defect));
}
