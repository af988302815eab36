import { endOf, rectOf, sliceOf, startOf } from "../../../core/geometry.ts";
import { isLeftover, type PlanNode } from "../../../core/plan.ts";

// TEMPORARY: use normalForm of core/cut-tree/normal-form.ts
export function joinedInPlace(node: PlanNode): PlanNode {
  if (node.kind !== "cut") return node;
  const { direction } = node;
  const pieces = node.children.flatMap((child) => {
    const piece = joinedInPlace(child);
    return piece.kind === "cut" && piece.direction === direction ? piece.children : [piece];
  });
  const children: PlanNode[] = [];
  pieces.forEach((piece, index) => {
    if (!isLeftover(piece)) return void children.push(piece);
    const before = children.at(-1);
    const joined = before && isLeftover(before) ? children.pop() : undefined;
    const start = startOf(index === 0 ? node : (joined ?? piece), direction);
    const end = endOf(index === pieces.length - 1 ? node : piece, direction);
    children.push({ kind: "waste", ...sliceOf(node, direction, start, end) });
  });
  const [first] = children;
  const isPassed = first.width === node.width && first.height === node.height;
  return isPassed ? first : { kind: "cut", direction, ...rectOf(node), children };
}
