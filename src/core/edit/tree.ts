import {
  contains,
  endOf,
  extentOf,
  overlaps,
  rectOf,
  sliceOf,
  startOf,
  type Direction,
  type Rect,
} from "../geometry.ts";
import { isLeftover, visitNodes, type CutNode, type LeftoverNode, type NodePath } from "../plan.ts";
import type { PartNode, PlanNode } from "../plan.ts";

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

export function isSameRect(a: Rect, b: Rect): boolean {
  return a.x === b.x && a.y === b.y && a.width === b.width && a.height === b.height;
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

/** Without the levels that it only passes, which belong to the place where it lay. */
export function unwrapped(node: PlanNode): PlanNode {
  return node.kind === "cut" && node.children.length === 1 && isSameRect(node, node.children[0])
    ? unwrapped(node.children[0])
    : node;
}

/** The children from `first` to `last` with the slivers beside them: all that their neighbours leave free. */
export function spanOf(parent: CutNode, first: number, last: number, kerf: number): Rect {
  const { direction, children } = parent;
  const start = first === 0 ? startOf(parent, direction) : endOf(children[first - 1], direction) + kerf;
  const end = last === children.length - 1 ? endOf(parent, direction) : startOf(children[last + 1], direction) - kerf;
  return sliceOf(parent, direction, start, end);
}

/** Makes one leftover of the child at `index` and the leftovers that run on from it. */
export function joinedAt(parent: CutNode, index: number, kerf: number): PlanNode {
  const { children } = parent;
  let [first, last] = [index, index];
  while (first > 0 && isLeftover(children[first - 1])) first--;
  while (last < children.length - 1 && isLeftover(children[last + 1])) last++;
  const count = last - first + 1;
  if (count === children.length) return wasteOf(parent);
  return { ...parent, children: children.toSpliced(first, count, wasteOf(spanOf(parent, first, last, kerf))) };
}

/** Leaves a leftover where the node lay, joined with those beside it. Cuts that then free nothing go too. */
export function vacated(root: PlanNode, path: NodePath, kerf: number): PlanNode {
  if (path.length === 0 || root.kind !== "cut") return wasteOf(root);
  const [index, ...rest] = path;
  const child = vacated(root.children[index], rest, kerf);
  const parent = { ...root, children: root.children.with(index, child) };
  return isLeftover(child) ? joinedAt(parent, index, kerf) : parent;
}

/** Leads to the piece that fills the rectangle, or to the first of the siblings that do, or to the leaf round it. */
export function pathToRect(root: PlanNode, rect: Rect): NodePath {
  const path: number[] = [];
  for (let node = root; node.kind === "cut";) {
    const index: number = node.children.findIndex((child) => overlaps(child, rect));
    if (index < 0 || (contains(rect, node) && !isSameRect(node, node.children[index]))) break;
    path.push(index);
    node = node.children[index];
  }
  return path;
}

export function unmarked(node: PlanNode): PlanNode {
  if (node.kind === "cut") return { ...node, children: node.children.map(unmarked) };
  return node.kind === "offcut" ? { ...rectOf(node), kind: "waste" } : node;
}

/** Takes out a piece, which may also be parts that lie side by side in several branches of the tree. */
export function without(root: PlanNode, piece: PlanNode, kerf: number): PlanNode {
  const path = pathToRect(root, piece);
  if (isSameRect(nodeAt(root, path)!, piece)) return vacated(root, path, kerf);
  return partsIn(piece).reduce((rest, part) => vacated(rest, pathToRect(rest, part), kerf), root);
}

/** In its own place, with the order of its cuts of this direction reversed. */
export function mirrored(node: PlanNode, direction: Direction, frame: Rect = node): PlanNode {
  const start = startOf(frame, direction) + endOf(frame, direction) - endOf(node, direction);
  const rect = sliceOf(node, direction, start, start + extentOf(node, direction));
  if (node.kind !== "cut") return { ...node, ...rect };
  const children = node.children.map((child) => mirrored(child, direction, frame));
  return { ...node, ...rect, children: node.direction === direction ? children.reverse() : children };
}
