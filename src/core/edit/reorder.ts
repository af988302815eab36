import { grafted, movedTo, parentAt } from "../cut-tree/tree.ts";
import { endOf, extentOf, rectOf, startOf } from "../geometry.ts";
import type { Job } from "../job.ts";
import { msg } from "../message.ts";
import type { CutNode, Layout, PlanNode } from "../plan.ts";
import { rearrange } from "./settle.ts";
import { refuse, type EditResult, type NodeRef } from "./types.ts";

/** Makes a piece the `to`-th of its siblings, counting from 0. They slide along to make room. */
export function reorder(job: Job, layouts: readonly Layout[], { layout, path }: NodeRef, to: number): EditResult {
  const root = layouts[layout]?.root;
  const parent = parentAt(root, path);
  const from = path[path.length - 1];
  if (!parent?.children[from] || parent.children.length < 2) {
    return refuse("selection", msg`This piece has no others beside it to change places with`);
  }
  if (!parent.children[to]) {
    return refuse("selection", to < from ? msg`This piece is already cut first` : msg`This piece is already cut last`);
  }

  const children = slidTogether(parent, parent.children.toSpliced(from, 1).toSpliced(to, 0, parent.children[from]));
  const after = grafted(root, path.slice(0, -1), [{ ...parent, children }]);
  const result = rearrange(job, layouts, layout, after, rectOf(children[to]));
  return result.ok ? { ...result, at: { layout: result.at!.layout, path: path.with(-1, to) } } : result;
}

/** Lays a piece's children out in a new order. */
export function slidTogether(parent: CutNode, order: readonly PlanNode[]): PlanNode[] {
  const { direction, children: old } = parent;
  let reached = startOf(parent, direction);
  return order.map((child, index) => {
    // Each gap keeps its turn, and with it any sliver.
    const gap = startOf(old[index], direction) - (index > 0 ? endOf(old[index - 1], direction) : reached);
    const start = reached + gap;
    reached = start + extentOf(child, direction);
    return direction === "vertical" ? movedTo(child, start, child.y) : movedTo(child, child.x, start);
  });
}
