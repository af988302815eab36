import type { Size } from "../../core/geometry.ts";
import { DEFAULT_RULES, PART_DEFAULTS, SHEET_DEFAULTS } from "../../core/job.ts";
import type { Defect, Job, Part, Rules, Sheet } from "../../core/job.ts";
import { toLength, toUnits, type Length, type Unit } from "../../core/length.ts";

const STANDARD_SHEET: Readonly<Record<Unit, readonly [number, number]>> = {
  mm: [2440, 1220],
  cm: [244, 122],
  in: [96, 48],
};

export function emptyJob(unit: Unit): Job {
  return { name: "Untitled job", unit, goal: "most-value", sheets: [], parts: [], rules: DEFAULT_RULES };
}

export function standardSheetSize(unit: Unit): Size {
  const [width, height] = STANDARD_SHEET[unit];
  return { width: toLength(width), height: toLength(height) };
}

function unusedId(prefix: string, entries: readonly { readonly id: string }[]): string {
  const used = new Set(entries.map((entry) => entry.id));
  let number = entries.length + 1;
  while (used.has(prefix + number)) number++;
  return prefix + number;
}

export function withSheet(job: Job, index: number, changes: Partial<Sheet>): Job {
  return { ...job, sheets: job.sheets.with(index, { ...job.sheets[index], ...changes }) };
}

export function withNewSheet(job: Job, { width, height }: Size): Job {
  return { ...job, sheets: [...job.sheets, { ...SHEET_DEFAULTS, id: unusedId("S", job.sheets), width, height }] };
}

export function withPart(job: Job, index: number, changes: Partial<Part>): Job {
  return { ...job, parts: job.parts.with(index, { ...job.parts[index], ...changes }) };
}

/** Its size only holds the place until one is typed. */
export function newPart(job: Job): Part {
  const quantity = job.goal === "most-value" ? null : 1;
  return { ...PART_DEFAULTS, id: unusedId("P", job.parts), ...standardSheetSize(job.unit), quantity };
}

export function withRules(job: Job, changes: Partial<Rules>): Job {
  return { ...job, rules: { ...job.rules, ...changes } };
}

/** A small defect in the middle of the sheet, for people who type rather than draw. */
export function newDefect(sheet: Sheet): Defect {
  const share = (length: Length, parts: number): Length =>
    toLength(Math.floor(toUnits(length) / parts)) || Math.ceil(length / parts);
  const side = share(Math.min(sheet.width, sheet.height), 20);
  return { x: share(sheet.width, 2), y: share(sheet.height, 2), width: side, height: side, late: false };
}
