import type { Size } from "./geometry.ts";
import { cutSize, partLabel, usableDefects, type Defect, type Job, type Part, type Sheet } from "./job.ts";
import { onceFor } from "./once-for.ts";

export interface IndexedPart {
  readonly part: Part;
  /** Its place in the job's list. */
  readonly index: number;
  readonly size: Size;
}

export interface IndexedSheet {
  readonly sheet: Sheet;
  readonly defects: readonly Defect[];
}

/** A solver checks thousands of plans against one job. */
export const indexOf = onceFor(({ parts, sheets, rules }: Job) => ({
  parts: new Map<string, IndexedPart>(parts.map((part, index) => [part.id, { part, index, size: cutSize(part) }])),
  sheets: new Map<string, IndexedSheet>(
    sheets.map((sheet) => [sheet.id, { sheet, defects: usableDefects(sheet, rules) }]),
  ),
}));

/** The id itself for a part that the job lacks. */
export function labelOf(job: Job, id: string): string {
  const known = indexOf(job).parts.get(id);
  return known ? partLabel(known.part) : id;
}
