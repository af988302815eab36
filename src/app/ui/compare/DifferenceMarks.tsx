import type { ReactElement } from "react";
import type { Rect, Size } from "../../../core/geometry.ts";
import { toUnits } from "../../../core/length.ts";
import type { LayoutDifference } from "../../../core/plan-difference.ts";

interface Props extends Size {
  readonly sheet: Size;
  readonly difference: LayoutDifference;
}

/** Lies over a thumbnail of this size in pixels: it veils what is the same, and outlines the rest. */
export function DifferenceMarks({ sheet, difference: { moved, gone }, width, height }: Props): ReactElement {
  const outlines = (rects: readonly Rect[]): string =>
    rects
      .map((rect) => {
        const [x, y, across, up] = [rect.x, sheet.height - rect.y, rect.width, rect.height].map(toUnits);
        return `M${x} ${y}h${across}v${-up}h${-across}z`;
      })
      .join("");
  const viewBox = `0 0 ${toUnits(sheet.width)} ${toUnits(sheet.height)}`;
  return (
    <svg className="difference" {...{ width, height, viewBox }} data-moved={moved.length} aria-hidden>
      <path className="difference-same" d={outlines([{ ...sheet, x: 0, y: 0 }, ...moved])} />
      <path className="difference-gone" d={outlines(gone)} />
      <path className="difference-moved" d={outlines(moved)} />
    </svg>
  );
}
