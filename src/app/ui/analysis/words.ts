import type { SheetBounds } from "../../../core/analysis.ts";
import type { Size } from "../../../core/geometry.ts";
import { formatSize } from "../../../core/length-text.ts";
import { toLength, type Unit } from "../../../core/length.ts";
import { counted } from "../../../core/limits.ts";
import { areaText, numberText } from "../../../report/amounts.ts";

const NO_LIMIT = "No limit";

export const countText = (count: number | null): string => (count === null ? NO_LIMIT : numberText(count));
export const boundText = (sheets: number | null): string => (sheets === null ? "–" : numberText(sheets));
export const totalAreaText = (area: number | null, unit: Unit): string =>
  area === null ? NO_LIMIT : areaText(area, unit);

/** The size is in units, as an analysis holds it. */
export function sizeText({ width, height }: Size, unit: Unit): string {
  return formatSize({ width: toLength(width), height: toLength(height) }, unit);
}

export function boundsSentence({ lower, upper }: SheetBounds): string | null {
  if (lower === null) return null;
  if (upper === null) return `The parts need at least ${counted(lower, "sheet")}.`;
  if (lower === upper) return `The parts fit on ${counted(lower, "sheet")}, and on no fewer.`;
  return `The parts need at least ${counted(lower, "sheet")}, and fit on ${numberText(upper)}.`;
}
