import type { Fault } from "../../../core/check.ts";
import { contains, overlaps, type Rect } from "../../../core/geometry.ts";
import { setsIn } from "../../../core/grain-sets.ts";
import { mustStayWhole, usableDefects, type Job } from "../../../core/job.ts";
import { isLeftover, type CutNode, type NodePath, type PlanNode } from "../../../core/plan.ts";
import { nodeAt, wasteOf } from "../../../core/cut-tree/tree.ts";
import { faultsOn, type Copy } from "./copies.ts";
import { freedomOf, grafted, isLoose, regionOf, regionUnder, widened, type Region } from "./regions.ts";

/** What has to be planned anew for this fault to go: the defect that a cut crosses, or else the node at fault. */
export function targetOf(job: Job, { sheet, root }: Copy, { rule, path = [] }: Fault): Rect {
  const node = nodeAt(root, path)!;
  if (rule !== "cut-through-defect" || node.kind !== "cut") return node;
  const isCrossed = (defect: Rect): boolean =>
    overlaps(defect, node) && !node.children.some((child) => contains(child, defect));
  return usableDefects(sheet, job.rules).find((each) => mustStayWhole(each, job.rules) && isCrossed(each)) ?? node;
}

/** The sheet with waste in place of what the defects spoil, and no other part moved. Null if the rules allow none. */
export function lifted(job: Job, damaged: Copy): Copy | null {
  const sets = setsIn(job, damaged.root).map(({ fronts }) => fronts.map(({ node }) => node));
  let copy: Copy | null = damaged;
  while (copy) {
    const current: Copy = copy;
    const [fault] = faultsOn(job, current);
    if (fault) {
      copy = withoutFault(job, current, fault);
      continue;
    }
    // A front that is cut again matches only if its whole set is.
    const paths = sets.map((fronts) => fronts.map((front) => pathTo(current.root, front)));
    const orphan = paths.find((set) => set.includes(null) && set.some(Boolean))?.find(Boolean);
    if (!orphan) return current;
    copy = cleared(job, current, orphan);
  }
  return null;
}

function pathTo(node: PlanNode, leaf: PlanNode): NodePath | null {
  if (node.kind !== "cut") return node === leaf ? [] : null;
  const index = node.children.findIndex((child) => contains(child, leaf));
  const rest = index < 0 ? null : pathTo(node.children[index], leaf);
  return rest && [index, ...rest];
}

function withoutFault(job: Job, copy: Copy, fault: Fault): Copy | null {
  const { path = [] } = fault;
  const node = nodeAt(copy.root, path)!;
  if (node.kind === "cut" && fault.rule === "cut-through-defect") {
    const target = targetOf(job, copy, fault);
    const region = regionUnder(node, path, target);
    // A defect in a sliver at the end is beyond all children.
    return contains(region.rect, target) ? clearedRegion(job, copy, region) : cleared(job, copy, path);
  }
  if (!isLeftover(node) || path.length === 0) return isLeftover(node) ? null : cleared(job, copy, path);
  // Waste that is too narrow takes a neighbour with it.
  const [above, index] = [path.slice(0, -1), path.at(-1)!];
  const parent = nodeAt(copy.root, above) as CutNode;
  if (parent.children.length === 1) return cleared(job, copy, above);
  const from = Math.min(index, parent.children.length - 2);
  return clearedRegion(job, copy, regionOf(parent, above, from, from + 2));
}

function cleared(job: Job, copy: Copy, path: NodePath): Copy | null {
  if (path.length === 0) {
    const mayGo = isLoose(copy) || copy.root.kind === "part";
    return mayGo ? { ...copy, root: wasteOf(copy.root) } : null;
  }
  const [above, index] = [path.slice(0, -1), path.at(-1)!];
  return clearedRegion(job, copy, regionOf(nodeAt(copy.root, above) as CutNode, above, index, index + 1));
}

function clearedRegion(job: Job, copy: Copy, narrow: Region): Copy | null {
  const isFree = freedomOf(job, copy);
  const parent = narrow.parent!;
  const mayMerge = narrow.nodes.every((child) => isFree(parent, child));
  // A piece that the saw has freed keeps its outline.
  if (!mayMerge && narrow.nodes.length > 1) return null;
  const region = mayMerge ? widened(narrow, (child) => isLeftover(child) && isFree(parent, child)) : narrow;
  const isAll = mayMerge && region.nodes.length === parent.children.length;
  if (isAll && (region.path.length > 0 || isLoose(copy))) return cleared(job, copy, region.path);
  return { ...copy, root: grafted(copy.root, region, wasteOf(region.rect)) };
}
