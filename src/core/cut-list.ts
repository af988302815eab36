import { endOf, extentOf, rectOf, startOf, turned, type Direction, type Rect } from "./geometry.ts";
import type { Job } from "./job.ts";
import type { Length } from "./length.ts";
import { cutPositions } from "./measures.ts";
import type { CutNode, Layout, NodePath } from "./plan.ts";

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

/**
 * The cuts in depth-first order: a child is cut off and cut up wholly before its parent's next cut.
 * A layout is listed once, whatever its count.
 */
export function cutList(job: Job, layouts: readonly Layout[]): Cut[] {
  const cuts: Cut[] = [];

  function cutUp(node: CutNode, layout: number, path: NodePath): void {
    const { direction } = node;
    const piece = rectOf(node);
    const level = path.length + 1;
    const length = extentOf(node, turned(direction));
    const positions = cutPositions(node, job.rules.kerf);
    let next = 0;
    const makeNextCut = (frees: number | null): void => {
      const at = positions[next++];
      const position = at - startOf(node, direction);
      cuts.push({ number: cuts.length + 1, layout, path, level, direction, piece, position, at, length, frees });
    };
    node.children.forEach((child, index) => {
      if (positions[next] < startOf(child, direction)) makeNextCut(null);
      if (positions[next] === endOf(child, direction)) makeNextCut(index);
      if (child.kind === "cut") cutUp(child, layout, [...path, index]);
    });
  }

  layouts.forEach(({ root }, layout) => {
    if (root.kind === "cut") cutUp(root, layout, []);
  });
  return cuts;
}
