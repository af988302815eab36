import { cutOf, wasteOf } from "../../core/cut-tree/tree.ts";
import { extentOf, startOf, turned, type Direction, type Rect } from "../../core/geometry.ts";
import { cutSize, type Job, type Part } from "../../core/job.ts";
import { LIMITS } from "../../core/limits.ts";
import { measure } from "../../core/measures.ts";
import type { Layout, PartNode, Plan, PlanNode } from "../../core/plan.ts";
import { refuseOversized } from "../text.ts";
import { NODE_TYPE } from "./header.ts";
import { numberingOf, type Numbering } from "./numbering.ts";
import { readSolutionTrees, type SolutionNode } from "./solution-rows.ts";

/**
 * The plan as the file has it, right or wrong: finding its faults is left to the checker.
 * The format cannot say that an item was left out on purpose, so nothing is listed as unplaced.
 */
export function readRoadefSolution(job: Job, text: string): Plan {
  refuseOversized(text.length, LIMITS.planFileBytes);
  const roots = readSolutionTrees(text);
  const { items, plates } = numberingOf(job);
  const layouts = roots.map((node, index): Layout => {
    const isUncut = node.children.length === 0 && node.type === NODE_TYPE.branch;
    const root: PlanNode = isUncut ? wasteOf(node.rect) : planNode(node, "vertical", items);
    const keepsLastStrip = index === roots.length - 1 && job.rules.offcuts === "last-strip";
    // Not translated: it stands for an id.
    const sheet = plates.entryAt(node.plate)?.id ?? `plate ${node.plate}`;
    return { sheet, count: 1, root: keepsLastStrip ? withResidual(root) : root };
  });
  const { value, cost, sheets, waste } = measure(job, layouts);
  const summary = { value, cost, sheets, waste, bound: null, seconds: 0 };
  return { method: "imported", status: "feasible", layouts, unplaced: [], summary };
}

/** `due` is the direction in which this level should be cut. */
function planNode(node: SolutionNode, due: Direction, items: Numbering<Part>): PlanNode {
  const { rect, type } = node;
  if (type === NODE_TYPE.branch || node.children.length > 0) {
    const direction = !isSpanned(node, due) && isSpanned(node, turned(due)) ? turned(due) : due;
    const children = node.children
      .toSorted((a, b) => startOf(a.rect, direction) - startOf(b.rect, direction))
      .map((child) => planNode(child, turned(direction), items));
    return cutOf(rect, direction, children);
  }
  if (type >= 0) return partNode(rect, type, items.entryAt(type));
  return { kind: type === NODE_TYPE.residual ? "offcut" : "waste", ...rect };
}

/** Whether the children are as long as cuts of this direction would leave them. */
function isSpanned({ rect, children }: SolutionNode, direction: Direction): boolean {
  const along = turned(direction);
  return children.every((child) => extentOf(child.rect, along) === extentOf(rect, along));
}

/** A part of the wrong size is taken to lie the way that it fits best. */
function partNode(rect: Rect, item: number, part: Part | undefined): PartNode {
  // Not translated: it stands for an id.
  if (!part) return { kind: "part", part: `item ${item}`, rotated: false, ...rect };
  const { width, height } = cutSize(part);
  const misfit = (across: number, up: number): number => Math.abs(rect.width - across) + Math.abs(rect.height - up);
  return { kind: "part", part: part.id, rotated: misfit(height, width) < misfit(width, height), ...rect };
}

/** The challenge scores waste at the end of the last plate as the residual, whichever it is called. */
function withResidual(root: PlanNode): PlanNode {
  if (root.kind !== "cut") return root;
  const last = root.children.at(-1);
  return last?.kind === "waste" ? { ...root, children: root.children.with(-1, { ...last, kind: "offcut" }) } : root;
}
