import { MILLIONTHS } from "../../../core/length.ts";
import { lastStripArea } from "../../../core/offcuts.ts";
import type { Candidate } from "../../method.ts";
import { otherAxis, type Pair } from "../../model/kerfless.ts";
import type { Problem, Stock } from "../../model/problem.ts";
import { binOf, type StockBin } from "./bins.ts";
import * as tuning from "./tuning.ts";

/** Sheets that would make a better plan, if the order fitted them. */
export interface Targets {
  readonly targets: readonly (readonly StockBin[])[];
  /** Whether every better plan fits one of them. */
  readonly isAll: boolean;
}

/** The largest sets of sheets that cost less than `cost`, and have `area`. The roomiest come first. */
export function cheaperStock({ stock }: Problem, cost: number, area: number): Targets {
  const usable = stock.filter((each) => each.area > 0);
  const sets: Stock[][] = [];
  let [isAll, visits] = [true, 0];
  const areaOf = (set: readonly Stock[]): number => set.reduce((sum, each) => sum + each.area, 0);
  function extend(set: Stock[], from: number, spent: number): void {
    if (++visits > tuning.MOST_SETS_TRIED) return void (isAll = false);
    const isAffordable = (each: Stock): boolean =>
      spent + each.cost < cost * (1 - 1e-12) && set.filter((other) => other === each).length < each.copies;
    const canGrow = usable.some(isAffordable);
    if (canGrow && set.length < tuning.MOST_SHEETS) {
      return usable.forEach(
        (each, at) => at >= from && isAffordable(each) && extend([...set, each], at, spent + each.cost),
      );
    }
    isAll &&= !canGrow;
    if (areaOf(set) >= area) sets.push(set);
  }
  if (cost > 0) extend([], 0, 0);
  const taken = sets
    .filter((set) => set.every(({ blockers }) => blockers.length <= tuning.MOST_DEFECTS))
    .sort((a, b) => areaOf(b) - areaOf(a))
    .slice(0, tuning.MOST_TARGETS);
  return { targets: taken.map((set) => set.map(binOf)), isAll: isAll && taken.length === sets.length };
}

/** As many sheets as the best plan has, with the last cut down so that it leaves a larger last strip. */
export function longerLastStrip(problem: Problem, { layouts, measures }: Candidate): Targets {
  const [stock, other] = problem.stock;
  if (other || stock.blockers.length > 0 || stock.cost === 0 || measures.sheets > tuning.MOST_SHEETS) {
    return { targets: [], isAll: false };
  }
  const { kerf } = problem.job.rules;
  const kept = lastStripArea(layouts[layouts.length - 1].root) * MILLIONTHS ** 2;
  const targets = problem.axes.map((axis) => {
    const strip = kept / (stock.size[otherAxis(axis)] * problem.step - kerf);
    const length = stock.size[axis] - Math.floor((strip + kerf) / problem.step + 1e-6) - 1;
    const size: Pair = axis === 0 ? [length, stock.size[1]] : [stock.size[0], length];
    return [...Array.from({ length: measures.sheets - 1 }, () => binOf(stock)), { ...binOf(stock), size, axis }];
  });
  return { targets, isAll: true };
}
