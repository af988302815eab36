import type { MethodOptions } from "../../options.ts";
import type { BinCounts } from "./bins.ts";
import { areaOf, type Item, type Plate } from "./problem.ts";

export function countsAsked({ bins }: MethodOptions): BinCounts | null {
  if (bins === undefined) return null;
  const [strips, rows, cells] = bins.split(/[x×]/i).map(Number);
  return [strips, rows, cells];
}

/** The same with one more strip, which can stay empty to step past a defect. */
export function withSpareStrip([strips, rows, cells]: BinCounts): BinCounts {
  return [strips + 1, rows, cells];
}

/** Enough bins to fill the plate's height and `width` with items of the mean size, and to step round a defect. */
export function countsFor(items: readonly Item[], { height, flaws }: Plate, width: number): BinCounts {
  const side = Math.sqrt(areaOf(items) / items.length);
  const spare = flaws.length > 0 ? 1 : 0;
  const needed = Math.min(width, (1.5 * areaOf(items)) / height);
  const strips = Math.min(items.length, Math.max(1, Math.round(needed / side / 2)));
  const rows = Math.min(items.length + 1 + spare, Math.max(2 + spare, Math.ceil(height / side)));
  return [strips, rows, Math.min(3, items.length + 1 + spare)];
}
