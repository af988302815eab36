import { leavesIn } from "../../../core/cut-tree/tree.ts";
import { contains, type Rect } from "../../../core/geometry.ts";
import type { LeafNode, PlanNode } from "../../../core/plan.ts";
import type { Side } from "../../../core/sides.ts";

/** Where a rectangle lies once the board is turned to have `side` on the left: from its top left corner, y down. */
export function asItLies(rect: Rect, board: Rect, side: Side): Rect {
  const { width, height } = rect;
  const [left, bottom] = [rect.x - board.x, rect.y - board.y];
  const [right, top] = [board.width - left - width, board.height - bottom - height];
  const [x, y] = { left: [left, top], bottom: [bottom, left], right: [right, bottom], top: [top, right] }[side];
  return side === "left" || side === "right" ? { x, y, width, height } : { x, y, width: height, height: width };
}

export function leavesOn(root: PlanNode, board: Rect): LeafNode[] {
  return leavesIn(root).filter((leaf) => contains(board, leaf));
}
