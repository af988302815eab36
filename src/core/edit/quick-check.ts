import { contains, endOf, extentOf, overlaps, startOf } from "../geometry.ts";
import { leastPiece, mustStayWhole, type Defect, type Rules } from "../job.ts";
import { isLeftover, type CutNode, type PlanNode } from "../plan.ts";

// A drag weighs thousands of small trees, and needs only a yes or no for each. The checker still sees the one chosen.

/** The rules on one piece's own cuts, whatever lies inside its children. */
export function allowsCuts(rules: Rules, node: CutNode, level: number, defects: readonly Defect[]): boolean {
  const { direction, children } = node;
  const { kerf, minWaste, stages, extraCut } = rules;
  const widestSliver = minWaste > 0 ? 0 : kerf;
  const least = leastPiece(rules, level);
  const most = level === 1 ? (rules.maxStrip ?? Infinity) : Infinity;
  let cuts = children.length - 1;
  let parts = 0;
  let reached = startOf(node, direction);
  for (const child of children) {
    const sliver = startOf(child, direction) - reached;
    if (sliver > widestSliver) return false;
    if (sliver > 0) cuts++;
    if (child.kind === "part") parts++;
    const extent = extentOf(child, direction);
    if (isLeftover(child) ? Math.min(child.width, child.height) < minWaste : extent < least || extent > most) {
      return false;
    }
    reached = endOf(child, direction) + kerf;
  }
  const rest = endOf(node, direction) - reached + kerf;
  if (rest > widestSliver) return false;
  if (rest > 0) cuts++;
  if (stages !== null && level > stages) {
    if (level > stages + 1 || cuts > (extraCut === "none" ? 0 : 1)) return false;
    if (cuts === 1 && extraCut === "trim" && parts !== 1) return false;
  }
  return defects.every(
    (defect) =>
      !mustStayWhole(defect, rules) || !overlaps(defect, node) || children.some((child) => contains(child, defect)),
  );
}

/** The rules inside a piece whose own cuts would be of this level. */
export function allowsPiece(rules: Rules, node: PlanNode, level: number, defects: readonly Defect[]): boolean {
  if (node.kind === "part") return !defects.some((defect) => overlaps(defect, node));
  if (node.kind !== "cut") return true;
  return (
    allowsCuts(rules, node, level, defects) &&
    node.children.every((child) => allowsPiece(rules, child, level + 1, defects))
  );
}
