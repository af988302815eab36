import { checkLayout } from "../../../core/check.ts";
import { mustStayWhole, type Job } from "../../../core/job.ts";
import type { Layout } from "../../../core/plan.ts";
import { onGrid } from "../../model/grid.ts";
import { otherAxis, type Axis } from "../../model/kerfless.ts";
import { layoutOf } from "../../model/pieces.ts";
import { problemOf, type Problem, type Stock } from "../../model/problem.ts";
import { pieceOfBuild, type Build } from "./build.ts";
import type { Bin } from "./builder.ts";

export interface StockBin extends Bin {
  readonly stock: Stock;
  /** Set where the bin is the near end of a sheet, whose rest is the last strip. */
  readonly axis?: Axis;
}

/** Builds keep each defect whole. That loses plans where a cut may cross one, and then nothing is proven. */
export function wholeDefects(job: Job): { readonly problem: Problem; readonly isExact: boolean } {
  const isExact = job.sheets.every(({ defects }) => defects.every((defect) => mustStayWhole(defect, job.rules)));
  if (isExact) return { problem: onGrid(problemOf(job)), isExact };
  const sheets = job.sheets.map((sheet) => ({
    ...sheet,
    defects: sheet.defects.map((each) => ({ ...each, late: false })),
  }));
  const strict = { ...job, sheets, rules: { ...job.rules, cutThroughDefects: false } };
  return { problem: onGrid(problemOf(strict)), isExact };
}

/** Each copy of a sheet has defects of its own. */
export function binOf(stock: Stock): StockBin {
  return { stock, size: stock.size, defects: stock.blockers.map(({ low, high }) => ({ low, high })) };
}

/** Builds know no limit on strips, so the checker says which way round one may be cut. Null if none. */
export function layoutFor(problem: Problem, { stock, axis }: StockBin, build: Build): Layout | null {
  const axes = axis === undefined ? [build.axis, otherAxis(build.axis)] : [axis];
  const layouts = axes.map((first) => layoutOf(problem, stock.sheet, pieceOfBuild(build, first)));
  return layouts.find((layout) => checkLayout(problem.job, layout).length === 0) ?? null;
}
