import { contains, endOf, overlaps, sliceOf, startOf, type Rect } from "../../../core/geometry.ts";
import type { Job } from "../../../core/job.ts";
import { isLeftover, type CutNode, type NodePath, type PlanNode } from "../../../core/plan.ts";
import { boardsAfter } from "../../../core/saw/passes.ts";
import { doneOn, passesOf, type Copy } from "./copies.ts";

/** Neighbouring children of one cut node, which can be planned anew as one piece. */
export interface Region {
  readonly path: NodePath;
  /** Null when the region is the whole of a sheet that is not begun. */
  readonly parent: CutNode | null;
  readonly from: number;
  readonly to: number;
  readonly rect: Rect;
  readonly nodes: readonly PlanNode[];
}

/** Whether a child can be planned anew: it holds no pin, and the saw has not reached it. */
export type IsFree = (parent: CutNode, child: PlanNode) => boolean;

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

export function regionOf(parent: CutNode, path: NodePath, from: number, to: number): Region {
  const { direction } = parent;
  const nodes = parent.children.slice(from, to);
  const rect = sliceOf(parent, direction, startOf(nodes[0], direction), endOf(nodes.at(-1)!, direction));
  return { path, parent, from, to, rect, nodes };
}

/** The region with the neighbours on either side that `joins`. */
export function widened(region: Region, joins: (child: PlanNode) => boolean): Region {
  const { parent, path } = region;
  if (!parent) return region;
  let { from, to } = region;
  while (from > 0 && joins(parent.children[from - 1])) from--;
  while (to < parent.children.length && joins(parent.children[to])) to++;
  return regionOf(parent, path, from, to);
}

/** The children that `target` overlaps. If it lies in a cut, those on either side. */
export function regionUnder(parent: CutNode, path: NodePath, target: Rect): Region {
  const { direction, children } = parent;
  const from = children.findLastIndex((child) => startOf(child, direction) <= startOf(target, direction));
  const last = children.findIndex((child) => endOf(child, direction) >= endOf(target, direction));
  return regionOf(parent, path, Math.max(0, from), last < 0 ? children.length : last + 1);
}

/** The largest regions of free children that `takes`, in cutting order. */
export function freeRegions(job: Job, copy: Copy, takes: (node: PlanNode) => boolean = () => true): Region[] {
  const { root } = copy;
  if (isLoose(copy) && takes(root)) return [{ path: [], parent: null, from: 0, to: 1, rect: root, nodes: [root] }];
  const isFree = freedomOf(job, copy);
  const regions: Region[] = [];
  const visit = (node: PlanNode, path: NodePath): void => {
    if (node.kind !== "cut") return;
    const joins = (child: PlanNode): boolean => takes(child) && isFree(node, child);
    for (let index = 0; index < node.children.length; index++) {
      if (joins(node.children[index])) {
        regions.push(widened(regionOf(node, path, index, index + 1), joins));
        index = regions.at(-1)!.to - 1;
      } else {
        visit(node.children[index], [...path, index]);
      }
    }
  };
  visit(root, []);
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
    [node, path] = [under.nodes[0], [...path, under.from]];
  }
  return rings.reverse();
}

/** The tree with `piece`, which has the region's outline, in the region's place. */
export function grafted(root: PlanNode, { parent, path, from, to }: Region, piece: PlanNode): PlanNode {
  if (!parent) return piece;
  const nodes = piece.kind === "cut" && piece.direction === parent.direction ? piece.children : [piece];
  const rebuild = (node: CutNode, depth: number): CutNode => ({
    ...node,
    children:
      depth === path.length
        ? node.children.toSpliced(from, to - from, ...nodes)
        : node.children.with(path[depth], rebuild(node.children[path[depth]] as CutNode, depth + 1)),
  });
  return rebuild(root as CutNode, 0);
}
