import * as z from "zod/mini";
import { UNITS } from "../core/length.ts";
import { LIMITS } from "../core/limits.ts";
import { countValue, msg } from "../core/message.ts";
import { mismatch } from "./field-errors.ts";
import { unknownFieldCause } from "./unknown-fields.ts";

// These schemas hold the types of fields. Their ranges are in core/job-problems.ts, which the page shares.

function fields<Shape extends z.core.$ZodShape>(shape: Shape, { takesText = false } = {}) {
  const known = Object.keys(shape);
  return z.looseObject(shape).check(({ value, issues }) => {
    const message = unknownFieldCause(value, known, takesText);
    if (message) issues.push({ code: "custom", message, input: value });
  });
}

function bySide<Value extends z.ZodMiniType>(value: Value) {
  const side = z.nullish(value);
  return fields({ left: side, right: side, bottom: side, top: side });
}

/** Its length is checked first, so that a vast list is refused before any entry is read. */
function list<Entry extends z.ZodMiniType>(entry: Entry, limit: number, things: string) {
  const isShort = z.unknown().check(({ value, issues }) => {
    if (!Array.isArray(value) || value.length <= limit) return;
    const message = msg`There are ${countValue(value.length)} ${things}, and the limit is ${countValue(limit)}`;
    issues.push({ code: "custom", message, input: value });
  });
  return z.pipe(isShort, z.array(entry));
}

// Scripts often write null for a field that they have no value for.
const number = z.nullish(z.number());
const text = z.nullish(z.string());
const flag = z.nullish(z.boolean());
const size = { width: z.number(), height: z.number() };
const trim = z.nullish(bySide(z.number()));
const defect = fields({ x: z.number(), y: z.number(), ...size, late: flag }, { takesText: true });

const material = fields({ name: z.string(), thickness: number, grain: flag }, { takesText: true });

export const SHEET_SCHEMA = fields(
  {
    id: z.string(),
    ...size,
    quantity: number,
    cost: number,
    material: text,
    trim,
    defects: z.nullish(list(defect, LIMITS.defectsPerSheet, msg`defects on a sheet`)),
    stock: text,
  },
  { takesText: true },
);

export const PART_SCHEMA = fields(
  {
    id: z.string(),
    name: text,
    ...size,
    quantity: number,
    value: number,
    rotate: flag,
    material: text,
    stack: text,
    sequence: number,
    edges: z.nullish(bySide(fields({ band: text, thickness: z.number() }, { takesText: true }))),
  },
  { takesText: true },
);

const rules = fields({
  kerf: number,
  trim,
  stages: number,
  extraCut: z.nullish(z.enum(["none", "trim", "split"])),
  firstCut: z.nullish(z.enum(["vertical", "horizontal", "any"])),
  minStrip: number,
  maxStrip: number,
  minSecond: number,
  minWaste: number,
  cutThroughDefects: flag,
  sheetsInOrder: flag,
  offcuts: z.nullish(
    z.union([z.literal("last-strip"), fields(size)], {
      error: ({ input }) => mismatch(msg`"last-strip" or a "width" and a "height" as numbers`, input),
    }),
  ),
  cutOrder: z.nullish(z.enum(["depth-first", "rips-first"])),
  useStock: flag,
});

export const PIN_SCHEMA = fields({
  sheet: z.string(),
  pieces: list(z.unknown(), LIMITS.pinnedPieces, msg`pinned pieces on a sheet`),
  cuts: z.optional(z.unknown()),
});

export const PINNED_PART_SCHEMA = fields({ part: z.string(), x: z.number(), y: z.number(), rotated: flag });

export const GROUP_SCHEMA = fields({
  id: z.string(),
  direction: z.enum(["vertical", "horizontal"]),
  parts: list(z.string(), LIMITS.partsInGroup, msg`parts in a grain group`),
  quantity: number,
});

/** Sheets and parts are parsed one by one, so that the first bad entry ends the work. */
export const JOB_SCHEMA = fields(
  {
    format: z.optional(z.literal("sheetwise-job")),
    version: number,
    name: text,
    unit: z.nullish(z.enum(UNITS)),
    goal: z.enum(["most-value", "least-stock"]),
    materials: z.nullish(list(material, LIMITS.materials, "materials")),
    sheets: list(z.unknown(), LIMITS.sheetsListed, msg`sheets listed`),
    parts: list(z.unknown(), LIMITS.partTypes, msg`part types`),
    rules: z.nullish(rules),
    pins: z.nullish(list(z.unknown(), LIMITS.pinnedSheets, msg`pinned sheets`)),
    grainGroups: z.nullish(list(z.unknown(), LIMITS.grainGroups, msg`grain groups`)),
  },
  { takesText: true },
);

export type ParsedMaterial = z.output<typeof material>;
export type ParsedSheet = z.output<typeof SHEET_SCHEMA>;
export type ParsedPart = z.output<typeof PART_SCHEMA>;
export type ParsedRules = z.output<typeof rules>;
