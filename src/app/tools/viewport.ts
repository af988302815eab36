import type { Direction, Rect, Size } from "../../core/geometry.ts";
import { toLength, toUnits } from "../../core/length.ts";
import type { Box } from "../../report/label-fit.ts";

/** In pixels from the canvas's top-left corner, or in lengths from the sheet's origin. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

/** The sheet's origin is at the offsets, and `scale` is in pixels to the unit. Its x runs right, and its y up. */
export interface View {
  readonly scale: number;
  readonly offsetX: number;
  readonly offsetY: number;
  /** A quarter turn clockwise: x runs down, and y to the right. */
  readonly isTurned?: boolean;
}

/** A step along the sheet's axes, as a step on the screen. */
export function screenStep({ isTurned }: Pick<View, "isTurned">, { x, y }: Point): Point {
  return isTurned ? { x: y, y: x } : { x, y: 0 - y };
}

/** A step on the screen, along the sheet's axes. Both ways of lying are their own inverse. */
export const sheetStep = screenStep;

/** Whether a cut of this direction runs up and down the screen. */
export function isUpright({ isTurned = false }: Pick<View, "isTurned">, direction: Direction): boolean {
  return (direction === "vertical") !== isTurned;
}

export function toScreen(view: View, point: Point): Point {
  const { x, y } = screenStep(view, point);
  return { x: view.offsetX + toUnits(x) * view.scale, y: view.offsetY + toUnits(y) * view.scale };
}

export function toSheet(view: View, point: Point): Point {
  const { x, y } = sheetStep(view, { x: point.x - view.offsetX, y: point.y - view.offsetY });
  return { x: toLength(x / view.scale), y: toLength(y / view.scale) };
}

export function boxOf({ scale, offsetX, offsetY, isTurned }: View, rect: Rect): Box {
  const x = toUnits(rect.x) * scale;
  const y = toUnits(rect.y) * scale;
  const width = toUnits(rect.width) * scale;
  const height = toUnits(rect.height) * scale;
  return isTurned
    ? { left: offsetX + y, top: offsetY + x, right: offsetX + y + height, bottom: offsetY + x + width }
    : { left: offsetX + x, top: offsetY - y - height, right: offsetX + x + width, bottom: offsetY - y };
}

/** What a box of the screen shows of the sheet. */
export function rectUnder(view: View, box: Box): Rect {
  const [a, b] = [toSheet(view, { x: box.left, y: box.top }), toSheet(view, { x: box.right, y: box.bottom })];
  return { x: Math.min(a.x, b.x), y: Math.min(a.y, b.y), width: Math.abs(a.x - b.x), height: Math.abs(a.y - b.y) };
}

export function centreOf(box: Box): Point {
  return { x: (box.left + box.right) / 2, y: (box.top + box.bottom) / 2 };
}

export function grown(box: Box, by: number): Box {
  return { left: box.left - by, top: box.top - by, right: box.right + by, bottom: box.bottom + by };
}

export function isInside(box: Box, { x, y }: Point): boolean {
  return x >= box.left && x <= box.right && y >= box.top && y <= box.bottom;
}

export function clamp(value: number, low: number, high: number): number {
  return Math.max(low, Math.min(high, value));
}

/** Shows the whole sheet in the middle of `room`. */
export function fitView(size: Size, room: Box, isTurned = false): View {
  const sides = [toUnits(Math.max(size.width, 1)), toUnits(Math.max(size.height, 1))];
  const [width, height] = isTurned ? sides.toReversed() : sides;
  const scale = Math.min(Math.max(room.right - room.left, 20) / width, Math.max(room.bottom - room.top, 20) / height);
  const centre = centreOf(room);
  const [offsetX, half] = [centre.x - (width * scale) / 2, (height * scale) / 2];
  return isTurned
    ? { scale, offsetX, offsetY: centre.y - half, isTurned }
    : { scale, offsetX, offsetY: centre.y + half };
}

export function panBy(view: View, x: number, y: number): View {
  return { ...view, offsetX: view.offsetX + x, offsetY: view.offsetY + y };
}

const FARTHEST = 1 / 8;
const NEAREST = 1000;

/** Keeps the point under `anchor` still. The limits are multiples of the scale that fits the sheet. */
export function zoomAt(view: View, anchor: Point, factor: number, fitScale: number): View {
  const scale = clamp(
    view.scale * factor,
    Math.min(view.scale, fitScale * FARTHEST),
    Math.max(view.scale, fitScale * NEAREST),
  );
  const ratio = scale / view.scale;
  return {
    ...view,
    scale,
    offsetX: anchor.x + (view.offsetX - anchor.x) * ratio,
    offsetY: anchor.y + (view.offsetY - anchor.y) * ratio,
  };
}

export type Fingers = readonly [Point, Point];

/** The sheet follows two fingers: their spread zooms and their middle pans. */
export function pinch(view: View, from: Fingers, to: Fingers, fitScale: number): View {
  const spread = ([a, b]: Fingers): number => Math.max(1, Math.hypot(a.x - b.x, a.y - b.y));
  const middle = ([a, b]: Fingers): Point => ({ x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 });
  const [before, after] = [middle(from), middle(to)];
  return panBy(zoomAt(view, before, spread(to) / spread(from), fitScale), after.x - before.x, after.y - before.y);
}

/** Pans to a box that is wholly out of sight, and otherwise gives the same view back. */
export function reveal(view: View, box: Box, room: Box): View {
  const [from, to] = [centreOf(box), centreOf(room)];
  const x = box.right < room.left - 1 || box.left > room.right + 1 ? to.x - from.x : 0;
  const y = box.bottom < room.top - 1 || box.top > room.bottom + 1 ? to.y - from.y : 0;
  return x || y ? panBy(view, x, y) : view;
}

/** Stops a pan before the last of the sheet leaves `room`. */
export function keepInSight(view: View, size: Size, room: Box): View {
  const box = boxOf(view, { x: 0, y: 0, width: size.width, height: size.height });
  return panBy(
    view,
    clamp(0, room.left - box.right, room.right - box.left),
    clamp(0, room.top - box.bottom, room.bottom - box.top),
  );
}
