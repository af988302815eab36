import { areaOf as sheetArea } from "../../../core/geometry.ts";
import { MILLIONTHS } from "../../../core/length.ts";
import { compareFigures, type Measures } from "../../../core/measures.ts";
import { otherAxis } from "../../model/kerfless.ts";
import type { Problem } from "../../model/problem.ts";
import { areaOf, binOf, nearEndOf, type Bin } from "./bins.ts";
import * as tuning from "./tuning.ts";

/** Sheets that would make a better plan, if the order fitted them. */
export interface Target {
  /** In the order of the stock, but for one with a last strip, which comes last. */
  readonly bins: readonly Bin[];
  readonly cost: number;
  /** Where the last strip counts: no plan on these bins wastes more. */
  readonly mostWaste?: number;
}

export interface StockSets {
  readonly sets: readonly Target[];
  /** Every set that is not listed costs this or more. */
  readonly leastUnlisted: number;
  /** And its sheets, but for any one, have this area or more. */
  readonly leastUnlistedArea: number;
}

const sheetsArea = (bins: readonly Bin[]): number => bins.reduce((sum, { stock }) => sum + sheetArea(stock.sheet), 0);

export const roomIn = ({ bins }: Target): number => bins.reduce((sum, bin) => sum + areaOf(bin), 0);

/** The sets of sheets that could hold this many parts and cost no more than `mostCost`. Those of fewer sheets come first. */
export function stockSets(problem: Problem, pieces: number, mostCost: number): StockSets {
  const kinds = problem.stock.filter(({ area }) => area > 0 || problem.isInOrder).map((stock) => binOf(problem, stock));
  const sets: Target[] = [{ bins: [], cost: 0 }];
  const largest = Math.max(...problem.stock.map(({ sheet }) => sheetArea(sheet)));
  let [leastUnlisted, leastUnlistedArea] = [Infinity, Infinity];
  for (const { bins, cost } of sets) {
    if (bins.length >= pieces && !problem.isInOrder) break;
    for (const bin of kinds.slice(Math.max(0, kinds.indexOf(bins[bins.length - 1])))) {
      if (bins.filter((each) => each === bin).length >= bin.stock.copies) continue;
      const larger = { bins: [...bins, bin], cost: cost + bin.stock.cost };
      if (compareFigures(larger.cost, mostCost) <= 0) {
        if (bins.length < tuning.MOST_SHEETS && sets.length < tuning.MOST_SETS) {
          sets.push(larger);
        } else {
          leastUnlisted = Math.min(leastUnlisted, larger.cost);
          leastUnlistedArea = Math.min(leastUnlistedArea, sheetsArea(larger.bins) - largest);
        }
      }
      if (problem.isInOrder) break;
    }
  }
  return { sets: sets.slice(1), leastUnlisted, leastUnlistedArea };
}

/** Whether every plan on the first target's bins is one on the second's. */
export function isWithin({ bins: inner }: Target, { bins: outer }: Target): boolean {
  const left = [...outer];
  return inner.every(({ stock, size, axes, isLast }) => {
    const at = left.findIndex(
      (bin) =>
        bin.stock === stock &&
        (bin.isLast ? isLast && bin.axes[0] === axes[0] && size[axes[0]] <= bin.size[axes[0]] : !isLast),
    );
    return at >= 0 && left.splice(at, 1).length > 0;
  });
}

/** The ways for a set of sheets to waste less than the best plan: as they are, or with a long enough last strip. */
export function withLessWaste(problem: Problem, { bins, cost }: Target, best: Measures, partsArea: number): Target[] {
  const { step, job, limits, isInOrder } = problem;
  const { kerf } = job.rules;
  const whole = sheetsArea(bins) - partsArea;
  if (compareFigures(whole, best.waste, best.sheetArea) < 0) return [{ bins, cost, mostWaste: whole }];
  const wanted = (whole - best.waste + tuning.WASTE_SLACK * best.sheetArea) * MILLIONTHS ** 2;
  return [...new Set(isInOrder ? bins.slice(-1) : bins)].flatMap((last) =>
    last.stock.axes.flatMap((axis) => {
      const side = last.size[otherAxis(axis)] * step - kerf;
      const strip = Math.max(Math.floor((wanted / side + kerf) / step) + 1, limits.minWaste);
      const near = nearEndOf(last, axis, last.size[axis] - strip);
      const kept = (side * ((last.size[axis] - near.size[axis]) * step - kerf)) / MILLIONTHS ** 2;
      const others = bins.toSpliced(bins.lastIndexOf(last), 1);
      return near.size[axis] > 0 ? [{ bins: [...others, near], cost, mostWaste: whole - kept }] : [];
    }),
  );
}
