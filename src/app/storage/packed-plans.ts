import { InputError } from "../../core/input-error.ts";
import { LIMITS } from "../../core/limits.ts";
import { onceFor } from "../../core/once-for.ts";
import type { Layout } from "../../core/plan.ts";
import { isObject, parseJson, type JsonObject } from "../../formats/json.ts";
import { recordedTree } from "../../formats/plan-file.ts";

// The browser copies a record object by object, on the page's thread, at each save: seconds for the largest plan. So
// a large plan's trees are stored as text, which is made once for each layout. A node is
// [form, x, y, width, height], followed by its part or its children.

/** A node's form is its place here, so the order is fixed. */
const FORMS = ["waste", "offcut", "part", "rotated", "vertical", "horizontal"] as const;
/** About 3,000 nodes. A smaller plan is stored as it is, which a tab of an earlier release can read. */
const PACKED_FROM_CHARACTERS = 100_000;

/** Null for anything but a node as a plan file has it, since a damaged plan must stay as it is. */
function packedNode(node: unknown): unknown[] | null {
  if (!isObject(node)) return null;
  const { kind, x, y, width, height, part, rotated, direction, children } = node;
  if (!(Number.isFinite(x) && Number.isFinite(y) && Number.isFinite(width) && Number.isFinite(height))) return null;
  if (kind === "waste" || kind === "offcut") return [FORMS.indexOf(kind), x, y, width, height];
  if (kind === "part" && typeof part === "string" && typeof rotated === "boolean") {
    return [FORMS.indexOf(rotated ? "rotated" : "part"), x, y, width, height, part];
  }
  if (kind !== "cut" || (direction !== "vertical" && direction !== "horizontal") || !Array.isArray(children))
    return null;
  const pieces = children.map(packedNode);
  return pieces.includes(null) ? null : [FORMS.indexOf(direction), x, y, width, height, pieces];
}

/** The reader of plans finds whatever is wrong with the result. */
function unpackedNode(node: unknown): unknown {
  if (!Array.isArray(node)) return node;
  const [place, x, y, width, height, rest] = node as unknown[];
  const form = FORMS[Number(place)];
  if (form === "part" || form === "rotated") {
    return { kind: "part", part: rest, rotated: form === "rotated", x, y, width, height };
  }
  if (form !== "vertical" && form !== "horizontal") return { kind: form, x, y, width, height };
  const children = Array.isArray(rest) ? rest.map(unpackedNode) : rest;
  return { kind: "cut", direction: form, x, y, width, height, children };
}

/** Empty if it cannot be packed. */
const treeText = onceFor((root: object): string => {
  const node = packedNode(root);
  return node ? JSON.stringify(node) : "";
});

/** Does a layout's share of the work of saving ahead of time. */
export function packAhead({ root }: Layout): void {
  treeText(recordedTree(root));
}

function packedLayouts(layouts: readonly JsonObject[]): readonly JsonObject[] {
  const texts = layouts.map(({ root }) => (isObject(root) ? treeText(root) : ""));
  if (texts.reduce((sum, { length }) => sum + length, 0) < PACKED_FROM_CHARACTERS) return layouts;
  return layouts.map((layout, at) => (texts[at] ? { ...layout, root: texts[at] } : layout));
}

function unpackedLayout(layout: JsonObject): JsonObject {
  if (typeof layout.root !== "string") return layout;
  try {
    return { ...layout, root: unpackedNode(parseJson(layout.root, LIMITS.planFileBytes)) };
  } catch (error) {
    if (error instanceof InputError) return layout;
    throw error;
  }
}

/** Changes the layouts of each plan, wherever it stands in a record. */
function withLayouts(value: unknown, change: (layouts: readonly JsonObject[]) => readonly JsonObject[]): unknown {
  if (Array.isArray(value)) return value.map((entry) => withLayouts(entry, change));
  if (!isObject(value) || value.format === "sheetwise-job") return value;
  if (value.format === "sheetwise-plan") {
    const { layouts } = value;
    return Array.isArray(layouts) && layouts.every(isObject) ? { ...value, layouts: change(layouts) } : value;
  }
  return Object.fromEntries(Object.entries(value).map(([key, entry]) => [key, withLayouts(entry, change)]));
}

/** A job's record as it is stored and backed up. */
export const packed = (record: unknown): unknown => withLayouts(record, packedLayouts);

/** The record with its plans as their files have them. */
export const unpacked = (record: unknown): unknown => withLayouts(record, (layouts) => layouts.map(unpackedLayout));
