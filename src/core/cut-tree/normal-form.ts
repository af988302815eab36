import { endOf, sliceOf, startOf, type Direction, type Rect } from "../geometry.ts";
import type { Length } from "../length.ts";
import { isLeftover, type CutNode, type PlanNode } from "../plan.ts";
import { cutOf, passesLevel, siblingsOf, wasteOf } from "./tree.ts";

/** Cuts these pieces, given in order, from `rect`. Each gap is one piece of waste, or dust if the blade takes it all. */
export function cutAround(rect: Rect, direction: Direction, pieces: readonly PlanNode[], kerf: Length): CutNode {
  const children: PlanNode[] = [];
  let reached = startOf(rect, direction);
  const wasteUpTo = (end: Length): void => {
    if (end > reached) children.push(wasteOf(sliceOf(rect, direction, reached, end)));
  };
  for (const piece of pieces) {
    wasteUpTo(startOf(piece, direction) - kerf);
    children.push(piece);
    reached = endOf(piece, direction) + kerf;
  }
  wasteUpTo(endOf(rect, direction));
  return cutOf(rect, direction, children);
}

/**
 * The same parts in the same places, with no cut that frees nothing: all between two pieces is one waste or dust, and
 * levels turn. The tree may leave its waste out. A level that is only passed goes too, which may break a rule on the
 * first cut or on strips; with `keepsLevels` it stays wherever cuts follow it.
 */
export function normalForm(node: PlanNode, kerf: Length, keepsLevels = false): PlanNode {
  if (node.kind !== "cut") return node;
  const children = node.children.map((child) => normalForm(child, kerf, keepsLevels));
  const pieces = siblingsOf(children, node.direction).filter((piece) => !isLeftover(piece));
  const cut = cutAround(node, node.direction, pieces, kerf);
  const [first] = cut.children;
  return passesLevel(cut) && !(keepsLevels && first.kind === "cut") ? first : cut;
}
