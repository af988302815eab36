import { leavesIn } from "./cut-tree/tree.ts";
import { byId, type Job, type Sheet } from "./job.ts";
import { looseSheet } from "./piece-job.ts";
import type { Layout } from "./plan.ts";

/** The `stock` of a piece that is at hand but in no stock list. So it costs 0, also beside sheets with no price. */
export const AT_HAND = "at-the-saw";

/** A plan's offcuts as sheets. Trim comes off before any other cut, so every edge is clean. */
export function offcutSheets(job: Job, layouts: readonly Layout[]): Sheet[] {
  const sheets = byId(job.sheets);
  const offcuts = layouts.flatMap(({ sheet: id, count, root }) => {
    const sheet = sheets.get(id);
    const kept = leavesIn(root).filter(({ kind }) => kind === "offcut");
    return sheet ? kept.map((offcut) => ({ ...looseSheet(sheet, offcut), quantity: count })) : [];
  });
  return mergedSheets(job, offcuts, (number) => `offcut-${number}`);
}

/** Equal sheets as one entry, whose id is none of the job's. */
export function mergedSheets(
  job: Job,
  sheets: readonly Omit<Sheet, "id">[],
  idFor: (number: number) => string,
): Sheet[] {
  const taken = new Set(job.sheets.map(({ id }) => id));
  const kinds = new Map<string, Sheet>();
  for (const { quantity, ...shape } of sheets) {
    const key = JSON.stringify(shape);
    const same = kinds.get(key) ?? {
      ...shape,
      id: freshId(taken, (number) => idFor(kinds.size + number)),
      quantity: 0,
    };
    kinds.set(key, { ...same, quantity: same.quantity! + quantity! });
  }
  return [...kinds.values()];
}

/** The first id that is not taken, counting from 1. Also adds it to `taken`. */
export function freshId(taken: Set<string>, idFor: (number: number) => string): string {
  let number = 1;
  while (taken.has(idFor(number))) number++;
  taken.add(idFor(number));
  return idFor(number);
}
