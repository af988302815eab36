import { isSameTree, partsIn } from "../../../core/cut-tree/tree.ts";
import { areaOf } from "../../../core/geometry.ts";
import { indexOf } from "../../../core/job-index.ts";
import type { Job } from "../../../core/job.ts";
import type { Layout } from "../../../core/plan.ts";
import { TreeMap } from "./tree-map.ts";

export interface Entry extends Layout {
  readonly hash: number;
  /** Whether it has to stay its material's last sheet. */
  readonly isLast: boolean;
}

/** Equal sheets become one layout. Stacks fix the order, so with any of them only neighbours do. */
export function inWorkingOrder(job: Job, entries: readonly Entry[]): Layout[] {
  const hasStacks = job.parts.some((part) => part.stack !== null);
  const ordered = hasStacks ? withNeighboursJoined(entries) : sorted(job, withEqualsJoined(entries));
  return ordered.map(({ sheet, count, root }) => ({ sheet, count, root }));
}

function joined(a: Entry, b: Entry): Entry {
  return { ...a, count: a.count + b.count, isLast: a.isLast || b.isLast };
}

function withNeighboursJoined(entries: readonly Entry[]): Entry[] {
  const result: Entry[] = [];
  for (const entry of entries) {
    const before = result.at(-1);
    const isRepeat = before?.sheet === entry.sheet && isSameTree(before.root, entry.root);
    if (isRepeat) result[result.length - 1] = joined(before, entry);
    else result.push(entry);
  }
  return result;
}

function withEqualsJoined(entries: readonly Entry[]): Entry[] {
  const result: Entry[] = [];
  const places = new TreeMap<number>();
  for (const entry of entries) {
    const place = places.get(entry.sheet, entry.root, entry.hash);
    if (place !== undefined) result[place] = joined(result[place], entry);
    else places.add(entry.sheet, entry.root, entry.hash, result.push(entry) - 1);
  }
  return result;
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
