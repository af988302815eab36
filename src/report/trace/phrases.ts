import type { Size } from "../../core/geometry.ts";
import { labelOf } from "../../core/job-index.ts";
import { type Job, type Sheet } from "../../core/job.ts";
import type { Length } from "../../core/length.ts";
import { fittedName } from "../plot/text-width.ts";
import { partNames } from "../rivals.ts";
import { tidyLength } from "../rounded-length.ts";

const LONGEST_NAME = 14;

export function percent(share: number): string {
  return `${(share * 100).toFixed(1)}%`;
}

export function lengthText({ unit }: Job, length: Length): string {
  return tidyLength(length, unit);
}

export function sizeText(job: Job, { width, height }: Size): string {
  return `${lengthText(job, width)} × ${lengthText(job, height)}`;
}

export function partName(job: Job, id: string): string {
  return fittedName(labelOf(job, id), LONGEST_NAME, false, partNames(job));
}

export function sheetOf(job: Job, id: string): Sheet {
  return job.sheets.find((sheet) => sheet.id === id)!;
}
