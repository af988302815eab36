import type { SheetBounds } from "../../../core/analysis.ts";
import type { Size } from "../../../core/geometry.ts";
import { sizeValue } from "../../../core/length-text.ts";
import { toLength, type Unit } from "../../../core/length.ts";
import { plural, say, t } from "../../../core/message.ts";
import { areaText, numberText } from "../../../report/amounts.ts";

export const countText = (count: number | null): string => (count === null ? t`No limit` : numberText(count));
export const boundText = (sheets: number | null): string => (sheets === null ? "–" : numberText(sheets));
export const totalAreaText = (area: number | null, unit: Unit): string =>
  area === null ? t`No limit` : areaText(area, unit);

/** The size is in units, as an analysis holds it. */
export function sizeText({ width, height }: Size, unit: Unit): string {
  return say(sizeValue({ width: toLength(width), height: toLength(height) }, unit));
}

export function boundsSentence({ lower, upper }: SheetBounds): string | null {
  if (lower === null) return null;
  if (upper === null) return t`The parts need at least ${plural(lower, "# sheet", "# sheets")}.`;
  if (lower === upper) return t`The parts fit on ${plural(lower, "# sheet", "# sheets")}, and on no fewer.`;
  return t`The parts need at least ${plural(lower, "# sheet", "# sheets")}, and fit on ${numberText(upper)}.`;
}
