import { otherAxis, sliceBox, type Axis, type Box } from "./kerfless.ts";
import type { CutPiece, PartPiece, Piece } from "./piece-tree.ts";

export interface Placement extends Box, PartPiece {}

type Obstacle = Placement | Box;

/**
 * The cut tree that frees placed parts, with every cut made as early as it can be.
 * `uncut` are the defects that must stay whole. Throws if no guillotine cuts can do it.
 */
export function separate(box: Box, placements: readonly Placement[], uncut: readonly Box[], firstAxis: Axis): Piece {
  return cutAlong(box, [...placements, ...uncut], firstAxis, false);
}

function cutAlong(box: Box, obstacles: Obstacle[], axis: Axis, mustCut: boolean): Piece {
  const placement = obstacles.find((obstacle) => "part" in obstacle);
  if (!placement) return null;
  if (obstacles.length === 1 && fills(placement, box)) return { part: placement.part, rotated: placement.rotated };

  obstacles.sort((a, b) => a.low[axis] - b.low[axis]);
  const slices: CutPiece["slices"][number][] = [];
  let reached = box.low[axis];
  for (let first = 0, next = 0; first < obstacles.length; first = next) {
    const start = obstacles[first].low[axis];
    let end = obstacles[next++].high[axis];
    while (next < obstacles.length && obstacles[next].low[axis] < end)
      end = Math.max(end, obstacles[next++].high[axis]);
    const isUncut = start === box.low[axis] && end === box.high[axis];
    if (isUncut && mustCut) throw new Error("The placed parts cannot be freed by guillotine cuts.");
    if (start > reached) slices.push({ end: start, piece: null });
    const group = obstacles.slice(first, next);
    slices.push({ end, piece: cutAlong(sliceBox(box, axis, start, end), group, otherAxis(axis), true) });
    reached = end;
  }
  return { axis, slices };
}

function fills(inner: Box, outer: Box): boolean {
  return [0, 1].every((axis) => inner.low[axis] === outer.low[axis] && inner.high[axis] === outer.high[axis]);
}
