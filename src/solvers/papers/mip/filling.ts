import type { Layout } from "../../../core/plan.ts";
import { otherAxis } from "../../model/kerfless.ts";
import { layoutOf, withSheetsPassedOver, type Piece } from "../../model/pieces.ts";
import type { BinModel, Nest, Placement, Slot, Blueprint } from "./bins.ts";
import type { Item, Problem, Window } from "./problem.ts";
import { valueOf } from "./programme.ts";
import type { Rect } from "../../../core/geometry.ts";
import type { Message } from "../../../core/message.ts";
import type { SheetBins, VirtualBin } from "../../../core/trace/bin-events.ts";
import type { Tracer } from "../../../core/trace/events.ts";
import { realRect } from "../ihts/problem.ts";

/** A virtual bin to which a solution gives a size, in whole steps. */
export interface FilledBin {
  readonly start: number;
  readonly end: number;
  /** None if it is a slot, or is empty. */
  readonly inner: readonly FilledBin[];
  readonly holds?: Omit<Placement, "chosen">;
}

/** Strips on one physical sheet, of which the last holds an item. */
export interface FilledSheet {
  readonly window: Window;
  readonly strips: readonly FilledBin[];
}

/*
 * Once the yes-or-no variables are fixed, each constraint bounds the difference of two cuts by a whole number. So
 * cuts that are all rounded at the same fraction still keep every one. A half would not do: solutions land on it.
 */
const ROUNDS_UP_FROM = 0.618034;

export function fillingOf({ sheets }: BinModel, values: ArrayLike<number>): FilledSheet[] {
  const whole = (position: number): number => Math.floor(position + 1 - ROUNDS_UP_FROM);
  type AnyBin = Slot | Nest<AnyBin>;
  function read(bins: readonly AnyBin[]): FilledBin[] {
    return bins.flatMap((bin): FilledBin[] => {
      const span = { start: whole(valueOf(bin.start, values)), end: whole(valueOf([bin.start, bin.size], values)) };
      if (span.end <= span.start) return [];
      if (valueOf(bin.isFilled, values) < 0.5) return [{ ...span, inner: [] }];
      if ("inner" in bin) return [{ ...span, inner: read(bin.inner) }];
      const { item, shape } = bin.placements.find(({ chosen }) => values[chosen.column] > 0.5)!;
      return [{ ...span, inner: [], holds: { item, shape } }];
    });
  }
  return sheets
    .map(({ window, strips }) => {
      const all = read(strips);
      return { window, strips: all.slice(0, all.findLastIndex(({ inner }) => inner.length > 0) + 1) };
    })
    .filter(({ strips }) => strips.length > 0);
}

export function itemsIn(sheets: readonly FilledSheet[]): Item[] {
  const inside = ({ holds, inner }: FilledBin): Item[] => (holds ? [holds.item] : inner.flatMap(inside));
  return sheets.flatMap(({ strips }) => strips.flatMap(inside));
}

export function isSameSheet(a: Window, b: Window): boolean {
  return a.plate === b.plate && a.copy === b.copy;
}

export function layoutsOf({ model, plates, axis }: Problem, sheets: readonly FilledSheet[]): readonly Layout[] {
  const pieceOf = (bins: readonly FilledBin[], along: typeof axis, from = 0, acrossFrom = 0): Piece => {
    const slices = bins.map(({ end, inner, holds }, index) => {
      const start = index > 0 ? bins[index - 1].end : from;
      const part = holds && { part: holds.item.part.id, rotated: holds.shape.rotated };
      return { size: end - start, piece: part ?? pieceOf(inner, otherAxis(along), acrossFrom, start) };
    });
    return bins.length > 0 ? { axis: along, slices } : null;
  };
  const layouts = sheets.map(({ window, strips }) =>
    layoutOf(model, plates[window.plate].sheet, pieceOf(strips, axis)),
  );
  return withSheetsPassedOver(model, layouts);
}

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
