import type { Job } from "../../../core/job.ts";
import type { Measures } from "../../../core/measures.ts";
import { MOVES_PER_SHEET } from "./tuning.ts";

/** Weighs the parts that a repair moves and the stock that it adds to the plan `before`, on one scale: in parts moved. */
export function burdenOf({ rules }: Job, before: Measures, after: Measures, moved: number): number {
  const figure = before.cost > 0 ? "cost" : "sheetArea";
  const spent = (plan: Measures): number =>
    plan[figure] * (rules.offcuts === "last-strip" && plan.sheets > 0 ? 1 - plan.offcutArea / plan.sheetArea : 1);
  return moved + (MOVES_PER_SHEET * before.sheets * Math.max(0, spent(after) - spent(before))) / before[figure];
}
