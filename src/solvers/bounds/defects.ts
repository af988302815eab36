import {
  AXES,
  fitsIn,
  meets,
  otherAxis,
  sliceBox,
  type Box,
  type KerflessSheet,
  type Pair,
} from "../model/kerfless.ts";

/** Only a sheet's largest defects are counted. To leave one out loosens a bound, and never breaks it. */
const COUNTED = { forArea: 100, forRooms: 8 };

/** No less than the area that the defects leave. */
export function clearArea({ size, blockers }: KerflessSheet): number {
  if (blockers.length === 0) return size[0] * size[1];
  const apart: Box[] = [];
  for (const box of largest(blockers, COUNTED.forArea)) if (!apart.some((other) => meets(box, other))) apart.push(box);
  // The margin covers the rounding of a difference between large products.
  return size[0] * size[1] * (1 + 1e-13) - apart.reduce((sum, box) => sum + areaOf(box), 0);
}

/**
 * The sheet with the bands closed up that defects bar from edge to edge, for parts no smaller than `least`.
 * The parts beyond a band move with it, so every pattern keeps its cuts.
 */
export function withoutBands({ size, blockers }: KerflessSheet, least: Pair): Pair {
  const [width, height] = AXES.map((axis) => {
    const across = otherAxis(axis);
    const bands = blockers.filter(
      ({ low, high }) => Math.max(low[across], size[across] - high[across]) < least[across],
    );
    let [length, reached] = [size[axis], 0];
    for (const { low, high } of bands.sort((a, b) => a.low[axis] - b.low[axis])) {
      const end = Math.min(high[axis], size[axis]);
      length -= Math.max(0, end - Math.max(low[axis], reached));
      reached = Math.max(reached, end);
    }
    return length;
  });
  return [width, height];
}

/** The sizes of the largest clear rectangles that hold `least`. */
export function clearRooms({ size, blockers }: KerflessSheet, least: Pair): Pair[] {
  let rooms: Box[] = [{ low: [0, 0], high: size }];
  for (const blocker of largest(blockers, COUNTED.forRooms)) {
    const beside = (room: Box): Box[] =>
      AXES.flatMap((axis) => [
        sliceBox(room, axis, room.low[axis], blocker.low[axis]),
        sliceBox(room, axis, blocker.high[axis], room.high[axis]),
      ]);
    const split = rooms.flatMap((room) => (meets(room, blocker) ? beside(room) : [room]));
    rooms = outermost(
      split.filter((room) => fitsIn(least, sizeOf(room))),
      (inner, outer) => fitsIn(outer.low, inner.low) && fitsIn(inner.high, outer.high),
    );
  }
  return outermost(rooms.map(sizeOf), fitsIn);
}

/** Those that lie within no other. Of equal ones, the first. */
function outermost<T>(all: readonly T[], isWithin: (inner: T, outer: T) => boolean): T[] {
  return all.filter(
    (one, index) => !all.some((other, at) => isWithin(one, other) && (at < index || !isWithin(other, one))),
  );
}

function largest(boxes: readonly Box[], count: number): Box[] {
  return boxes.toSorted((a, b) => areaOf(b) - areaOf(a)).slice(0, count);
}

function sizeOf({ low, high }: Box): Pair {
  return [high[0] - low[0], high[1] - low[1]];
}

function areaOf(box: Box): number {
  const [width, height] = sizeOf(box);
  return Math.max(0, width) * Math.max(0, height);
}
