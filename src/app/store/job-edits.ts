import { areaOf, type Size } from "../../core/geometry.ts";
import { DEFAULT_RULES, PART_DEFAULTS, SHEET_DEFAULTS } from "../../core/job.ts";
import type { Defect, Job, Part, Rules, Sheet } from "../../core/job.ts";
import { toLength, toUnits, type Length, type Unit } from "../../core/length.ts";
import { presetOf } from "../../core/presets.ts";

const STANDARD_SHEET: Readonly<Record<Unit, readonly [number, number]>> = {
  mm: [2440, 1220],
  cm: [244, 122],
  in: [96, 48],
};

export function emptyJob(unit: Unit): Job {
  return { name: "Untitled job", unit, goal: "most-value", materials: [], sheets: [], parts: [], rules: DEFAULT_RULES };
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

/** Puts a sheet like `model` at `index`, under an id of its own. */
export function withSheetLike(job: Job, index: number, model: Sheet): Job {
  return { ...job, sheets: job.sheets.toSpliced(index, 0, { ...model, id: unusedId("S", job.sheets) }) };
}

export function withSheetMoved(job: Job, from: number, to: number): Job {
  return { ...job, sheets: job.sheets.toSpliced(from, 1).toSpliced(to, 0, job.sheets[from]) };
}

/** All sheets of a material have a cost, or none. So the first cost prices the others by area, and none clears all. */
export function withCost(job: Job, index: number, cost: number | null): Job {
  const priced = job.sheets[index];
  const costOf = (sheet: Sheet): number | null => {
    if (cost === null || sheet === priced) return cost;
    return sheet.cost ?? Number((cost * (areaOf(sheet) / areaOf(priced))).toPrecision(6));
  };
  const reprice = (sheet: Sheet): Sheet =>
    sheet.material === priced.material && costOf(sheet) !== sheet.cost ? { ...sheet, cost: costOf(sheet) } : sheet;
  return { ...job, sheets: job.sheets.map(reprice) };
}

/** A part that joins a stack with no sequence of its own goes last in it. */
export function withStack(job: Job, index: number, stack: string | null): Job {
  const part = job.parts[index];
  if (stack === null) return withPart(job, index, { stack, sequence: 0 });
  if (part.stack !== null || part.sequence !== 0) return withPart(job, index, { stack });
  const last = job.parts.reduce((most, other) => (other.stack === stack ? Math.max(most, other.sequence) : most), 0);
  return withPart(job, index, { stack, sequence: Math.floor(last) + 1 });
}

export function withPart(job: Job, index: number, changes: Partial<Part>): Job {
  return { ...job, parts: job.parts.with(index, { ...job.parts[index], ...changes }) };
}

/** Its size only holds the place until one is typed. */
export function newPart(job: Job): Part {
  const quantity = job.goal === "most-value" ? null : 1;
  const rotate = presetOf(job)?.rotate ?? false;
  return { ...PART_DEFAULTS, id: unusedId("P", job.parts), ...standardSheetSize(job.unit), quantity, rotate };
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
