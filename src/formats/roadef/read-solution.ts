import { cutOf, wasteOf } from "../../core/cut-tree/tree.ts";
import { extentOf, startOf, turned, type Direction, type Rect } from "../../core/geometry.ts";
import { InputError } from "../../core/input-error.ts";
import { cutSize, type Job, type Part } from "../../core/job.ts";
import { LIMITS } from "../../core/limits.ts";
import { measure } from "../../core/measures.ts";
import { countValue, msg } from "../../core/message.ts";
import type { Layout, PartNode, Plan, PlanNode } from "../../core/plan.ts";
import { refuseOversized } from "../text.ts";
import { NODE_TYPE } from "./header.ts";
import { numberingOf, type Numbering } from "./numbering.ts";
import { cellError, readRows, type Row } from "./table.ts";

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

/** A row of a solution file, linked to those that name it as their parent. */
interface SolutionNode {
  readonly row: number;
  readonly plate: number;
  readonly id: number;
  readonly rect: Rect;
  readonly type: number;
  readonly parent: number | null;
  readonly children: SolutionNode[];
}

/** A piece comes with at most a branch and a waste for each level above it. */
const MOST_ROWS = 8 * LIMITS.pieces;

/** The roots, in the file's order. Refuses only rows that make no trees. */
function readSolutionTrees(text: string): SolutionNode[] {
  let pieces = 0;
  const nodes = readRows("solution", text, MOST_ROWS, (row) => {
    const node = nodeOf(row);
    if (node.type < 0 || ++pieces <= LIMITS.pieces) return node;
    throw new InputError(msg`The solution has more pieces than the limit of ${countValue(LIMITS.pieces)}`);
  });
  if (nodes.length === 0) throw new InputError(msg`There are no nodes under the header`);
  link(nodes);
  const roots = nodes.filter(({ parent }) => parent === null);
  refuseLoops(nodes, roots);
  return roots;
}

function nodeOf(row: Row<"solution">): SolutionNode {
  const plate = row.whole("PLATE_ID");
  const id = row.whole("NODE_ID");
  const rect = { x: row.length("X"), y: row.length("Y"), width: row.length("WIDTH"), height: row.length("HEIGHT") };
  const type = row.whole("TYPE", NODE_TYPE.residual);
  // Programs spell a plate's lack of a parent in their own ways.
  const isRoot = /^(|-|-1(\.0*)?|nan|n\/?a|null|none)$/i.test(row.text("PARENT"));
  return { row: row.number, plate, id, rect, type, parent: isRoot ? null : row.whole("PARENT"), children: [] };
}

/** Some programs count nodes through the file and some by plate, so a parent is looked for on its child's plate. */
function link(nodes: readonly SolutionNode[]): void {
  const byKey = new Map<string, SolutionNode>();
  const twins = new Map<SolutionNode, SolutionNode>();
  for (const node of nodes) {
    const key = `${node.plate} ${node.id}`;
    const first = byKey.get(key);
    if (first) twins.set(first, node);
    else byKey.set(key, node);
  }
  for (const node of nodes) {
    if (node.parent === null) continue;
    const parent = byKey.get(`${node.plate} ${node.parent}`);
    if (!parent) throw cellError(node.row, "PARENT", msg`Plate ${node.plate} has no node ${node.parent}`);
    const twin = twins.get(parent);
    if (twin) throw cellError(twin.row, "NODE_ID", msg`Node ${twin.id} is already in row ${parent.row}`);
    parent.children.push(node);
  }
}

function refuseLoops(nodes: readonly SolutionNode[], roots: readonly SolutionNode[]): void {
  const reached = new Set<SolutionNode>();
  let level = roots;
  for (let depth = 0; level.length > 0; depth++) {
    if (depth > LIMITS.planDepth) {
      const limit = countValue(LIMITS.planDepth);
      throw cellError(level[0].row, "PARENT", msg`Node ${level[0].id} is past the limit of ${limit} levels of cuts`);
    }
    for (const node of level) reached.add(node);
    level = level.flatMap(({ children }) => children);
  }
  const lost = nodes.find((node) => !reached.has(node));
  if (!lost) return;
  throw cellError(
    lost.row,
    "PARENT",
    msg`The parents of node ${lost.id} run in a circle. A plate's own PARENT is empty`,
  );
}
