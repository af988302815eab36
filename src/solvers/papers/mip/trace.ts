import type { Rect } from "../../../core/geometry.ts";
import type { Message } from "../../../core/message.ts";
import type { SheetBins, VirtualBin } from "../../../core/trace/bin-events.ts";
import type { Tracer } from "../../../core/trace/events.ts";
import type { BinModel, Blueprint } from "./bins.ts";
import { isSameSheet, type FilledBin, type FilledSheet } from "./filling.ts";
import type { Window } from "./problem.ts";
import { realRect } from "../ihts/problem.ts";

type Span = Pick<FilledBin, "start" | "end">;

/** Records a solution's bins. `fixed` is what earlier models have placed. */
export function traceBins(
  tracer: Tracer | undefined,
  { blueprint, programme }: BinModel,
  purpose: Message,
  filling: readonly FilledSheet[],
  fixed: readonly FilledSheet[] = [],
): void {
  if (!tracer?.wants("bins")) return;
  const { counts, levels, windows } = blueprint;
  const { variables, constraints } = programme.counts;
  const stripsOn = (sheets: readonly FilledSheet[], window: Window): readonly FilledBin[] =>
    sheets.find((sheet) => isSameSheet(sheet.window, window))?.strips ?? [];
  const sheets = windows
    .filter((window, index) => index === 0 || stripsOn(filling, window).length > 0)
    .map((window) => sheetBins(blueprint, window, stripsOn(filling, window), stripsOn(fixed, window)));
  const offered = levels === 4 ? [...counts, 2] : counts;
  tracer.record({ kind: "bins", offered, variables, constraints, purpose, sheets });
}

function sheetBins(
  { problem, levels }: Blueprint,
  window: Window,
  strips: readonly FilledBin[],
  fixed: readonly FilledBin[],
): SheetBins {
  const plate = problem.plates[window.plate];
  const { sheet, width, height } = plate;
  const rectOf = (x: Span, y: Span): Rect => realRect(problem, plate, [x.start, y.start, x.end, y.end]);
  const binsOf = (bins: readonly FilledBin[], depth: number, outer: Span): VirtualBin[] =>
    bins.flatMap((bin) => {
      const rect = depth % 2 === 1 ? rectOf(bin, outer) : rectOf(outer, bin);
      // In the complete model an item lies in its cell, and the waste beside it is no bin.
      if (depth > levels && !bin.holds) return [];
      const level = Math.min(depth, levels) as VirtualBin["level"];
      return [
        { ...rect, level, ...(bin.holds && { part: bin.holds.item.part.id }) },
        ...binsOf(bin.inner, depth + 1, bin),
      ];
    });
  const full = { start: 0, end: height };
  const isPartial = window.from > 0 || window.to < width;
  return {
    sheet: sheet.id,
    ...(isPartial && { window: rectOf({ start: window.from, end: window.to }, full) }),
    bins: binsOf(strips, 1, full),
    fixed: binsOf(fixed, 1, full).flatMap(({ level: _level, part, ...rect }) =>
      part === undefined ? [] : [{ ...rect, part }],
    ),
  };
}
