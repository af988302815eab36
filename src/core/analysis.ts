import type { Goal } from "./job.ts";
import type { Unit } from "./length.ts";
import type { Message } from "./message.ts";

/*
 * A job in figures, as `sheetwise analyze` writes it. Lengths are in the job's unit and areas in its square.
 * Parts count at their cut size. A count or an area is null where a quantity has no limit.
 */

export interface PartTotals {
  readonly types: number;
  readonly pieces: number | null;
  readonly area: number | null;
}

export interface SizeFigures extends PartTotals {
  readonly width: number;
  readonly height: number;
}

export interface StackFigures extends PartTotals {
  readonly stack: string;
  /** The most pieces of one size that follow each other. */
  readonly longestRun: number | null;
}

export interface SheetFigures {
  readonly id: string;
  readonly material: string;
  readonly width: number;
  readonly height: number;
  readonly quantity: number | null;
  /** On one copy, after trimming. */
  readonly defects: number;
  /** Where defects overlap, the area counts once. */
  readonly defectArea: number;
}

/** On the fewest sheets that hold every part. Null where none is known. */
export interface SheetBounds {
  /** No valid plan uses fewer. */
  readonly lower: number | null;
  /** A plan that has passed the checker uses this many. */
  readonly upper: number | null;
}

export interface MaterialBounds extends SheetBounds {
  /** The parts' area over that of the largest sheet, rounded up: a lower bound too, and never above `lower`. */
  readonly byArea: number | null;
  /** With the parts in one row along the foot of each sheet. It ignores defects, so it is no bound. */
  readonly rowEstimate: number | null;
  /** Why a bound is missing. */
  readonly note: Message | null;
}

export interface MaterialFigures extends PartTotals, MaterialBounds {
  readonly material: string;
  readonly sheetsAvailable: number | null;
}

export interface JobFigures {
  readonly name: string;
  readonly unit: Unit;
  readonly goal: Goal;
  readonly parts: PartTotals;
  readonly stock: { readonly listed: number; readonly available: number | null; readonly area: number | null };
  /** Of one copy of each listed sheet. */
  readonly defects: { readonly count: number; readonly area: number };
  readonly sheets: readonly SheetFigures[];
  readonly stacks: readonly StackFigures[];
  /** The most numerous first, as are `defectSizes`. */
  readonly partSizes: readonly SizeFigures[];
  readonly defectSizes: readonly { readonly width: number; readonly height: number; readonly count: number }[];
}

export interface Analysis extends JobFigures {
  /** The sums over the materials. */
  readonly bounds: SheetBounds;
  readonly materials: readonly MaterialFigures[];
}
