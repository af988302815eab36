import { endOf, extentOf, isSameRect, sliceOf, startOf, type Direction, type Rect } from "../geometry.ts";
import {
  isLeftover,
  visitNodes,
  type CutNode,
  type LeftoverNode,
  type NodePath,
  type PartNode,
  type PlanNode,
} from "../plan.ts";

export function nodeAt(root: PlanNode | undefined, path: NodePath): PlanNode | undefined {
  let node = root;
  for (const index of path) node = node?.kind === "cut" ? node.children[index] : undefined;
  return node;
}

export function parentAt(root: PlanNode | undefined, path: NodePath): CutNode | null {
  const parent = path.length > 0 ? nodeAt(root, path.slice(0, -1)) : undefined;
  return parent?.kind === "cut" ? parent : null;
}

export function partsIn(node: PlanNode): PartNode[] {
  const parts: PartNode[] = [];
  visitNodes(node, (inner) => void (inner.kind === "part" && parts.push(inner)));
  return parts;
}

export function hasParts(node: PlanNode): boolean {
  return node.kind === "cut" ? node.children.some(hasParts) : node.kind === "part";
}

export function wasteOf({ x, y, width, height }: Rect): LeftoverNode {
  return { kind: "waste", x, y, width, height };
}

export function cutOf({ x, y, width, height }: Rect, direction: Direction, children: readonly PlanNode[]): CutNode {
  return { kind: "cut", direction, x, y, width, height, children };
}

/** Puts `nodes` in the place of the node at `path`. The root gives way to one node only. */
export function spliced(root: PlanNode, path: NodePath, nodes: readonly PlanNode[]): PlanNode {
  if (path.length === 0 || root.kind !== "cut") return nodes[0];
  const [index, ...rest] = path;
  const inner = rest.length === 0 ? nodes : [spliced(root.children[index], rest, nodes)];
  return { ...root, children: root.children.toSpliced(index, 1, ...inner) };
}

export function movedTo(node: PlanNode, x: number, y: number): PlanNode {
  if (node.kind !== "cut") return { ...node, x, y };
  const children = node.children.map((child) => movedTo(child, child.x - node.x + x, child.y - node.y + y));
  return { ...node, x, y, children };
}

/** In its own place, with the order of its cuts of this direction reversed. */
export function mirrored(node: PlanNode, direction: Direction, frame: Rect = node): PlanNode {
  const start = startOf(frame, direction) + endOf(frame, direction) - endOf(node, direction);
  const rect = sliceOf(node, direction, start, start + extentOf(node, direction));
  if (node.kind !== "cut") return { ...node, ...rect };
  const children = node.children.map((child) => mirrored(child, direction, frame));
  return { ...node, ...rect, children: node.direction === direction ? children.reverse() : children };
}

/** Waste and offcuts count alike, since which one a leftover is depends on the rest of the plan. */
export function isSameTree(a: PlanNode, b: PlanNode): boolean {
  if (a === b) return true;
  if (!isSameRect(a, b)) return false;
  if (a.kind === "part") return b.kind === "part" && a.part === b.part && a.rotated === b.rotated;
  if (a.kind !== "cut" || b.kind !== "cut") return isLeftover(a) && isLeftover(b);
  return (
    a.direction === b.direction &&
    a.children.length === b.children.length &&
    a.children.every((child, index) => isSameTree(child, b.children[index]))
  );
}
