import { areaOf, type Size } from "../../../core/geometry.ts";
import { DEFAULT_RULES, PART_DEFAULTS, SHEET_DEFAULTS, JOB_DEFAULTS, withoutUnset } from "../../../core/job.ts";
import type { Defect, Job, Part, Rules, Sheet } from "../../../core/job.ts";
import { toLength, toUnits, type Length, type Unit } from "../../../core/length.ts";
import { t } from "../../../core/message.ts";
import { PANEL_SAW, presetOf } from "../../../core/presets.ts";

const STANDARD_SHEET: Readonly<Record<Unit, readonly [number, number]>> = {
  mm: [2440, 1220],
  cm: [244, 122],
  in: [96, 48],
};

export function emptyJob(unit: Unit): Job {
  return {
    name: t`Untitled job`,
    unit,
    goal: "most-value",
    ...JOB_DEFAULTS,
    sheets: [],
    parts: [],
    rules: DEFAULT_RULES,
  };
}

/** A panel shop's order, short only of its parts. Until the material is described, none of them turns. */
export function newJob(unit: Unit): Job {
  const materials = [{ name: "", thickness: null, grain: true }];
  const job = { ...emptyJob(unit), goal: PANEL_SAW.goal, materials, rules: PANEL_SAW.rules(unit) };
  return withSheet(withNewSheet(job, standardSheetSize(unit)), 0, { quantity: null });
}

export function standardSheetSize(unit: Unit): Size {
  const [width, height] = STANDARD_SHEET[unit];
  return { width: toLength(width), height: toLength(height) };
}

function unusedId(prefix: string, entries: readonly { readonly id: string }[], first = entries.length + 1): string {
  const used = new Set(entries.map((entry) => entry.id));
  let number = first;
  while (used.has(prefix + number)) number++;
  return prefix + number;
}

/** Offcuts come and go, and leave no gaps in the numbers. */
function unusedSheetId({ sheets }: Job): string {
  return unusedId("S", sheets, sheets.filter(isBought).length + 1);
}

export function withSheet(job: Job, index: number, changes: Partial<Sheet>): Job {
  return { ...job, sheets: job.sheets.with(index, { ...job.sheets[index], ...changes }) };
}

export function withNewSheet(job: Job, { width, height }: Size): Job {
  const material = job.parts.at(0)?.material ?? job.materials.at(0)?.name ?? "";
  const sheet = { ...SHEET_DEFAULTS, id: unusedSheetId(job), width, height, material };
  return { ...job, sheets: [...job.sheets, sheet] };
}

/** As against an own offcut from the stock list. */
export function isBought({ stock }: Sheet): boolean {
  return stock === null;
}

/** The cost of `size` at the model's rate. */
export function pricedLike(model: Sheet, size: Size): number | null {
  return model.cost === null ? null : Number((model.cost * (areaOf(size) / areaOf(model))).toPrecision(6));
}

/** Puts a sheet like `model` at `index`, under an id of its own. That of an own offcut is a sheet like any other. */
export function withSheetLike(job: Job, index: number, model: Sheet): Job {
  const isPriced = job.sheets.some((each) => each.material === model.material && isBought(each) && each.cost !== null);
  const sheet = { ...model, id: unusedSheetId(job), stock: null, cost: isPriced ? model.cost : null };
  return { ...job, sheets: job.sheets.toSpliced(index, 0, sheet) };
}

export function withSheetMoved(job: Job, from: number, to: number): Job {
  return { ...job, sheets: job.sheets.toSpliced(from, 1).toSpliced(to, 0, job.sheets[from]) };
}

/** All sheets of a material have a cost, or none. So the first cost prices the others by area, and none clears all. */
export function withCost(job: Job, index: number, cost: number | null): Job {
  const priced = job.sheets[index];
  const costOf = (sheet: Sheet): number | null => {
    if (cost === null || sheet === priced) return cost;
    return sheet.cost ?? pricedLike({ ...priced, cost }, sheet);
  };
  const reprice = (sheet: Sheet): Sheet =>
    sheet.material === priced.material && isBought(sheet) && costOf(sheet) !== sheet.cost
      ? { ...sheet, cost: costOf(sheet) }
      : sheet;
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
  return { ...job, parts: job.parts.with(index, withoutUnset({ ...job.parts[index], ...changes })) };
}

/** It is of the material of the part before it. Its size only holds the place until one is typed. */
export function newPart(job: Job): Part {
  const quantity = job.goal === "most-value" ? null : 1;
  const material = (job.parts.at(-1) ?? job.sheets.at(0))?.material ?? job.materials.at(0)?.name ?? "";
  const listed = job.materials.find(({ name }) => name === material);
  const rotate = listed ? !listed.grain : (presetOf(job)?.rotate ?? false);
  const id = unusedId("P", job.parts);
  return withoutUnset({
    ...PART_DEFAULTS,
    id,
    ...standardSheetSize(job.unit),
    quantity,
    rotate,
    material,
    allowance: listed?.allowance,
  });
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
