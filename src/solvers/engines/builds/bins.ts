import { AXES, meets, sliceBox, type Axis, type Blocker, type Box, type Pair } from "../../model/kerfless.ts";
import type { Problem, Stock } from "../../model/problem.ts";
import * as tuning from "./tuning.ts";

/** A sheet to fill, or its near end. Copies of a sheet are one bin, listed several times. */
export interface Bin {
  readonly stock: Stock;
  readonly size: Pair;
  readonly blockers: readonly Blocker[];
  /** Those that its first cuts may divide. */
  readonly axes: readonly Axis[];
  /** Whether the rest of the sheet is the last strip. */
  readonly isLast: boolean;
}

export const areaOf = ({ size }: Pick<Bin, "size">): number => size[0] * size[1];

/** Of too many defects it has the largest, and the checker minds the others. */
export function binOf({ axes }: Problem, stock: Stock): Bin {
  const girth = ({ low, high }: Box): number => high[0] - low[0] + high[1] - low[1];
  const blockers = stock.blockers.toSorted((a, b) => girth(b) - girth(a)).slice(0, tuning.MOST_DEFECTS);
  return { stock, size: stock.size, blockers, axes, isLast: false };
}

/** The bin up to the furthest first cut that is within `length`. */
export function nearEndOf(bin: Bin, axis: Axis, length: number): Bin {
  const crossed = bin.stock.blockers.find(({ low, high, whole }) => whole && low[axis] < length && length < high[axis]);
  if (crossed) return nearEndOf(bin, axis, crossed.low[axis]);
  const size: Pair = axis === 0 ? [length, bin.size[1]] : [bin.size[0], length];
  return { ...bin, size, blockers: bin.blockers.filter(({ low }) => low[axis] < length), axes: [axis], isLast: true };
}

/** The bin if no cut could cross a defect. That loses plans, and leaves far fewer builds to tell apart. */
export function withWholeDefects({ job, step }: Problem, bin: Bin): Bin {
  const kerf = Math.ceil(job.rules.kerf / step);
  const grown = ({ low, high }: Box): Blocker => ({
    low: [Math.max(0, low[0] - kerf), Math.max(0, low[1] - kerf)],
    high: [Math.min(bin.size[0], high[0] + kerf), Math.min(bin.size[1], high[1] + kerf)],
    whole: true,
  });
  return { ...bin, blockers: bin.blockers.map((each) => (each.whole ? each : grown(each))) };
}

export const holds = (outer: Box, inner: Box): boolean =>
  AXES.every((axis) => outer.low[axis] <= inner.low[axis] && inner.high[axis] <= outer.high[axis]);

export function largestOf(boxes: readonly Box[]): Box[] {
  return boxes.filter((box, at) => !boxes.some((other, k) => holds(other, box) && (k < at || !holds(box, other))));
}

/** The largest rectangles of the bin that meet none of these. */
export function spacesBetween({ size }: Bin, blockers: readonly Box[]): Box[] {
  const round = (space: Box, { low, high }: Box): Box[] =>
    AXES.flatMap((axis) =>
      [sliceBox(space, axis, space.low[axis], low[axis]), sliceBox(space, axis, high[axis], space.high[axis])].filter(
        (side) => side.low[axis] < side.high[axis],
      ),
    );
  return blockers.reduce<Box[]>(
    (spaces, blocker) => largestOf(spaces.flatMap((space) => (meets(space, blocker) ? round(space, blocker) : space))),
    [{ low: [0, 0], high: size }],
  );
}
