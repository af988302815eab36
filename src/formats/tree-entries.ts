import { InputError } from "../core/input-error.ts";
import { countValue, msg, type Message } from "../core/message.ts";
import type { FieldPath } from "../core/range-problems.ts";
import { toLength, toUnits, type Length } from "../core/length.ts";
import { LARGEST_LENGTH, LIMITS } from "../core/limits.ts";
import type { PlanNode } from "../core/plan.ts";
import { fieldError, mismatch, oneOfQuoted, TYPE_NAMES } from "./field-errors.ts";
import type { NodeEntry } from "./file-types.ts";
import { isObject, tooDeep, type JsonObject } from "./json.ts";

export const WITHIN_REACH = msg`within the limit of ${countValue(toUnits(LARGEST_LENGTH))}`;
const TOO_MANY = {
  plan: msg`The plan has more pieces than the limit of ${countValue(LIMITS.pieces)}`,
  pins: msg`The list of pins has more pieces than the limit of ${countValue(LIMITS.pieces)}`,
};

export function fromNode(node: PlanNode): NodeEntry {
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
export function treeReader(holder: "plan" | "pins"): (entry: unknown, field: FieldPath) => PlanNode {
  let pieces = 0;
  let start: FieldPath = [];
  const path: number[] = [];

  function node(entry: unknown): PlanNode {
    if (!isObject(entry)) throw wrong([], msg`an object`, entry);
    const { kind } = entry;
    const x = length(entry, "x");
    const y = length(entry, "y");
    const width = length(entry, "width");
    const height = length(entry, "height");
    if (kind === "waste" || kind === "offcut") return { kind, x, y, width, height };
    if (kind === "part") {
      const { part } = entry;
      const rotated = entry.rotated ?? false;
      if (typeof part !== "string") throw wrong(["part"], msg`a part's id in quotes`, part);
      if (typeof rotated !== "boolean") throw wrong(["rotated"], msg`true or false`, rotated);
      if (++pieces > LIMITS.pieces) throw new InputError(TOO_MANY[holder]);
      return { kind, part, rotated, x, y, width, height };
    }
    if (kind !== "cut") throw wrong(["kind"], oneOfQuoted(["cut", "part", "waste", "offcut"]), kind);
    const { direction } = entry;
    if (direction !== "vertical" && direction !== "horizontal") {
      throw wrong(["direction"], oneOfQuoted(["vertical", "horizontal"]), direction);
    }
    return { kind, direction, x, y, width, height, children: childrenOf(entry.children) };
  }

  function childrenOf(entries: unknown): PlanNode[] {
    if (!Array.isArray(entries)) throw wrong(["children"], msg`a list`, entries);
    if (path.length >= LIMITS.planDepth) throw tooDeep();
    const children: PlanNode[] = [];
    for (let index = 0; index < entries.length; index++) {
      path.push(index);
      children.push(node(entries[index]));
      path.pop();
    }
    return children;
  }

  function length(entry: JsonObject, field: string): Length {
    const value = entry[field];
    if (typeof value !== "number" || !Number.isFinite(value)) throw wrong([field], TYPE_NAMES.number, value);
    if (Math.abs(toLength(value)) > LARGEST_LENGTH) throw wrong([field], WITHIN_REACH, value);
    return toLength(value);
  }

  function wrong(field: readonly string[], expected: Message, found: unknown): InputError {
    const steps = path.flatMap((index) => ["children", index]);
    return fieldError([...start, ...steps, ...field], mismatch(expected, found));
  }

  return (entry, field) => {
    start = field;
    return node(entry);
  };
}
