import type { Job, Sheet } from "./job.ts";
import { visitNodes, type Layout } from "./plan.ts";

/** The job that is left once these layouts are cut. */
export function remainderOf(job: Job, layouts: readonly Layout[]): Job {
  return { ...job, parts: less(job.parts, partsMade(layouts)), sheets: less(job.sheets, sheetsUsed(layouts)) };
}

/** By the part's id, over every copy of every layout. */
export function partsMade(layouts: readonly Layout[]): Map<string, number> {
  const made = new Map<string, number>();
  for (const { count, root } of layouts) {
    visitNodes(root, (node) => {
      if (node.kind === "part") made.set(node.part, (made.get(node.part) ?? 0) + count);
    });
  }
  return made;
}

/** By the sheet's id. */
export function sheetsUsed(layouts: readonly Layout[]): Map<string, number> {
  const used = new Map<string, number>();
  for (const { sheet, count } of layouts) used.set(sheet, (used.get(sheet) ?? 0) + count);
  return used;
}

/** The job's sheets, each with the quantity that these layouts take of it. */
export function sheetsTaken(job: Job, layouts: readonly Layout[]): Sheet[] {
  const used = sheetsUsed(layouts);
  return job.sheets.flatMap((sheet) => (used.get(sheet.id) ? [{ ...sheet, quantity: used.get(sheet.id)! }] : []));
}

function less<T extends { readonly id: string; readonly quantity: number | null }>(
  entries: readonly T[],
  taken: ReadonlyMap<string, number>,
): T[] {
  return entries.flatMap((entry) => {
    const quantity = entry.quantity === null ? null : entry.quantity - (taken.get(entry.id) ?? 0);
    return quantity === 0 ? [] : [{ ...entry, quantity }];
  });
}
