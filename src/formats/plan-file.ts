import * as z from "zod/mini";
import { LIMITS } from "../core/limits.ts";
import { english, verbatim } from "../core/message.ts";
import { onceFor } from "../core/once-for.ts";
import type { Plan } from "../core/plan.ts";
import { parseField } from "./field-errors.ts";
import type { PlanFile } from "./file-types.ts";
import { isObject, parseJson, writeJson } from "./json.ts";
import { STORED_MESSAGE } from "./stored-message.ts";
import { fromNode, treeReader } from "./tree-entries.ts";
import { currentVersion, migrated, type FileFormat } from "./versions.ts";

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
const UNPLACED_SCHEMA = z.object({
  part: z.string(),
  quantity: z.number(),
  reason: z.nullish(z.string()),
  reasonMessage: z.catch(z.optional(STORED_MESSAGE), undefined),
});

export function readPlan(text: string): Plan {
  return planFromJson(parseJson(text, LIMITS.planFileBytes));
}

/** Reads the plan's shape, or throws an InputError that names the field. Whether it is valid is the checker's to say. */
export function planFromJson(value: unknown): Plan {
  const { method, status, layouts, unplaced, summary } = parseField(PLAN_SCHEMA, migrated(value, FORMAT));
  const readTree = treeReader("plan");
  return {
    method: method ?? "",
    status,
    layouts: layouts.map((entry, index) => {
      const { sheet, count, root } = parseField(LAYOUT_SCHEMA, entry, ["layouts", index]);
      return { sheet, count: count ?? 1, root: readTree(root, ["layouts", index, "root"]) };
    }),
    unplaced: (unplaced ?? []).map((entry, index) => {
      const { part, quantity, reason, reasonMessage } = parseField(UNPLACED_SCHEMA, entry, ["unplaced", index]);
      return { part, quantity, reason: reasonMessage ?? verbatim(reason ?? "") };
    }),
    summary: { ...summary, bound: summary.bound ?? null, seconds: summary.seconds ?? 0 },
  };
}

/** JSON from elsewhere, with every plan in it `unproven`. */
export function withoutProofs(json: unknown): unknown {
  if (Array.isArray(json)) return json.map(withoutProofs);
  if (!isObject(json)) return json;
  if ("status" in json && isObject(json.summary)) {
    const status = json.status === "optimal" ? "feasible" : json.status;
    return { ...json, status, summary: { ...json.summary, bound: null } };
  }
  return Object.fromEntries(Object.entries(json).map(([key, value]) => [key, withoutProofs(value)]));
}

export function writePlan(plan: Plan): string {
  return writeJson(planToJson(plan));
}

/** Every edit saves the plan, and most of its trees are the same as before. */
export const recordedTree = onceFor(fromNode);

/** As the page stores a plan for itself: each reason can still be said in any language. */
export function planToRecord(plan: Plan): PlanFile {
  const layouts = plan.layouts.map(({ sheet, count, root }) => ({ sheet, count, root: recordedTree(root) }));
  const file = { ...planToJson({ ...plan, layouts: [] }), layouts };
  const unplaced = file.unplaced.map((entry, at) => ({ ...entry, reasonMessage: plan.unplaced[at].reason }));
  return { ...file, unplaced };
}

export function planToJson(plan: Plan): PlanFile {
  return {
    format: "sheetwise-plan",
    version: currentVersion(FORMAT),
    method: plan.method,
    status: plan.status,
    layouts: plan.layouts.map(({ sheet, count, root }) => ({ sheet, count, root: fromNode(root) })),
    unplaced: plan.unplaced.map(({ part, quantity, reason }) => ({ part, quantity, reason: english(reason) })),
    summary: { ...plan.summary },
  };
}
