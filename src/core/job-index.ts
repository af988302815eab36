import type { Size } from "./geometry.ts";
import { cutSize, partLabel, usableDefects, type Defect, type Job, type Part, type Sheet } from "./job.ts";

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

export interface JobIndex {
  readonly parts: ReadonlyMap<string, IndexedPart>;
  readonly sheets: ReadonlyMap<string, IndexedSheet>;
}

// A solver checks thousands of plans against one job, and jobs never change.
const indexes = new WeakMap<Job, JobIndex>();

export function indexOf(job: Job): JobIndex {
  let known = indexes.get(job);
  if (!known) {
    known = {
      parts: new Map(job.parts.map((part, index) => [part.id, { part, index, size: cutSize(part) }])),
      sheets: new Map(job.sheets.map((sheet) => [sheet.id, { sheet, defects: usableDefects(sheet, job.rules) }])),
    };
    indexes.set(job, known);
  }
  return known;
}

/** The id itself for a part that the job lacks. */
export function labelOf(job: Job, id: string): string {
  const known = indexOf(job).parts.get(id);
  return known ? partLabel(known.part) : id;
}
