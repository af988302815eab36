import type { Layout } from "../../../core/plan.ts";
import { otherAxis } from "../../model/kerfless.ts";
import { rootOf, type Piece } from "../../model/piece-tree.ts";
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

export function layoutsOf({ plates, rules, axis, step }: Problem, sheets: readonly FilledSheet[]): Layout[] {
  const pieceOf = (bins: readonly FilledBin[], along: typeof axis): Piece =>
    bins.length === 0
      ? null
      : {
          axis: along,
          slices: bins.map(({ end, inner, holds }) => ({
            end: end * step,
            piece: holds
              ? { part: holds.item.part.id, rotated: holds.shape.rotated }
              : pieceOf(inner, otherAxis(along)),
          })),
        };
  const layoutOf = (plate: number, count: number, strips: readonly FilledBin[]): Layout => {
    const { sheet } = plates[plate];
    return { sheet: sheet.id, count, root: rootOf(pieceOf(strips, axis), sheet, rules) };
  };

  const layouts: Layout[] = [];
  let [plate, copy] = [0, 0];
  for (const { window, strips } of sheets) {
    // Where sheets go in order, those that are passed over are listed as waste.
    for (; rules.sheetsInOrder && plate <= window.plate; plate++, copy = 0) {
      const count = (plate < window.plate ? (plates[plate].sheet.quantity ?? 0) : window.copy) - copy;
      if (count > 0) layouts.push(layoutOf(plate, count, []));
    }
    layouts.push(layoutOf(window.plate, 1, strips));
    [plate, copy] = [window.plate, window.copy + 1];
  }
  return layouts;
}
