import type { Layout } from "../../../core/plan.ts";
import { otherAxis } from "../../model/kerfless.ts";
import { layoutOf, withSheetsPassedOver, type Piece } from "../../model/pieces.ts";
import type { BinModel, Nest, Placement, Slot } from "./bins.ts";
import type { Item, Problem, Window } from "./problem.ts";
import { valueOf } from "./programme.ts";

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
