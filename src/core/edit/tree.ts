import { regionOf, widened } from "../cut-tree/region.ts";
import { grafted, nodeAt, partsIn, wasteOf } from "../cut-tree/tree.ts";
import { contains, endOf, isSameRect, overlaps, sliceOf, startOf, type Rect } from "../geometry.ts";
import { isLeftover, type CutNode, type NodePath, type PlanNode } from "../plan.ts";

/** The children from `first` to `last` with the slivers beside them: all that their neighbours leave free. */
export function spanOf(parent: CutNode, first: number, last: number, kerf: number): Rect {
  const { direction, children } = parent;
  const start = first === 0 ? startOf(parent, direction) : endOf(children[first - 1], direction) + kerf;
  const end = last === children.length - 1 ? endOf(parent, direction) : startOf(children[last + 1], direction) - kerf;
  return sliceOf(parent, direction, start, end);
}

/** Makes one leftover of the child at `index` and the leftovers that run on from it. */
export function joinedAt(parent: CutNode, index: number, kerf: number): PlanNode {
  const { path, nodes } = widened(regionOf(parent, [], index, index + 1), isLeftover);
  if (nodes.length === parent.children.length) return wasteOf(parent);
  return grafted(parent, path, [wasteOf(spanOf(parent, path[0], path[0] + nodes.length - 1, kerf))], nodes.length);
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

/** Takes out a piece, which may also be parts that lie side by side in several branches of the tree. */
export function without(root: PlanNode, piece: PlanNode, kerf: number): PlanNode {
  const path = pathToRect(root, piece);
  if (isSameRect(nodeAt(root, path)!, piece)) return vacated(root, path, kerf);
  return partsIn(piece).reduce((rest, part) => vacated(rest, pathToRect(rest, part), kerf), root);
}
