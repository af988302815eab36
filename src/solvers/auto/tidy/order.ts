import { partsIn } from "../../../core/cut-tree/tree.ts";
import { areaOf } from "../../../core/geometry.ts";
import { indexOf } from "../../../core/job-index.ts";
import type { Job } from "../../../core/job.ts";
import type { Layout } from "../../../core/plan.ts";
import { hasStacks, withEqualSheetsJoined } from "../../shared/equal-sheets.ts";

export interface Entry extends Layout {
  /** Whether it has to stay its material's last sheet. */
  readonly isLast: boolean;
}

export function inWorkingOrder(job: Job, entries: readonly Entry[]): Layout[] {
  const joined = withEqualSheetsJoined(job, entries);
  return (hasStacks(job) ? joined : sorted(job, joined)).map(({ sheet, count, root }) => ({ sheet, count, root }));
}

/** Material by material: own offcuts first, then the sheets as the job lists them, and the fullest of each first. */
function sorted(job: Job, entries: readonly Entry[]): Entry[] {
  const { sheets } = indexOf(job);
  const sheetRanks = new Map(job.sheets.map((sheet, rank) => [sheet.id, rank]));
  const materialRanks = new Map(job.sheets.map((sheet, rank) => [sheet.material, rank] as const).reverse());
  const ranked = entries.map((entry) => {
    const sheet = sheets.get(entry.sheet)?.sheet;
    const partArea = partsIn(entry.root).reduce((sum, part) => sum + areaOf(part), 0);
    const material = materialRanks.get(sheet?.material ?? "") ?? 0;
    const group = entry.isLast ? 2 : sheet?.cost === 0 && !job.rules.sheetsInOrder ? 0 : 1;
    return { entry, material, group, sheet: sheetRanks.get(entry.sheet) ?? 0, partArea };
  });
  return ranked
    .sort((a, b) => a.material - b.material || a.group - b.group || a.sheet - b.sheet || b.partArea - a.partArea)
    .map(({ entry }) => entry);
}
