import type { Item, Problem, Shape, Stacks, Window } from "./problem.ts";
import type { Programme, Sum, Term } from "./programme.ts";

/** How many virtual bins a sheet, a strip and a row each offer: the thesis's |L1|, |L2| and |L3|. */
export type BinCounts = readonly [strips: number, rows: number, cells: number];

/** All that decides a model's variables and constraints. */
export interface Blueprint {
  readonly problem: Problem;
  readonly windows: readonly Window[];
  readonly stacks: Stacks;
  readonly counts: BinCounts;
  /** The complete model has three levels of bins, and the iterative model four. */
  readonly levels: 3 | 4;
  readonly places: "all" | "any" | "at-least-one";
  /** Whether 2-41 holds. */
  readonly mergesStrips: boolean;
}

/** A yes-or-no variable that puts an item, lying one way, in a slot. */
export interface Placement {
  readonly item: Item;
  readonly shape: Shape;
  readonly chosen: Term;
}

export interface Bin {
  /** Its indices, from the sheet's down, for the names of variables. */
  readonly id: string;
  /** Where it starts, across the cuts that make it. */
  readonly start: Sum;
  /** The thesis's ω or η. */
  readonly size: Sum;
  /** Its p: whether it holds an item. */
  readonly isFilled: Sum;
}

/** A stretch of a cell's height, which is one item or waste. One without placements is always waste. */
export interface Slot extends Bin {
  readonly placements: readonly Placement[];
}

export interface Nest<Inner> extends Bin {
  /** Its τ: whether it has a size. */
  readonly isReal: Term;
  readonly inner: readonly Inner[];
}

export type Cell = Nest<Slot>;
export type Row = Nest<Cell>;
export type Strip = Nest<Row>;

export interface SheetModel {
  readonly window: Window;
  readonly isUsed: Term;
  readonly strips: readonly Strip[];
}

export interface BinModel {
  readonly blueprint: Blueprint;
  readonly programme: Programme;
  readonly sheets: readonly SheetModel[];
  /** The width of stock that is used up. Like `covered`, it is an area over the first plate's height. */
  readonly paid: Sum;
  /** The area of the items placed. */
  readonly covered: Sum;
}

export function slotsOf({ strips }: Pick<SheetModel, "strips">): Slot[] {
  return strips.flatMap((strip) => strip.inner.flatMap((row) => row.inner.flatMap((cell) => cell.inner)));
}
