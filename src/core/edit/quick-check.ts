import { contains, endOf, extentOf, overlaps, startOf } from "../geometry.ts";
import { mustStayWhole, type Defect, type Rules } from "../job.ts";
import { isLeftover, type CutNode, type PlanNode } from "../plan.ts";
import { ruleBookOf } from "../rules/rule-book.ts";

// A drag weighs thousands of small trees, and needs only a yes or no for each. The checker still sees the one chosen.

/** The rules on one piece's own cuts, whatever lies inside its children. */
export function allowsCuts(rules: Rules, node: CutNode, level: number, defects: readonly Defect[]): boolean {
  const { direction, children } = node;
  const book = ruleBookOf(rules);
  const { kerf, widestSliver } = book;
  let reached = startOf(node, direction);
  for (const child of children) {
    if (startOf(child, direction) - reached > widestSliver) return false;
    if (!(isLeftover(child) ? book.allowsLeftover(child) : book.allowsExtent(extentOf(child, direction), level))) {
      return false;
    }
    reached = endOf(child, direction) + kerf;
  }
  if (endOf(node, direction) - reached + kerf > widestSliver || !book.allowsCutsOf(node, level)) return false;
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
