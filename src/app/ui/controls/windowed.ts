import type { WheelEvent } from "react";

const SPARE_ROWS = 8;

/** The indices of the items near a scrolled window. They lie `pitch` pixels apart. */
export function indicesInSight(count: number, scroll: number, extent: number, pitch: number): number[] {
  const first = Math.max(0, Math.floor(scroll / pitch) - 1);
  const end = Math.min(count, Math.ceil((scroll + extent) / pitch) + 1);
  return Array.from({ length: Math.max(0, end - first) }, (_, offset) => first + offset);
}

/** The rows near the `inView` that start at `first`. The active one always exists, as assistive tools refer to it. */
export function rowsNear(count: number, first: number, inView: number, active: number): number[] {
  const near = indicesInSight(count, first - SPARE_ROWS, inView + 2 * SPARE_ROWS, 1);
  return [...new Set([...near, active])].toSorted((a, b) => a - b);
}

export function revealRow(list: HTMLElement | null, row: number, rowHeight: number): void {
  if (list && row >= 0) list.scrollTop = scrollShowing(row, list.scrollTop, list.clientHeight, rowHeight);
}

/** The nearest scroll position that shows a line whole. */
export function scrollShowing(line: number, scroll: number, extent: number, pitch: number): number {
  return Math.min(line * pitch, Math.max(scroll, (line + 1) * pitch - extent));
}

/** Lets a plain mouse wheel move a row. */
export function wheelSideways({ currentTarget, deltaX, deltaY }: WheelEvent): void {
  if (deltaX === 0) currentTarget.scrollLeft += deltaY;
}
