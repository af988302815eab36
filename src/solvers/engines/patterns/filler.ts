import { otherAxis, type Axis } from "../../model/kerfless.ts";
import type { Pose } from "../../model/kinds.ts";
import type { Slice } from "../../model/pieces.ts";
import type { Order } from "./order.ts";

type Strip = Slice<Pose>;

/** The parts that are still to be placed, and a taste in them. */
export interface Supply {
  /** A pose of at most `length` along the axis and `breadth` across it. */
  pick(axis: Axis, length: number, breadth: number): Pose | null;
  take(pose: Pose): void;
}

/**
 * Slices a piece greedily at one level. Each slice is as long as the part that opens it,
 * and what that part leaves is sliced in turn while the stages last.
 *
 *   +-----+---+--+-+
 *   |     | 3 |  |.|    ^
 *   |  1  +---+ 4|.|  breadth
 *   |     | 2 |  |.|    v
 *   +-----+---+--+-+
 */
function fillRow(order: Order, supply: Supply, axis: Axis, length: number, breadth: number, level: number): Strip[] {
  const slices: Strip[] = [];
  const mustSpan = level === order.stages && !order.mayTrim;
  for (let left = length; left > 0;) {
    const pose = supply.pick(axis, left, breadth);
    if (!pose || (mustSpan && pose.size[otherAxis(axis)] !== breadth)) break;
    slices.push(openSlice(order, supply, pose, axis, breadth, level));
    left -= pose.size[axis];
  }
  return slices;
}

export function openSlice(order: Order, supply: Supply, pose: Pose, axis: Axis, breadth: number, level: number): Strip {
  supply.take(pose);
  return stackedSlice(order, supply, pose, 1, axis, breadth, level);
}

/** A slice that starts with copies of a pose, which have been taken already. */
export function stackedSlice(
  order: Order,
  supply: Supply,
  pose: Pose,
  copies: number,
  axis: Axis,
  breadth: number,
  level: number,
): Strip {
  const across = otherAxis(axis);
  const size = pose.size[axis];
  if (pose.size[across] === breadth) return { size, piece: pose };
  const left = breadth - copies * pose.size[across];
  const slices = level < order.stages ? fillRow(order, supply, across, left, size, level + 1) : [];
  for (let copy = 0; copy < copies; copy++) slices.unshift({ size: pose.size[across], piece: pose });
  return { size, piece: { axis: across, slices } };
}
