import * as z from "zod/mini";
import { UNITS } from "../core/length.ts";
import { LISTS, type List } from "../core/limits.ts";
import { msg, type Message } from "../core/message.ts";
import type { Kind, KindName } from "../core/rules/kinds.ts";
import { RULE_LIST } from "../core/rules/table.ts";
import { mismatch } from "./field-errors.ts";
import { isNote, unknownFieldCause } from "./unknown-fields.ts";

// These schemas hold the types of fields. Their ranges are in core/job-problems.ts, which the page shares.

function refusing<Value>(causeOf: (value: Value) => Message | null | false) {
  return ({ value, issues }: z.core.ParsePayload<Value>): void => {
    const cause = causeOf(value);
    if (cause) issues.push({ code: "custom", params: { cause }, input: value });
  };
}

function fields<Shape extends z.core.$ZodShape>(shape: Shape, takesText = false) {
  const known = Object.keys(shape);
  return z.looseObject(shape).check(refusing((value) => unknownFieldCause(value, known, takesText)));
}

/** Text in a field that is not known may be a note. */
const notedFields = <Shape extends z.core.$ZodShape>(shape: Shape) => fields(shape, true);

function bySide<Value extends z.ZodMiniType>(value: Value) {
  const side = z.nullish(value);
  return fields({ left: side, right: side, bottom: side, top: side });
}

/** Its length is checked first, so that a vast list is refused before any entry is read. */
function list<Entry extends z.ZodMiniType>(entry: Entry, { limit, tooLong }: List) {
  const isShort = z
    .unknown()
    .check(refusing((value) => Array.isArray(value) && value.length > limit && tooLong(value.length)));
  return z.pipe(isShort, z.array(entry));
}

// Scripts often write null for a field that they have no value for.
const number = z.nullish(z.number());
const text = z.nullish(z.string());
const flag = z.nullish(z.boolean());
const size = { width: z.number(), height: z.number() };
const trim = z.nullish(bySide(z.number()));
const defect = notedFields({ x: z.number(), y: z.number(), ...size, late: flag });

/** Words under this name are a note, as under a name that is not known. */
function unlessNote<Value extends z.ZodMiniType>(name: string, value: Value) {
  const withoutNote = z.transform((given: unknown) => (isNote(name, given) ? null : given));
  return z.optional(z.pipe(withoutNote, z.nullish(value)));
}

const allowance = unlessNote("allowance", fields({ width: number, height: number }));

const material = notedFields({ name: z.string(), thickness: number, grain: flag, allowance });

export const SHEET_SCHEMA = notedFields({
  id: z.string(),
  ...size,
  quantity: number,
  cost: number,
  material: text,
  trim,
  defects: z.nullish(list(defect, LISTS.defects)),
  stock: text,
  turned: flag,
});

export const PART_SCHEMA = notedFields({
  id: z.string(),
  name: text,
  ...size,
  quantity: number,
  value: number,
  rotate: flag,
  material: text,
  stack: text,
  sequence: number,
  edges: z.nullish(bySide(notedFields({ band: text, thickness: z.number() }))),
  allowance,
  extra: unlessNote("extra", z.number()),
  order: text,
  cabinet: text,
  // A note may hold anything, and only text is kept.
  note: z.optional(z.unknown()),
});

const offcuts = z.nullish(z.union([z.literal("last-strip"), fields(size)]));
const OFFCUTS = msg`"last-strip" or a "width" and a "height" as numbers`;

const KIND_SCHEMAS: Readonly<Record<Exclude<KindName, "choice">, z.ZodMiniType>> = {
  length: number,
  least: number,
  most: number,
  count: number,
  flag,
  sides: trim,
  offcuts: z.optional(
    z.unknown().check(refusing((value) => !offcuts.safeParse(value).success && mismatch(OFFCUTS, value))),
  ),
};

const schemaOf = ({ name, options = {} }: Kind<unknown, unknown>): z.ZodMiniType =>
  name === "choice" ? z.nullish(z.enum(Object.keys(options))) : KIND_SCHEMAS[name];

const rules = fields({
  ...Object.fromEntries(RULE_LIST.map(({ field, kind }) => [field, schemaOf(kind)])),
  cutOrder: z.nullish(z.enum(["depth-first", "rips-first"])),
  useStock: flag,
});

export const PIN_SCHEMA = fields({
  sheet: z.string(),
  pieces: list(z.unknown(), LISTS.pieces),
  cuts: z.optional(z.unknown()),
});

export const PINNED_PART_SCHEMA = fields({ part: z.string(), x: z.number(), y: z.number(), rotated: flag });

export const GROUP_SCHEMA = fields({
  id: z.string(),
  direction: z.enum(["vertical", "horizontal"]),
  parts: list(z.string(), LISTS.fronts),
  quantity: number,
});

/** Sheets and parts are parsed one by one, so that the first bad entry ends the work. */
export const JOB_SCHEMA = notedFields({
  format: z.optional(z.literal("sheetwise-job")),
  version: number,
  name: text,
  unit: z.nullish(z.enum(UNITS)),
  goal: z.enum(["most-value", "least-stock"]),
  materials: z.nullish(list(material, LISTS.materials)),
  sheets: list(z.unknown(), LISTS.sheets),
  parts: list(z.unknown(), LISTS.parts),
  rules: z.nullish(rules),
  pins: z.nullish(list(z.unknown(), LISTS.pins)),
  grainGroups: z.nullish(list(z.unknown(), LISTS.grainGroups)),
});

export type ParsedMaterial = z.output<typeof material>;
export type ParsedSheet = z.output<typeof SHEET_SCHEMA>;
export type ParsedPart = z.output<typeof PART_SCHEMA>;
