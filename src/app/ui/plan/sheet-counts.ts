import type { Job } from "../../../core/job.ts";
import type { Layout } from "../../../core/plan.ts";

/** The sheets that a plan has to buy, and those that cost nothing: the shop's own. */
export function sheetCounts(job: Job, layouts: readonly Layout[]): { readonly bought: number; readonly own: number } {
  const free = new Set(job.sheets.flatMap(({ id, cost }) => (cost === 0 ? [id] : [])));
  const counts = { bought: 0, own: 0 };
  for (const { sheet, count } of layouts) counts[free.has(sheet) ? "own" : "bought"] += count;
  return counts;
}
