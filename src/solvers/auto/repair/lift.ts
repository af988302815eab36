import type { Fault } from "../../../core/check.ts";
import { asSawn } from "../../../core/cut-list.ts";
import { regionAt, regionUnder, widened, type Region } from "../../../core/cut-tree/region.ts";
import { nodeAt, parentAt, pathOfPiece, wasteOf } from "../../../core/cut-tree/tree.ts";
import { contains, overlaps, type Rect } from "../../../core/geometry.ts";
import { setsIn } from "../../../core/grain-sets.ts";
import { mustStayWhole, usableDefects, type Job } from "../../../core/job.ts";
import { withPiece } from "../../../core/piece-job.ts";
import { isLeftover, type NodePath, type PartNode } from "../../../core/plan.ts";
import { doneOn, faultsOn, type Copy } from "./copies.ts";
import { freedomOf, isLoose } from "./regions.ts";

/** What has to be planned anew for this fault to go: the defect that a cut crosses, or else the node at fault. */
export function targetOf(job: Job, { sheet, root }: Copy, { rule, path = [] }: Fault): Rect {
  const node = nodeAt(root, path)!;
  if (rule !== "cut-through-defect" || node.kind !== "cut") return node;
  const isCrossed = (defect: Rect): boolean =>
    overlaps(defect, node) && !node.children.some((child) => contains(child, defect));
  return usableDefects(sheet, job.rules).find((each) => mustStayWhole(each, job.rules) && isCrossed(each)) ?? node;
}

/**
 * The sheet with waste in place of what the defects spoil and of the `unwanted` part, and no other part moved.
 * Null if the rules allow none.
 */
export function lifted(job: Job, damaged: Copy, unwanted?: PartNode): Copy | null {
  const sets = setsIn(job, damaged.root).map(({ fronts }) => fronts.map(({ node }) => node));
  let copy = unwanted ? cleared(job, damaged, pathOfPiece(damaged.root, unwanted)!) : damaged;
  while (copy) {
    const current: Copy = copy;
    const [fault] = faultsOn(job, current);
    if (fault) {
      copy = withoutFault(job, current, fault);
      continue;
    }
    // A front that is cut again matches only if its whole set is.
    const paths = sets.map((fronts) => fronts.map((front) => pathOfPiece(current.root, front)));
    const orphan = paths.find((set) => set.includes(null) && set.some(Boolean))?.find(Boolean);
    if (!orphan) return current;
    copy = cleared(job, current, orphan);
  }
  return null;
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
  const { length } = parentAt(copy.root, path)!.children;
  if (length === 1) return cleared(job, copy, path.slice(0, -1));
  return clearedRegion(job, copy, regionAt(copy.root, path.with(-1, Math.min(path.at(-1)!, length - 2)), 2));
}

function cleared(job: Job, copy: Copy, path: NodePath): Copy | null {
  if (path.length > 0) return clearedRegion(job, copy, regionAt(copy.root, path));
  return isLoose(copy) || copy.root.kind === "part" ? { ...copy, root: wasteOf(copy.root) } : null;
}

function clearedRegion(job: Job, copy: Copy, narrow: Region): Copy | null {
  const isFree = freedomOf(job, copy);
  const parent = narrow.parent!;
  const mayMerge = narrow.nodes.every((child) => isFree(parent, child));
  // A piece that the saw has freed keeps its outline.
  if (!mayMerge && narrow.nodes.length > 1) return null;
  const region = mayMerge ? widened(narrow, (child) => isLeftover(child) && isFree(parent, child)) : narrow;
  const isAll = mayMerge && region.nodes.length === parent.children.length;
  const asWaste = (piece: Region): Copy => ({ ...copy, root: withPiece(copy.root, piece, wasteOf(piece.rect)) });
  const goesUp = isAll && (region.path.length > 1 || isLoose(copy));
  const merged = goesUp ? cleared(job, copy, region.path.slice(0, -1)) : asWaste(region);
  // A sheet that is all waste is not trimmed, so one that is begun keeps a cut.
  return merged && doneOn(copy) > 0 && asSawn(merged.root).kind === "waste" ? asWaste(narrow) : merged;
}
