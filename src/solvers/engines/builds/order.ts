import type { Layout } from "../../../core/plan.ts";
import type { Pausable, SearchContext } from "../../method.ts";
import type { Problem } from "../../model/problem.ts";
import { isValidOffer } from "../../runtime/incumbent.ts";
import { layoutFor, wholeDefects, type StockBin } from "./bins.ts";
import { type Build } from "./build.ts";
import { fit, orderArea } from "./fit.ts";
import { cheaperStock, longerLastStrip, type Targets } from "./targets.ts";
import * as tuning from "./tuning.ts";

/** Asks, with ever wider beams, whether the order fits sheets that would beat the best plan. If none does, that is proven. */
export function* searchForLessStock(context: SearchContext): Pausable {
  const { problem, isExact } = wholeDefects(context.job);
  const pieces = problem.parts.reduce((sum, { copies }) => sum + copies, 0);
  const refuted = new Set<string>();
  const keyOf = (bins: readonly StockBin[]): string =>
    JSON.stringify(bins.map(({ stock, size }) => [stock.sheet.id, size]));
  const open = ({ targets }: Targets): Targets["targets"] => targets.filter((bins) => !refuted.has(keyOf(bins)));

  for (let width = tuning.FIRST_WIDTH; width <= tuning.MOST_WIDTH && !context.isOptimal();) {
    const before = context.best();
    const best = before?.measures.parts === pieces ? before : null;
    const cheaper = cheaperStock(problem, best?.measures.cost ?? Infinity, orderArea(problem.parts));
    const tighter = best && problem.keepsLastStrip ? longerLastStrip(problem, best) : { targets: [], isAll: false };
    if (best && isExact && cheaper.isAll && open(cheaper).length === 0) {
      const { cost, waste } = best.measures;
      context.prove({ bound: cost, leastWaste: tighter.isAll && open(tighter).length === 0 ? waste : undefined });
    }
    const targets = [...open(cheaper), ...open(tighter)];
    if (targets.length === 0) return;
    let isSettled = true;
    for (const bins of targets) {
      const answer = yield* fit(context, problem.parts, bins, width, (cover) => {
        const layouts = planOf(problem, context, bins, cover);
        if (layouts) context.offer(layouts);
        return layouts !== null;
      });
      if (answer === "no") refuted.add(keyOf(bins));
      if (context.best() !== before) break;
      isSettled &&= answer === "no";
    }
    if (!isSettled && context.best() === before) width *= tuning.WIDENING;
  }
}

function planOf(
  problem: Problem,
  { job }: SearchContext,
  bins: readonly StockBin[],
  cover: readonly Build[],
): Layout[] | null {
  const waiting = cover.map((build, at) => ({ build, bin: bins[at] })).filter(({ build }) => build.worth > 0);
  const layouts: Layout[] = [];
  while (waiting.length > 0) {
    const next = waiting.findIndex((own) =>
      waiting.every((other) => other === own || !(own.build.earlier & other.build.stacked)),
    );
    if (next < 0) return null;
    const [{ bin, build }] = waiting.splice(next, 1);
    const layout = layoutFor(problem, bin, build);
    if (!layout) return null;
    layouts.push(layout);
  }
  return isValidOffer(job, layouts) ? layouts : null;
}
