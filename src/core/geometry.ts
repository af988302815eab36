import { toUnits, type Length } from "./length.ts";

export interface Size {
  readonly width: Length;
  readonly height: Length;
}

/** The origin is the sheet's bottom-left corner. */
export interface Rect extends Size {
  readonly x: Length;
  readonly y: Length;
}

/** A vertical cut's line runs along y, so it divides a piece along x. */
export type Direction = "vertical" | "horizontal";

export function turned(direction: Direction): Direction {
  return direction === "vertical" ? "horizontal" : "vertical";
}

/** Where a rectangle starts on the axis that cuts of this direction divide. */
export function startOf(rect: Rect, direction: Direction): Length {
  return direction === "vertical" ? rect.x : rect.y;
}

export function extentOf(size: Size, direction: Direction): Length {
  return direction === "vertical" ? size.width : size.height;
}

export function endOf(rect: Rect, direction: Direction): Length {
  return startOf(rect, direction) + extentOf(rect, direction);
}

/** The piece of `rect` that lies between two cuts of this direction. */
export function sliceOf(rect: Rect, direction: Direction, start: Length, end: Length): Rect {
  return direction === "vertical"
    ? { x: start, y: rect.y, width: end - start, height: rect.height }
    : { x: rect.x, y: start, width: rect.width, height: end - start };
}

export function rectOf({ x, y, width, height }: Rect): Rect {
  return { x, y, width, height };
}

/** In square units, since square millionths would pass the range of whole numbers. */
export function areaOf(size: Size): number {
  return toUnits(size.width) * toUnits(size.height);
}

/** Rectangles that only touch do not overlap. */
export function overlaps(a: Rect, b: Rect): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}

export function contains(outer: Rect, inner: Rect): boolean {
  return (
    outer.x <= inner.x &&
    outer.y <= inner.y &&
    inner.x + inner.width <= outer.x + outer.width &&
    inner.y + inner.height <= outer.y + outer.height
  );
}

export function intersection(a: Rect, b: Rect): Rect {
  const x = Math.max(a.x, b.x);
  const y = Math.max(a.y, b.y);
  return {
    x,
    y,
    width: Math.min(a.x + a.width, b.x + b.width) - x,
    height: Math.min(a.y + a.height, b.y + b.height) - y,
  };
}

export function isSameRect(a: Rect, b: Rect): boolean {
  return a.x === b.x && a.y === b.y && a.width === b.width && a.height === b.height;
}

export function fitsIn(piece: Size, room: Size): boolean {
  return piece.width <= room.width && piece.height <= room.height;
}
