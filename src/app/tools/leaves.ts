import { nodeAt, walk } from "../../core/cut-tree/tree.ts";
import { fitsIn, type Rect } from "../../core/geometry.ts";
import type { LeafNode, NodePath, PlanNode } from "../../core/plan.ts";
import type { Point } from "./viewport.ts";

interface Leaf {
  readonly node: LeafNode;
  readonly path: NodePath;
}

/** The parts and leftovers, in cutting order. */
export function leavesOf(root: PlanNode): Leaf[] {
  const leaves: Leaf[] = [];
  walk(root, (node, path) => node.kind !== "cut" && leaves.push({ node, path: [...path] }));
  return leaves;
}

export function liesIn(rect: Rect, { x, y }: Point): boolean {
  return x >= rect.x && x <= rect.x + rect.width && y >= rect.y && y <= rect.y + rect.height;
}

export function isWithin(path: NodePath, ancestor: NodePath): boolean {
  return ancestor.length <= path.length && ancestor.every((step, depth) => step === path[depth]);
}

/** The nearest larger piece. A level that makes no cut is passed over, as it would look like the same selection. */
export function parentOf(root: PlanNode, path: NodePath): NodePath | null {
  const node = nodeAt(root, path);
  if (!node || path.length === 0) return null;
  const ancestors = path.map((_, depth) => path.slice(0, depth));
  return ancestors.findLast((ancestor) => !fitsIn(nodeAt(root, ancestor)!, node)) ?? [];
}

export function samePath(a: NodePath | null, b: NodePath | null): boolean {
  return a === b || (!!a && !!b && a.length === b.length && a.every((step, depth) => step === b[depth]));
}
