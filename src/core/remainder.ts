import { partsIn } from "./cut-tree/tree.ts";
import type { Job, Part, Sheet } from "./job.ts";
import type { Layout } from "./plan.ts";

/** Counts by id. */
export class Tally extends Map<string, number> {
  static from(ids: readonly string[]): Tally {
    const tally = new Tally();
    for (const id of ids) tally.add(id);
    return tally;
  }

  of(id: string): number {
    return this.get(id) ?? 0;
  }

  add(id: string, count = 1): void {
    this.set(id, this.of(id) + count);
  }
}

/** The job that is left once these layouts are cut. */
export function remainderOf(job: Job, layouts: readonly Layout[]): Job {
  return { ...job, parts: less(job.parts, partsMade(layouts)), sheets: less(job.sheets, sheetsUsed(layouts)) };
}

/** Over every copy of every layout. */
export function partsMade(layouts: readonly Layout[]): Tally {
  const made = new Tally();
  for (const { count, root } of layouts) for (const { part } of partsIn(root)) made.add(part, count);
  return made;
}

export function sheetsUsed(layouts: readonly Layout[]): Tally {
  const used = new Tally();
  for (const { sheet, count } of layouts) used.add(sheet, count);
  return used;
}

/** The job's sheets, each with the quantity that these layouts take of it. */
export function sheetsTaken(job: Job, layouts: readonly Layout[]): Sheet[] {
  const used = sheetsUsed(layouts);
  return job.sheets.flatMap((sheet) => (used.of(sheet.id) ? [{ ...sheet, quantity: used.of(sheet.id) }] : []));
}

/** The parts or sheets of which some are left, extras aside. */
export function less<T extends Part | Sheet>(entries: readonly T[], taken: Tally): T[] {
  return entries.flatMap((entry) => {
    const quantity = entry.quantity === null ? null : entry.quantity - taken.of(entry.id);
    const isInExtras = quantity !== null && quantity < 0 && "extra" in entry;
    return quantity === 0 || isInExtras ? [] : [{ ...entry, quantity }];
  });
}
