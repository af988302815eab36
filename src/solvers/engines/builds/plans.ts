import type { Layout } from "../../../core/plan.ts";
import type { SearchContext } from "../../method.ts";
import { withSheetsPassedOver } from "../../model/pieces.ts";
import type { PartType, Problem } from "../../model/problem.ts";
import { isValidOffer } from "../../runtime/incumbent.ts";
import type { Bin } from "./bins.ts";
import { waysIn, type Build } from "./build.ts";
import { layoutFor, renamed } from "./layouts.ts";
import type { LevelRules } from "./levels.ts";
import { isBefore, rowsOf } from "./parts.ts";

/** Builds of the same parts, any of which could be all that the bin holds. */
export interface Filled {
  readonly bin: Bin;
  readonly rules: LevelRules;
  readonly builds: readonly Build[];
}

/** "barred": the stacks allow no plan with these parts on these sheets. "refused": the checker turned these builds down. */
export type Verdict = "taken" | "barred" | "refused";

export type Offer = (sheets: readonly Filled[]) => Verdict;

/** Turns filled bins into a plan, and offers it. */
export function offerTo(context: SearchContext, problem: Problem): Offer {
  const handOut = rowsOf(problem);
  const types = new Map(problem.parts.map((type) => [type.part.id, type]));
  const stacked = problem.parts.filter(({ part }) => part.stack !== null);

  return (sheets) => {
    const rename = handOut();
    const named = sheets.map((sheet) => {
      const ways = waysIn(sheet.builds[0]).map(rename);
      return { ...sheet, parts: ways.map(({ part }) => types.get(part)!) };
    });
    const made = named.flatMap(({ parts }) => parts);
    const passesOver = (type: PartType): boolean =>
      made.some((later) => isBefore(type, later)) && made.filter((each) => each === type).length < type.copies;
    const ordered = inCuttingOrder(problem, named);
    if (!ordered || (problem.goal === "most-value" && stacked.some(passesOver))) return "barred";

    const layouts: Layout[] = [];
    const renameAll = handOut();
    for (const { bin, rules, builds } of ordered) {
      const build = builds.find((each) => layoutFor(problem, rules, bin, each));
      const layout = build && layoutFor(problem, rules, bin, renamed(build, renameAll));
      if (!layout) return "refused";
      layouts.push(layout);
    }
    const plan = withSheetsPassedOver(problem, layouts);
    if (!isValidOffer(context.job, plan)) return "refused";
    context.offer(plan);
    return "taken";
  };
}

/** Null if the stacks, the order of the stock and the last strip leave no order. */
function inCuttingOrder<Sheet extends Filled & { readonly parts: readonly PartType[] }>(
  { stock, isInOrder }: Problem,
  sheets: readonly Sheet[],
): Sheet[] | null {
  const mustPrecede = (a: Sheet, b: Sheet): boolean =>
    b.bin.isLast ||
    (isInOrder && stock.indexOf(a.bin.stock) < stock.indexOf(b.bin.stock)) ||
    a.parts.some((early) => b.parts.some((late) => isBefore(early, late)));
  const waiting = [...sheets];
  const ordered: Sheet[] = [];
  while (waiting.length > 0) {
    const next = waiting.findIndex((own) => !waiting.some((other) => other !== own && mustPrecede(other, own)));
    if (next < 0) return null;
    ordered.push(...waiting.splice(next, 1));
  }
  return ordered;
}
