import { regionAt, regionUnder, widened, type Region } from "../../../core/cut-tree/region.ts";
import { walk } from "../../../core/cut-tree/tree.ts";
import { contains, endOf, overlaps, sliceOf, startOf, type Rect } from "../../../core/geometry.ts";
import type { Job } from "../../../core/job.ts";
import { isLeftover, type CutNode, type NodePath, type PlanNode } from "../../../core/plan.ts";
import { boardsAfter } from "../../../core/saw/passes.ts";
import { doneOn, passesOf, type Copy } from "./copies.ts";

/** Whether a child can be planned anew: it holds no pin, and the saw has not reached it. */
type IsFree = (parent: CutNode, child: PlanNode) => boolean;

export function freedomOf(job: Job, copy: Copy): IsFree {
  const { pins } = copy;
  const done = doneOn(copy);
  const passes = done > 0 ? passesOf(job, copy, copy.origin!.root) : null;
  // Waste that has come off is in the bin, and the offcuts of a finished sheet are in the rack.
  const atHand = passes && done < passes.length ? boardsAfter(passes, done) : [];
  const boards = atHand.filter(({ kind }) => kind === "uncut" || kind === "offcut");
  return (parent, child) => {
    if (pins.some((pin) => overlaps(pin, child))) return false;
    const { direction } = parent;
    const ahead = sliceOf(parent, direction, startOf(child, direction), endOf(parent, direction));
    return !passes || boards.some((board) => contains(board, ahead));
  };
}

/** Whether all of the sheet can be planned anew. */
export function isLoose(copy: Copy): boolean {
  return doneOn(copy) === 0 && copy.pins.length === 0;
}

/** The largest regions of free children that `takes`, in cutting order. */
export function freeRegions(job: Job, copy: Copy, takes: (node: PlanNode) => boolean = () => true): Region[] {
  const { root } = copy;
  if (isLoose(copy) && takes(root)) return [regionAt(root, [])];
  const isFree = freedomOf(job, copy);
  const regions: Region[] = [];
  walk(root, (node, path, parent) => {
    const joins = (child: PlanNode): boolean => parent !== null && takes(child) && isFree(parent, child);
    const last = regions.at(-1);
    if (!(last && contains(last.rect, node)) && joins(node)) regions.push(widened(regionAt(root, path), joins));
  });
  return regions;
}

/** The regions that hold `target`, smallest first, up to its strip. */
export function ringsAround(job: Job, copy: Copy, target: Rect): Region[] {
  const isFree = freedomOf(job, copy);
  const rings: Region[] = [];
  let [node, path]: [PlanNode, NodePath] = [copy.root, []];
  while (node.kind === "cut") {
    const parent: CutNode = node;
    const under = regionUnder(parent, path, target);
    if (under.nodes.every((child) => isFree(parent, child))) {
      const near = widened(under, (child) => isLeftover(child) && isFree(parent, child));
      const far = widened(under, (child) => isFree(parent, child));
      // All of a free piece is a ring of the level above.
      const isPartlyCut = far.nodes.length < parent.children.length || rings.length === 0;
      if (path.length > 0 && isPartlyCut && far.nodes.length > near.nodes.length) rings.push(far);
      rings.push(near);
    }
    if (under.nodes.length > 1) break;
    [node, path] = [under.nodes[0], under.path];
  }
  return rings.reverse();
}
