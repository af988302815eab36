import * as z from "zod/mini";
import { InputError } from "../core/input-error.ts";
import { toLength, toUnits, type Length } from "../core/length.ts";
import { formatCount, LIMITS } from "../core/limits.ts";
import type { Layout, Plan, PlanNode } from "../core/plan.ts";
import { fieldError, mismatch, oneOf, parseField } from "./field-errors.ts";
import type { NodeEntry, PlanFile } from "./file-types.ts";
import { isObject, parseJson, tooDeep, writeJson, type JsonObject } from "./json.ts";
import { currentVersion, migrated, type FileFormat } from "./versions.ts";

export type { PlanFile } from "./file-types.ts";

const FORMAT: FileFormat = { noun: "plan", migrations: [] };

// Unknown fields are passed over: the checker finds whatever a misspelt one would have changed.
const PLAN_SCHEMA = z.object({
  method: z.nullish(z.string()),
  status: z.enum(["optimal", "feasible", "partial"]),
  layouts: z.array(z.unknown()),
  unplaced: z.nullish(z.array(z.unknown())),
  summary: z.object({
    value: z.number(),
    cost: z.number(),
    sheets: z.number(),
    waste: z.number(),
    bound: z.nullish(z.number()),
    seconds: z.nullish(z.number()),
  }),
});
const LAYOUT_SCHEMA = z.object({ sheet: z.string(), count: z.nullish(z.number()), root: z.optional(z.unknown()) });
const UNPLACED_SCHEMA = z.object({ part: z.string(), quantity: z.number(), reason: z.nullish(z.string()) });

export function readPlan(text: string): Plan {
  return planFromJson(parseJson(text, LIMITS.planFileBytes));
}

/** Reads the plan's shape, or throws an InputError that names the field. Whether it is valid is the checker's to say. */
export function planFromJson(value: unknown): Plan {
  const { method, status, layouts, unplaced, summary } = parseField(PLAN_SCHEMA, migrated(value, FORMAT));
  const reader = new LayoutReader();
  return {
    method: method ?? "",
    status,
    layouts: layouts.map((entry, index) => reader.layout(entry, index)),
    unplaced: (unplaced ?? []).map((entry, index) => {
      const { part, quantity, reason } = parseField(UNPLACED_SCHEMA, entry, ["unplaced", index]);
      return { part, quantity, reason: reason ?? "" };
    }),
    summary: { ...summary, bound: summary.bound ?? null, seconds: summary.seconds ?? 0 },
  };
}

export function writePlan(plan: Plan): string {
  return writeJson(planToJson(plan));
}

export function planToJson(plan: Plan): PlanFile {
  return {
    format: "sheetwise-plan",
    version: currentVersion(FORMAT),
    method: plan.method,
    status: plan.status,
    layouts: plan.layouts.map(({ sheet, count, root }) => ({ sheet, count, root: fromNode(root) })),
    unplaced: plan.unplaced.map(({ part, quantity, reason }) => ({ part, quantity, reason })),
    summary: { ...plan.summary },
  };
}

function fromNode(node: PlanNode): NodeEntry {
  const x = toUnits(node.x);
  const y = toUnits(node.y);
  const width = toUnits(node.width);
  const height = toUnits(node.height);
  if (node.kind === "cut") {
    return { kind: "cut", direction: node.direction, x, y, width, height, children: node.children.map(fromNode) };
  }
  if (node.kind === "part") return { kind: "part", part: node.part, rotated: node.rotated, x, y, width, height };
  return { kind: node.kind, x, y, width, height };
}

/** Reads trees without a schema, to stop at the first fault or limit among hundreds of thousands of nodes. */
class LayoutReader {
  private pieces = 0;
  private layoutIndex = 0;
  private readonly path: number[] = [];

  layout(entry: unknown, index: number): Layout {
    const { sheet, count, root } = parseField(LAYOUT_SCHEMA, entry, ["layouts", index]);
    this.layoutIndex = index;
    return { sheet, count: count ?? 1, root: this.node(root) };
  }

  private node(entry: unknown): PlanNode {
    if (!isObject(entry)) throw this.mismatch([], "an object", entry);
    const { kind } = entry;
    const x = this.length(entry, "x");
    const y = this.length(entry, "y");
    const width = this.length(entry, "width");
    const height = this.length(entry, "height");
    if (kind === "waste" || kind === "offcut") return { kind, x, y, width, height };
    if (kind === "part") {
      const { part } = entry;
      const rotated = entry.rotated ?? false;
      if (typeof part !== "string") throw this.mismatch(["part"], "a part's id in quotes", part);
      if (typeof rotated !== "boolean") throw this.mismatch(["rotated"], "true or false", rotated);
      if (++this.pieces > LIMITS.pieces) {
        throw new InputError(`The plan has more pieces than the limit of ${formatCount(LIMITS.pieces)}`);
      }
      return { kind, part, rotated, x, y, width, height };
    }
    if (kind !== "cut") throw this.mismatch(["kind"], oneOf(["cut", "part", "waste", "offcut"]), kind);
    const { direction } = entry;
    if (direction !== "vertical" && direction !== "horizontal") {
      throw this.mismatch(["direction"], oneOf(["vertical", "horizontal"]), direction);
    }
    return { kind, direction, x, y, width, height, children: this.children(entry.children) };
  }

  private children(entries: unknown): PlanNode[] {
    if (!Array.isArray(entries)) throw this.mismatch(["children"], "a list", entries);
    if (this.path.length >= LIMITS.planDepth) throw tooDeep();
    const children: PlanNode[] = [];
    for (let index = 0; index < entries.length; index++) {
      this.path.push(index);
      children.push(this.node(entries[index]));
      this.path.pop();
    }
    return children;
  }

  private length(entry: JsonObject, field: string): Length {
    const value = entry[field];
    if (typeof value !== "number" || !Number.isFinite(value)) throw this.mismatch([field], "a number", value);
    return toLength(value);
  }

  private mismatch(field: readonly string[], expected: string, found: unknown): InputError {
    const steps = this.path.flatMap((index) => ["children", index]);
    return fieldError(["layouts", this.layoutIndex, "root", ...steps, ...field], mismatch(expected, found));
  }
}
