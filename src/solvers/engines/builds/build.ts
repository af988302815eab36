import { otherAxis, type Axis, type Box, type Pair, type Way } from "../../model/kerfless.ts";
import { cutOfSpans, type Piece, type Span } from "../../model/pieces.ts";
import { sumOf, type Counts } from "./counts.ts";

/**
 * A part, the waste round some defects, or two builds side by side. It fills any piece that is large enough and,
 * if it holds defects, that covers its anchor.
 */
export interface Build {
  readonly width: number;
  readonly height: number;
  readonly anchor: Box | null;
  /** A bit for each defect that it holds. */
  readonly defects: number;
  readonly counts: Counts;
  /** As an area, and never more than its parts cover. */
  readonly worth: number;
  /** A bit for each stacked part that it holds, that must come off before one of those, and that must come after. */
  readonly stacked: number;
  readonly earlier: number;
  readonly later: number;
  readonly way: Way | null;
  readonly axis: Axis;
  readonly first: Build | null;
  readonly second: Build | null;
  /** Lower is more promising. NaN once a better build of the same parts is known. */
  score: number;
}

export function leaf([width, height]: Pair, counts: Counts, given: Partial<Build>): Build {
  const { anchor = null, defects = 0, worth = 0, stacked = 0, earlier = 0, later = 0, way = null } = given;
  const [first, second] = [null, null];
  return {
    width,
    height,
    anchor,
    defects,
    counts,
    worth,
    stacked,
    earlier,
    later,
    way,
    axis: 0,
    first,
    second,
    score: 0,
  };
}

export const sizeOf = (build: Build, axis: Axis): number => (axis === 0 ? build.width : build.height);
const lowOf = ({ anchor }: Build, axis: Axis): number => anchor?.low[axis] ?? Infinity;
const highOf = ({ anchor }: Build, axis: Axis): number => anchor?.high[axis] ?? -Infinity;

/** Whether `first` may lie left of or below `second`, and so come off before it. */
export function mayPrecede(first: Build, second: Build, axis: Axis): boolean {
  return (first.earlier & second.stacked) === 0 && highOf(first, axis) <= lowOf(second, axis);
}

/*
 * The cut between two builds lies past the first one's anchor and before the second one's. So the piece must reach
 * far enough beyond each anchor to hold the other build:
 *
 *   | first   ####   :  second |      #### is the first one's anchor
 *             #################       and this the pair's
 */
export function joined(first: Build, second: Build, axis: Axis, counts = sumOf(first.counts, second.counts)): Build {
  const across = otherAxis(axis);
  let length = sizeOf(first, axis) + sizeOf(second, axis);
  let side = Math.max(sizeOf(first, across), sizeOf(second, across));
  let anchor: Box | null = null;
  if (first.anchor || second.anchor) {
    const start = Math.min(lowOf(first, axis), lowOf(second, axis) - sizeOf(first, axis));
    const end = Math.max(highOf(second, axis), highOf(first, axis) + sizeOf(second, axis));
    const near = Math.min(lowOf(first, across), lowOf(second, across));
    const far = Math.max(highOf(first, across), highOf(second, across));
    anchor = axis === 0 ? { low: [start, near], high: [end, far] } : { low: [near, start], high: [far, end] };
    length = Math.max(length, end - start);
    side = Math.max(side, far - near);
  }
  return {
    width: axis === 0 ? length : side,
    height: axis === 0 ? side : length,
    anchor,
    defects: first.defects | second.defects,
    counts,
    worth: first.worth + second.worth,
    stacked: first.stacked | second.stacked,
    earlier: first.earlier | second.earlier,
    later: first.later | second.later,
    way: null,
    axis,
    first,
    second,
    score: 0,
  };
}

/** Whether `a` fills every piece that `b` fills. Both hold the same parts and defects. */
export function dominates(a: Build, b: Build): boolean {
  if (a.width > b.width || a.height > b.height) return false;
  if (!a.anchor || !b.anchor) return true;
  const [inner, outer] = [a.anchor, b.anchor];
  return (
    inner.low[0] >= outer.low[0] &&
    inner.low[1] >= outer.low[1] &&
    inner.high[0] <= outer.high[0] &&
    inner.high[1] <= outer.high[1]
  );
}

/** The build's cuts along `axis`, with every piece as near to `corner` as it can lie. */
export function pieceOfBuild(build: Build, axis: Axis, corner: Pair = [0, 0], isLone = false): Piece {
  if (!build.way && !build.first) return null;
  const row = (each: Build): Build[] =>
    each.first && each.second && each.axis === axis ? [...row(each.first), ...row(each.second)] : [each];
  let reached = corner[axis];
  const spans = row(build).map((each): Span => {
    const start = reached;
    reached = Math.max(start + sizeOf(each, axis), highOf(each, axis));
    if (each.way && isLone) return [start, reached, each.way];
    const inner: Pair = axis === 0 ? [start, corner[1]] : [corner[0], start];
    return [start, reached, pieceOfBuild(each, otherAxis(axis), inner, each.way !== null)];
  });
  return cutOfSpans(axis, corner[axis], spans);
}
