import type { Rect } from "../../core/geometry.ts";
import type { LeafNode, NodePath, PlanNode } from "../../core/plan.ts";
import type { Point } from "./viewport.ts";

export interface Leaf {
  readonly node: LeafNode;
  readonly path: NodePath;
}

/** The parts and leftovers, in cutting order. */
export function leavesOf(node: PlanNode, path: NodePath = []): Leaf[] {
  if (node.kind !== "cut") return [{ node, path }];
  return node.children.flatMap((child, index) => leavesOf(child, [...path, index]));
}

export function liesIn(rect: Rect, { x, y }: Point): boolean {
  return x >= rect.x && x <= rect.x + rect.width && y >= rect.y && y <= rect.y + rect.height;
}

export function isWithin(path: NodePath, ancestor: NodePath): boolean {
  return ancestor.length <= path.length && ancestor.every((step, depth) => step === path[depth]);
}

/** The nearest larger piece. A level that makes no cut is passed over, as it would look like the same selection. */
export function parentOf(root: PlanNode, path: NodePath): NodePath | null {
  const line = [root];
  for (const index of path) {
    const node = line[line.length - 1];
    if (node.kind !== "cut" || !node.children[index]) return null;
    line.push(node.children[index]);
  }
  const { width, height } = line[path.length];
  const depth = line.findLastIndex((node) => node.width > width || node.height > height);
  return path.length === 0 ? null : path.slice(0, Math.max(0, depth));
}

export function samePath(a: NodePath | null, b: NodePath | null): boolean {
  return a === b || (!!a && !!b && a.length === b.length && a.every((step, depth) => step === b[depth]));
}
