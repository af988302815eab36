import { endOf, sliceOf, startOf, type Rect } from "../geometry.ts";
import type { CutNode, NodePath, PlanNode } from "../plan.ts";
import { parentAt } from "./tree.ts";

/** A whole tree, or neighbouring children of one cut node, taken as one piece. */
export interface Region {
  /** Leads to its first node, so its length is the level of the cuts that free it. */
  readonly path: NodePath;
  readonly parent: CutNode | null;
  readonly nodes: readonly PlanNode[];
  readonly rect: Rect;
}

/** The node at `path`, and the siblings after it up to `count` in all. */
export function regionAt(root: PlanNode, path: NodePath, count = 1): Region {
  const parent = parentAt(root, path);
  if (!parent) return { path, parent, nodes: [root], rect: root };
  return regionOf(parent, path.slice(0, -1), path.at(-1)!, path.at(-1)! + count);
}

/** The children from `from` up to `to` of the cut node that `above` leads to. */
export function regionOf(parent: CutNode, above: NodePath, from: number, to: number): Region {
  const { direction } = parent;
  const nodes = parent.children.slice(from, to);
  const rect = sliceOf(parent, direction, startOf(nodes[0], direction), endOf(nodes.at(-1)!, direction));
  return { path: [...above, from], parent, nodes, rect };
}

/** The children that `target` overlaps. If it lies in a cut, those on either side. */
export function regionUnder(parent: CutNode, above: NodePath, target: Rect): Region {
  const { direction, children } = parent;
  const from = children.findLastIndex((child) => startOf(child, direction) <= startOf(target, direction));
  const last = children.findIndex((child) => endOf(child, direction) >= endOf(target, direction));
  return regionOf(parent, above, Math.max(0, from), last < 0 ? children.length : last + 1);
}

/** The region with the neighbours on either side that `joins`. */
export function widened(region: Region, joins: (child: PlanNode) => boolean): Region {
  const { parent, path, nodes } = region;
  if (!parent) return region;
  let from = path.at(-1)!;
  let to = from + nodes.length;
  while (from > 0 && joins(parent.children[from - 1])) from--;
  while (to < parent.children.length && joins(parent.children[to])) to++;
  return regionOf(parent, path.slice(0, -1), from, to);
}
