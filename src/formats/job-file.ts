import { firstJobProblem } from "../core/job-problems.ts";
import {
  byId,
  cutSize,
  JOB_DEFAULTS,
  PART_DEFAULTS,
  SHEET_DEFAULTS,
  withoutUnset,
  type GrainGroup,
  type Job,
  type Material,
  type Part,
  type Pin,
  type Sheet,
} from "../core/job.ts";
import { resized, toLength, toUnits } from "../core/length.ts";
import { LARGEST_LENGTH, LIMITS } from "../core/limits.ts";
import { msg } from "../core/message.ts";
import type { PartNode } from "../core/plan.ts";
import type { FieldPath } from "../core/range-problems.ts";
import { rulesFrom, rulesSet } from "../core/rules/table.ts";
import { readTrim, TRIM } from "../core/rules/trim.ts";
import { mapSides } from "../core/sides.ts";
import { withAreaCosts, withoutAreaCosts } from "./area-costs.ts";
import { fieldError, mismatch, parseField, quoted } from "./field-errors.ts";
import type {
  JobFile,
  MaterialEntry,
  PartEntry,
  RulesEntry,
  SheetEntry,
  GrainGroupEntry,
  PinEntry,
} from "./file-types.ts";
import { GROUP_SCHEMA, JOB_SCHEMA, PART_SCHEMA, PIN_SCHEMA, PINNED_PART_SCHEMA, SHEET_SCHEMA } from "./job-schema.ts";
import type { ParsedMaterial, ParsedPart, ParsedSheet } from "./job-schema.ts";
import { isObject, parseJson, writeJson } from "./json.ts";
import { fromNode, treeReader, WITHIN_REACH } from "./tree-entries.ts";
import { currentVersion, migrated, type FileFormat } from "./versions.ts";

const FORMAT: FileFormat = { noun: "job", migrations: [] };

export function readJob(text: string): Job {
  return jobFromJson(parseJson(text, LIMITS.fileBytes));
}

/** Throws an InputError that names the first bad field. */
export function jobFromJson(value: unknown): Job {
  const job = draftJobFromJson(value);
  const problem = firstJobProblem(job);
  if (!problem) return job;
  const [list, index] = problem.path;
  const entry = list === "sheets" || list === "parts" ? job[list][index as number] : undefined;
  throw fieldError(problem.path, problem.message, entry);
}

/** Checks only the types of the fields, so that a job saved in mid-edit comes back with its problems. */
export function draftJobFromJson(value: unknown): Job {
  const file = parseField(JOB_SCHEMA, migrated(value, FORMAT));
  const job: Job = {
    name: file.name ?? "",
    unit: file.unit ?? "mm",
    goal: file.goal,
    materials: (file.materials ?? []).map(toMaterial),
    sheets: withoutAreaCosts(
      file.sheets.map((entry, index) => toSheet(parseField(SHEET_SCHEMA, entry, ["sheets", index]))),
    ),
    parts: file.parts.map((entry, index) => toPart(parseField(PART_SCHEMA, entry, ["parts", index]))),
    rules: rulesFrom(({ field, kind }) => {
      const entry = file.rules?.[field] ?? null;
      return entry === null ? kind.absent : kind.read(entry);
    }),
    cutOrder: file.rules?.cutOrder ?? JOB_DEFAULTS.cutOrder,
    useStock: file.rules?.useStock ?? JOB_DEFAULTS.useStock,
  };
  return {
    ...job,
    ...(file.pins?.length ? { pins: toPins(file.pins, job.parts) } : {}),
    ...(file.grainGroups?.length ? { grainGroups: file.grainGroups.map(toGroup) } : {}),
  };
}

export function writeJob(job: Job): string {
  return writeJson(jobToJson(job));
}

/** Leaves out the fields that are at their defaults, but for quantities. */
export function jobToJson(job: Job): JobFile {
  return {
    format: "sheetwise-job",
    version: currentVersion(FORMAT),
    name: job.name,
    unit: job.unit,
    goal: job.goal,
    ...(job.materials.length > 0 && { materials: job.materials.map(fromMaterial) }),
    sheets: withAreaCosts(job.sheets).map(fromSheet),
    parts: job.parts.map(fromPart),
    rules: fromRules(job),
    ...(job.pins?.length ? { pins: job.pins.map(fromPin) } : {}),
    ...(job.grainGroups?.length ? { grainGroups: job.grainGroups.map(fromGroup) } : {}),
  };
}

function toMaterial({ name, thickness = null, grain, allowance }: ParsedMaterial): Material {
  return withoutUnset({
    name,
    thickness: thickness === null ? null : toLength(thickness),
    grain: grain ?? false,
    allowance: toAllowance(allowance),
  });
}

function toAllowance(entry: ParsedPart["allowance"]): Part["allowance"] {
  return entry ? { width: toLength(entry.width ?? 0), height: toLength(entry.height ?? 0) } : undefined;
}

function fromAllowance(allowance: Part["allowance"]): PartEntry["allowance"] {
  return allowance?.width || allowance?.height ? resized(allowance, toUnits) : undefined;
}

function fromMaterial({ name, thickness, grain, allowance }: Material): MaterialEntry {
  return withoutAbsent({
    name,
    thickness: thickness === null ? undefined : toUnits(thickness),
    grain,
    allowance: fromAllowance(allowance),
  });
}

