import type { WheelEvent } from "react";

/** The indices of the items near a scrolled window. They lie `pitch` pixels apart. */
export function indicesInSight(count: number, scroll: number, extent: number, pitch: number): number[] {
  const first = Math.max(0, Math.floor(scroll / pitch) - 1);
  const end = Math.min(count, Math.ceil((scroll + extent) / pitch) + 1);
  return Array.from({ length: Math.max(0, end - first) }, (_, offset) => first + offset);
}

/** The nearest scroll position that shows a line whole. */
export function scrollShowing(line: number, scroll: number, extent: number, pitch: number): number {
  return Math.min(line * pitch, Math.max(scroll, (line + 1) * pitch - extent));
}

/** Lets a plain mouse wheel move a row. */
export function wheelSideways({ currentTarget, deltaX, deltaY }: WheelEvent): void {
  if (deltaX === 0) currentTarget.scrollLeft += deltaY;
}
