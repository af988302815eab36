import { usableDefects, usableRect, type Job, type Sheet } from "../../core/job.ts";
import { withoutLastStrip } from "../../core/offcuts.ts";
import type { Layout } from "../../core/plan.ts";

/**
 * The sheets of one material that can be cut. In order, none lies behind a sheet that cannot be passed over:
 * one without limit, or one too small to be listed as waste.
 */
export function reachableSheets({ sheets, rules }: Job): Sheet[] {
  const isUsable = (sheet: Sheet): boolean => {
    const { width, height } = usableRect(sheet, rules);
    return Math.min(width, height) >= Math.max(1, rules.minWaste);
  };
  const stock = sheets.filter((sheet) => sheet.quantity !== 0);
  const last = rules.sheetsInOrder ? stock.findIndex((sheet) => sheet.quantity === null || !isUsable(sheet)) : -1;
  return (last < 0 ? stock : stock.slice(0, last + 1)).filter(isUsable);
}

/** Whether some sheet is long enough for a cut that `maxCut` forbids. */
export function outgrowsSaw({ sheets, rules }: Job): boolean {
  return sheets.some((sheet) => {
    const { width, height } = usableRect(sheet, rules);
    return sheet.quantity !== 0 && Math.max(width, height) > (rules.maxCut ?? Infinity);
  });
}

/** The ids of the sheets that still have a defect once they are trimmed. */
export function flawedSheets({ sheets, rules }: Job): Set<string> {
  return new Set(sheets.filter((sheet) => usableDefects(sheet, rules).length > 0).map(({ id }) => id));
}

/** The layouts that an engine for sound sheets leaves as they are. Others may follow them. */
export function onFlawedSheets(job: Job, layouts: readonly Layout[] = []): Layout[] {
  const flawed = flawedSheets(job);
  return layouts.filter(({ sheet }) => flawed.has(sheet)).map(withoutLastStrip);
}
