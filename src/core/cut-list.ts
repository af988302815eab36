import { endOf, extentOf, rectOf, startOf, turned, type Direction, type Rect } from "./geometry.ts";
import type { Job } from "./job.ts";
import { HAIR, type Length } from "./length.ts";
import type { CutNode, Layout, NodePath, PlanNode } from "./plan.ts";

export interface Cut {
  /** From 1, running on across layouts. */
  readonly number: number;
  /** The layout's index. */
  readonly layout: number;
  /** Leads to the cut node. */
  readonly path: NodePath;
  /** From 1. */
  readonly level: number;
  readonly direction: Direction;
  /** The cut node's rectangle. */
  readonly piece: Rect;
  /** The blade's near side, from the piece's left or bottom edge. Negative where the blade overhangs that edge. */
  readonly position: Length;
  /** The same in sheet coordinates. */
  readonly at: Length;
  readonly length: Length;
  /** The index of the child that the cut frees; null when it only turns a sliver to dust. */
  readonly frees: number | null;
}

/** A cut node, with the way to it from its layout's root. */
export interface Workpiece {
  readonly node: CutNode;
  readonly parent: Workpiece | null;
  /** Its index among its parent's children. */
  readonly index: number;
}

/** `fence` is the size of what comes off, which is zero or less for a sliver that the blade turns to dust. */
export type CutVisitor = (piece: Workpiece, at: Length, fence: Length, frees: number | null) => void;

/** Stacks come off in the depth-first order, so a job that has any keeps to it. */
export function cutsRipsFirst({ cutOrder, parts }: Job): boolean {
  return cutOrder === "rips-first" && parts.every((part) => part.stack === null);
}

/** The cuts in the order of work. A layout is listed once, whatever its count. */
export function cutList(job: Job, layouts: readonly Layout[]): Cut[] {
  const cuts: Cut[] = [];
  const ripsFirst = cutsRipsFirst(job);
  layouts.forEach(({ root }, layout) => {
    const places = new Map<Workpiece, Pick<Cut, "path" | "piece">>();
    visitCuts(root, job.rules.kerf, ripsFirst, (workpiece, at, _fence, frees) => {
      const { node } = workpiece;
      const place = places.get(workpiece) ?? { path: pathTo(workpiece), piece: rectOf(node) };
      places.set(workpiece, place);
      const { path, piece } = place;
      const { direction } = node;
      const level = path.length + 1;
      const position = at - startOf(node, direction);
      const length = extentOf(node, turned(direction));
      cuts.push({ number: cuts.length + 1, layout, path, level, direction, piece, position, at, length, frees });
    });
  });
  return cuts;
}

/**
 * Depth-first, a child is cut off and cut up wholly before its parent's next cut. With rips first, the sheet is
 * cut into all its strips, and then each strip is cut up level by level. What is no wider than `hair` is not cut off.
 */
export function visitCuts(root: PlanNode, kerf: Length, ripsFirst: boolean, visit: CutVisitor, hair = HAIR): void {
  if (root.kind !== "cut") return;
  const sheet: Workpiece = { node: root, parent: null, index: 0 };
  const depthFirst = (piece: Workpiece): void => cutUp(piece, kerf, hair, visit, depthFirst);
  if (!ripsFirst) return depthFirst(sheet);

  let strips = [sheet];
  // A sheet that only passes a level has its rips at the next.
  do {
    const [piece] = strips;
    strips = [];
    cutUp(piece, kerf, hair, visit, (strip) => strips.push(strip));
  } while (strips.length === 1 && takesNoCut(strips[0].parent!.node, hair));
  for (const strip of strips) {
    const waiting = [strip];
    for (const piece of waiting) cutUp(piece, kerf, hair, visit, (inner) => waiting.push(inner));
  }
}

/** Whether the saw has nothing to do at this level: its first child is all of it, to within a hair. */
export function takesNoCut(node: CutNode, hair = HAIR): boolean {
  const [first] = node.children;
  return first !== undefined && extentOf(node, node.direction) - extentOf(first, node.direction) <= hair;
}

/** What a node is at the saw, below the levels that take no cut. */
export function asSawn(node: PlanNode): PlanNode {
  return node.kind === "cut" && takesNoCut(node) ? asSawn(node.children[0]) : node;
}

/** Makes one piece's cuts in rising order, and hands on each child that has more as it comes free. */
function cutUp(
  piece: Workpiece,
  kerf: Length,
  hair: Length,
  visit: CutVisitor,
  onFreed: (child: Workpiece) => void,
): void {
  const { direction, children } = piece.node;
  const farEdge = endOf(piece.node, direction);
  let reached = startOf(piece.node, direction);
  for (let index = 0; index < children.length; index++) {
    const child = children[index];
    const start = startOf(child, direction);
    const end = endOf(child, direction);
    // A sliver takes a cut of its own, whose blade may overhang the piece.
    if (start > reached + hair) visit(piece, start - kerf, start - kerf - reached, null);
    if (end < farEdge - hair) visit(piece, end, end - start, index);
    if (child.kind === "cut") onFreed({ node: child, parent: piece, index });
    reached = end + kerf;
  }
}

function pathTo(piece: Workpiece): NodePath {
  const path: number[] = [];
  for (let at = piece; at.parent; at = at.parent) path.push(at.index);
  return path.reverse();
}
