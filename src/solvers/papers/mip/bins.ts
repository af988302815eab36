import { areaOf, type Item, type Problem, type Shape, type Stacks, type Window, type Plate } from "./problem.ts";
import type { Programme, Sum, Term } from "./programme.ts";
import type { MethodOptions } from "../../options.ts";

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
