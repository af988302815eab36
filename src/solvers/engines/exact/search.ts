import type { Job } from "../../../core/job.ts";
import type { Budget } from "../../runtime/budget.ts";
import type { Pausable, SearchContext } from "../../method.ts";
import { areaBound } from "../../model/whole-values.ts";
import { layoutsOf } from "../../single-sheet/pattern.ts";
import { compileSheet, worthCutting, type SheetProblem } from "../../single-sheet/problem.ts";
import { CleanPatterns } from "../../single-sheet/clean-patterns.ts";
import { CleanTable } from "../../single-sheet/clean-table.ts";
import { rulerOf, type Ruler } from "../../single-sheet/ruler.ts";
import { SheetSolver } from "./sheet-solver.ts";
import { Team } from "./team.ts";
import * as tuning from "./tuning.ts";

interface Grid {
  readonly problem: SheetProblem;
  readonly rulers: readonly [Ruler, Ruler];
  readonly cells: number;
}

/** Solves coarse grids for early plans, then the finest that fits in memory. */
export function* searchExactly(context: SearchContext): Pausable {
  const { job, lane, budget } = context;
  const finest = gridWithin(job, tuning.MOST_CELLS);
  const isClean = finest.problem.blockers.length === 0;
  const team = new Team(context, finest.cells);
  if (lane >= (isClean ? 1 : team.lanes)) return;
  context.prove({ bound: areaBound(worthCutting(job)) });

  for (
    let cells = tuning.QUICK_CELLS;
    lane === 0 && cells < finest.cells * tuning.LADDER ** 2;
    cells /= tuning.LADDER ** 2
  ) {
    new SheetSolver(context, yield* filled(gridWithin(job, cells), budget), team).report();
    yield;
    if (isClean) break;
  }
  const table = isClean ? yield* filledForWholeSheet(finest, context) : yield* filled(finest, budget);
  yield* new SheetSolver(context, table, team).solve();
}

function* filled({ problem, rulers }: Grid, budget: Budget, mostLoss?: number): Pausable<CleanTable> {
  const table = new CleanTable(problem, rulers, mostLoss);
  yield* table.fill(budget);
  return table;
}

/** No piece of the best pattern loses more than a known pattern does, and a quick pass finds a good one. */
function* filledForWholeSheet(grid: Grid, context: SearchContext): Pausable<CleanTable> {
  const { problem } = grid;
  const ideal = problem.density * problem.size[0] * problem.size[1];
  const nearIdeal = problem.items.filter(
    ({ size, value }) => problem.density * size[0] * size[1] - value <= ideal * tuning.QUICK_LOSS,
  );
  if (grid.cells <= tuning.QUICK_CELLS || 2 * nearIdeal.length < problem.items.length)
    return yield* filled(grid, context.budget);
  const quick = yield* filled(grid, context.budget, ideal * tuning.QUICK_LOSS);
  const loss = ideal - quick.valueOf(...problem.size);
  if (loss <= ideal * tuning.QUICK_LOSS) return quick;
  context.offer(layoutsOf(problem, new CleanPatterns(quick).of(...problem.size)));
  const known = (context.best()?.measures.value ?? 0) / problem.valueUnit;
  return yield* filled(grid, context.budget, (problem.isRounded ? loss : ideal - known) + ideal * 1e-12);
}

function gridWithin(job: Job, mostCells: number): Grid {
  for (let longestSide: number | undefined; ;) {
    const problem = compileSheet(job, longestSide);
    const rulers = [rulerOf(problem, 0), rulerOf(problem, 1)] as const;
    const cells = rulers[0].marks.length * rulers[1].marks.length;
    if (cells <= mostCells) return { problem, rulers, cells };
    const side = Math.max(...problem.size);
    const surelyFits = side * Math.sqrt(mostCells / (problem.size[0] * problem.size[1]));
    longestSide = Math.floor(Math.min(0.9 * side, 1.5 * surelyFits));
  }
}
