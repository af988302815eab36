import type { Rect } from "../../core/geometry.ts";
import { InputError } from "../../core/input-error.ts";
import { LIMITS } from "../../core/limits.ts";
import { countValue, msg } from "../../core/message.ts";
import { NODE_TYPE } from "./header.ts";
import { cellError, readRows, type Row } from "./table.ts";

/** A row of a solution file, linked to those that name it as their parent. */
export interface SolutionNode {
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
export function readSolutionTrees(text: string): SolutionNode[] {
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
