import type { Flaw } from "../ihts/problem.ts";
import type { Bin, Cell, Strip } from "./bins.ts";
import type { Plate, Problem, Window } from "./problem.ts";
import { minus, times, type Programme, type Sum } from "./programme.ts";

/** The defects that a strip of the window can meet. */
export function flawsIn({ plates }: Problem, { plate, from, to }: Window): Flaw[] {
  return plates[plate].flaws.filter(({ left, right }) => left < to && right > from);
}

/** A defect that no cut may cross lies whole in one empty slot, or beyond the last strip. */
export function coverDefect(lp: Programme, plate: Plate, strips: readonly Strip[], flaw: Flaw, name: string): void {
  const { width, height } = plate;
  const spans = ({ start, size }: Bin, low: number, high: number, most: number, holds: Sum): Sum => {
    lp.atMost("2_68", start, minus(most, times(most - low, holds)));
    lp.atMost("2_68", times(high, holds), [start, size]);
    return holds;
  };
  const coversIn = (cell: Cell): Sum => {
    // The complete model's item is a slot that has a size only when it is filled.
    const slots = cell.inner.filter(({ id }) => id !== cell.id);
    const inCell = slots.map((slot) => {
      const holds = lp.binary(`c_${slot.id}_${name}`);
      if (slot.placements.length > 0) lp.atMost("2_66", [holds, slot.isFilled], 1);
      spans(slot, flaw.bottom, flaw.top, height, holds);
      return holds;
    });
    lp.atMost("2_70", inCell, cell.isReal);
    return spans(cell, flaw.left, flaw.right, width, inCell);
  };
  // That the row and the strip span the defect too is implied, but saying so shortens the search.
  const covers = strips.map((strip) => {
    const inRows = strip.inner.map((row) => spans(row, flaw.bottom, flaw.top, height, row.inner.map(coversIn)));
    return spans(strip, flaw.left, flaw.right, width, inRows);
  });
  const last = strips[strips.length - 1];
  const isBeyond = lp.binary(`c_${last.id}_rest_${name}`);
  lp.atMost("2_69", [last.start, last.size], minus(width, times(width - flaw.left, isBeyond)));
  lp.equal("2_67", [isBeyond, covers], 1);
}

/** Of a defect that may be cut, each item lies to the right, to the left, above or below. */
export function avoidDefect(lp: Programme, plate: Plate, strips: readonly Strip[], flaw: Flaw, name: string): void {
  const { width, height } = plate;
  for (const cell of strips.flatMap((strip) => strip.inner.flatMap((row) => row.inner))) {
    for (const slot of cell.inner.filter(({ placements }) => placements.length > 0)) {
      const sides = [1, 2, 3, 4].map((side) => lp.binary(`s${side}_${slot.id}_${name}`));
      const [right, left, above, below] = sides;
      lp.atMost("2_27", slot.isFilled, sides);
      lp.atMost("2_29", times(flaw.right, right), cell.start);
      lp.atMost("2_30", [cell.start, cell.size], minus(width, times(width - flaw.left, left)));
      lp.atMost("2_31", times(flaw.top, above), slot.start);
      lp.atMost("2_32", [slot.start, slot.size], minus(height, times(height - flaw.bottom, below)));
    }
  }
}