function toSheet(entry: ParsedSheet): Sheet {
  const stock = entry.stock || null;
  return {
    id: entry.id,
    ...resized(entry, toLength),
    quantity: entry.quantity === undefined ? SHEET_DEFAULTS.quantity : entry.quantity,
    cost: entry.cost ?? (stock === null ? null : 0),
    material: entry.material ?? "",
    trim: entry.trim ? readTrim(entry.trim) : null,
    defects: (entry.defects ?? []).map((defect) => ({
      x: toLength(defect.x),
      y: toLength(defect.y),
      ...resized(defect, toLength),
      late: defect.late ?? false,
    })),
    stock,
    ...(entry.turned && { turned: true }),
  };
}

function fromSheet(sheet: Sheet): SheetEntry {
  const defects = sheet.defects.map((defect) => ({
    x: toUnits(defect.x),
    y: toUnits(defect.y),
    ...resized(defect, toUnits),
    ...(defect.late && { late: true }),
  }));
  return withoutAbsent({
    id: sheet.id,
    ...resized(sheet, toUnits),
    quantity: sheet.quantity,
    cost: sheet.cost ?? undefined,
    material: sheet.material || undefined,
    trim: sheet.trim ? TRIM.write(sheet.trim) : undefined,
    defects: defects.length > 0 ? defects : undefined,
    stock: sheet.stock ?? undefined,
    turned: sheet.turned,
  });
}

function toPart(entry: ParsedPart): Part {
  return withoutUnset({
    id: entry.id,
    name: entry.name ?? "",
    ...resized(entry, toLength),
    quantity: entry.quantity === undefined ? PART_DEFAULTS.quantity : entry.quantity,
    value: entry.value ?? null,
    rotate: entry.rotate ?? PART_DEFAULTS.rotate,
    material: entry.material ?? "",
    stack: entry.stack ?? null,
    sequence: entry.sequence ?? PART_DEFAULTS.sequence,
    edges: mapSides(entry.edges ?? {}, ({ band, thickness }) => ({ band: band ?? "", thickness: toLength(thickness) })),
    allowance: toAllowance(entry.allowance),
    extra: entry.extra ?? 0,
    order: entry.order ?? "",
    cabinet: entry.cabinet ?? "",
    note: typeof entry.note === "string" ? entry.note : "",
  });
}

function fromPart(part: Part): PartEntry {
  const edges = mapSides(part.edges, ({ band, thickness }) => ({ band, thickness: toUnits(thickness) }));
  return withoutAbsent({
    id: part.id,
    name: part.name || undefined,
    ...resized(part, toUnits),
    quantity: part.quantity,
    value: part.value ?? undefined,
    rotate: part.rotate || undefined,
    material: part.material || undefined,
    stack: part.stack ?? undefined,
    sequence: part.sequence || undefined,
    edges: Object.keys(edges).length > 0 ? edges : undefined,
    allowance: fromAllowance(part.allowance),
    extra: part.extra || undefined,
    order: part.order || undefined,
    cabinet: part.cabinet || undefined,
    note: part.note || undefined,
  });
}

function fromRules({ rules, cutOrder, useStock }: Job): RulesEntry {
  return withoutAbsent({
    ...Object.fromEntries(rulesSet(rules).map(([{ field, kind }, value]) => [field, kind.write(value)])),
    cutOrder: cutOrder === JOB_DEFAULTS.cutOrder ? undefined : cutOrder,
    useStock: useStock ? undefined : false,
  });
}

function withoutAbsent<T extends object>(entry: T): T {
  return Object.fromEntries(Object.entries(entry).filter(([, value]) => value !== undefined)) as T;
}

function toPins(entries: readonly unknown[], parts: readonly Part[]): Pin[] {
  const known = byId(parts);
  const [readPiece, readCuts] = [treeReader("pins"), treeReader("pins")];
  return entries.map((entry, index) => {
    const { sheet, pieces, cuts = null } = parseField(PIN_SCHEMA, entry, ["pins", index]);
    return {
      sheet,
      pieces: pieces.map((piece, at) => {
        const path = ["pins", index, "pieces", at];
        return isObject(piece) && !("kind" in piece) ? toPartNode(piece, known, path) : readPiece(piece, path);
      }),
      ...(cuts !== null && { cuts: readCuts(cuts, ["pins", index, "cuts"]) }),
    };
  });
}

/** The short form, for files typed by hand: the size is the part's own. */
function toPartNode(entry: unknown, parts: ReadonlyMap<string, Part>, path: FieldPath): PartNode {
  const { part, x, y, rotated } = parseField(PINNED_PART_SCHEMA, entry, path);
  const known = parts.get(part);
  if (!known) throw fieldError([...path, "part"], msg`There is no part with the id ${quoted(part)}`);
  for (const [field, value] of Object.entries({ x, y })) {
    if (Math.abs(toLength(value)) > LARGEST_LENGTH) throw fieldError([...path, field], mismatch(WITHIN_REACH, value));
  }
  const { width, height } = cutSize(known);
  const size = rotated ? { width: height, height: width } : { width, height };
  return { kind: "part", part, rotated: rotated ?? false, x: toLength(x), y: toLength(y), ...size };
}

function fromPin({ sheet, pieces, cuts }: Pin): PinEntry {
  return { sheet, pieces: pieces.map(fromNode), ...(cuts && { cuts: fromNode(cuts) }) };
}

function toGroup(entry: unknown, index: number): GrainGroup {
  const { id, direction, parts, quantity } = parseField(GROUP_SCHEMA, entry, ["grainGroups", index]);
  return { id, direction, parts, quantity: quantity ?? 1 };
}

function fromGroup({ id, direction, parts, quantity }: GrainGroup): GrainGroupEntry {
  return { id, direction, parts: [...parts], quantity };
}
