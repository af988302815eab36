import { wasteOf } from "../cut-tree/tree.ts";
import { usableRect, type Job, type Sheet } from "../job.ts";
import { msg } from "../message.ts";
import type { Layout } from "../plan.ts";
import { sheetsUsed } from "../remainder.ts";
import { settle } from "./settle.ts";
import { refuse, type EditResult, type Refusal } from "./types.ts";

const NO_SUCH_SHEET: Refusal = refuse("selection", msg`The plan has no such sheet`);

/** The sheets that the plan could take next. */
export function freshSheets(job: Job, layouts: readonly Layout[]): Sheet[] {
  const used = sheetsUsed(layouts);
  const offered = new Set<string>();
  return job.sheets.filter((sheet) => {
    if (used.of(sheet.id) >= (sheet.quantity ?? Infinity)) return false;
    if (job.rules.sheetsInOrder && offered.has(sheet.material)) return false;
    offered.add(sheet.material);
    const { width, height } = usableRect(sheet, job.rules);
    return width > 0 && height > 0;
  });
}

export function emptyLayout(job: Job, sheet: Sheet): Layout {
  return { sheet: sheet.id, count: 1, root: wasteOf(usableRect(sheet, job.rules)) };
}

/** Starts an empty sheet at the plan's end. */
export function addSheet(job: Job, layouts: readonly Layout[], sheetId: string): EditResult {
  const sheet = job.sheets.find(({ id }) => id === sheetId);
  if (!sheet) return refuse("unknown-sheet", msg`Sheet "${sheetId}" is not in the job`);
  return settle(job, layouts, [...layouts, emptyLayout(job, sheet)], { layout: layouts.length, rect: null });
}

/** Puts one copy back in stock, and its parts in the tray. */
export function removeSheet(job: Job, layouts: readonly Layout[], index: number): EditResult {
  const layout: Layout | undefined = layouts[index];
  if (!layout) return NO_SUCH_SHEET;
  const others = layout.count > 1 ? [{ ...layout, count: layout.count - 1 }] : [];
  return settle(job, layouts, layouts.toSpliced(index, 1, ...others), null);
}

export function moveSheet(job: Job, layouts: readonly Layout[], from: number, to: number): EditResult {
  if (!layouts[from] || !layouts[to]) return NO_SUCH_SHEET;
  return settle(job, layouts, layouts.toSpliced(from, 1).toSpliced(to, 0, layouts[from]), { layout: to, rect: null });
}

/** Makes one of several equal sheets a layout of its own. `copy` counts from 0, and the order of cutting stays. */
export function splitOff(job: Job, layouts: readonly Layout[], index: number, copy = 0): EditResult {
  const layout: Layout | undefined = layouts[index];
  if (!layout || !Number.isInteger(copy) || copy < 0 || copy >= layout.count) return NO_SUCH_SHEET;
  const runs = [copy, 1, layout.count - copy - 1].filter((count) => count > 0).map((count) => ({ ...layout, count }));
  return settle(job, layouts, layouts.toSpliced(index, 1, ...runs), { layout: index + Math.min(copy, 1), rect: null });
}
