import type { Job } from "./job.ts";
import { visitNodes, type Layout } from "./plan.ts";

/** The job that is left once these layouts are cut. */
export function remainderOf(job: Job, layouts: readonly Layout[]): Job {
  const made = new Map<string, number>();
  const used = new Map<string, number>();
  for (const { sheet, count, root } of layouts) {
    used.set(sheet, (used.get(sheet) ?? 0) + count);
    visitNodes(root, (node) => {
      if (node.kind === "part") made.set(node.part, (made.get(node.part) ?? 0) + count);
    });
  }
  return { ...job, parts: less(job.parts, made), sheets: less(job.sheets, used) };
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
