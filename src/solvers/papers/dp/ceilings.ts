import type { Budget } from "../../runtime/budget.ts";
import type { Pausable } from "../../method.ts";
import { fitsIn, type Blocker, type Pair } from "../../model/kerfless.ts";
import { CleanTable } from "../../single-sheet/clean-table.ts";
import type { SheetProblem } from "../../single-sheet/problem.ts";
import { rulerOf } from "../../single-sheet/ruler.ts";
import { holds, type Piece } from "./piece.ts";

/** 67 MB of values. */
const MOST_CELLS = 2 ** 23;

/** What a defective piece is worth at most, whichever cuts it tries. The papers have no such bound. */
export class Ceilings {
  private readonly problem: SheetProblem;
  private table: CleanTable | null = null;
  /** The largest piece in the table. */
  private size: Pair = [0, 0];

  constructor(problem: SheetProblem) {
    this.problem = problem;
  }

  /** Tables every size up to the piece's, if memory allows. The whole sheet's table would hold up the small pieces. */
  *cover({ width, height }: Piece, budget: Budget): Pausable {
    if (fitsIn([width, height], this.size)) return;
    const size: Pair = [Math.max(width, this.size[0]), Math.max(height, this.size[1])];
    const problem = { ...this.problem, size, items: this.problem.items.filter((item) => fitsIn(item.size, size)) };
    const rulers = [rulerOf(problem, 0), rulerOf(problem, 1)] as const;
    if (rulers[0].marks.length * rulers[1].marks.length > MOST_CELLS) return;
    const table = new CleanTable(problem, rulers);
    yield* table.fill(budget);
    [this.table, this.size] = [table, size];
  }

  /** The optimum of a clean piece of this size; past the table, its area at the best value per area. */
  ifClean(width: number, height: number): number {
    const { table, size } = this;
    if (table && width <= size[0] && height <= size[1]) return table.valueOf(width, height);
    return Math.floor(width * height * this.problem.density);
  }

  /** Tighter where a defect is large: every part lies whole in one of the four margins round it. */
  of(piece: Piece, nearby: readonly Blocker[]): number {
    const { x, y, width, height } = piece;
    let ceiling = this.ifClean(width, height);
    for (const defect of nearby) {
      if (!holds(piece, defect)) continue;
      const { low, high } = defect;
      const margins =
        this.ifClean(Math.max(0, low[0] - x), height) +
        this.ifClean(Math.max(0, x + width - high[0]), height) +
        this.ifClean(width, Math.max(0, low[1] - y)) +
        this.ifClean(width, Math.max(0, y + height - high[1]));
      ceiling = Math.min(ceiling, margins);
    }
    return ceiling;
  }
}
