import { groupBy } from "../../shared/group-by.ts";
import { slotsOf } from "./bins.ts";
import type { BinModel, Blueprint, SheetModel, Slot, Bin, Cell, Strip } from "./bins.ts";
import { flawsIn, type Item, type Window, type Plate } from "./problem.ts";
import { minus, Programme, times, all, type Sum, type Term } from "./programme.ts";
import { stripsIn } from "./sheet-bins.ts";
import type { Flaw } from "../ihts/problem.ts";

/** The variables and constraints of either model. Each constraint bears the number of its formula in the thesis. */
export function formulate(blueprint: Blueprint, lp = new Programme()): BinModel {
  const { problem, windows, stacks, places } = blueprint;
  const copies = groupBy(stacks.flat(), (item) => item);
  const items = copies.map(([item]) => item);
  const sheets = windows.map((window, g) => sheetOf(lp, blueprint, window, items, `${g}`));
  const unitHeight = problem.plates[0].height;

  const paid = sheets.map(({ window, isUsed, strips }, g) => {
    const { width, height } = problem.plates[window.plate];
    const used = lp.continuous(`gamma_${g}`, width - window.from);
    lp.atMost("2_15", all(strips, "size"), used);
    if (g + 1 < sheets.length) {
      lp.atMost("2_15", times(width - window.from, sheets[g + 1].isUsed), used);
      lp.atMost("2_44", sheets[g + 1].isUsed, isUsed);
    }
    return times(height / unitHeight, used);
  });

  const slots = sheets.flatMap(slotsOf).filter(({ placements }) => placements.length > 0);
  const chosen = new Map<Item, Term[]>(items.map((item) => [item, []]));
  for (const { placements } of slots)
    for (const placement of placements) chosen.get(placement.item)!.push(placement.chosen);
  for (const { 0: item, length } of copies) {
    if (places === "all") lp.equal("2_21", chosen.get(item)!, length);
    else lp.atMost("2_21", chosen.get(item)!, length);
  }
  const filled = sheets.map(({ strips }) => all(strips, "isFilled"));
  if (places === "at-least-one") lp.atMost("some_item", 1, filled);
  stacks.forEach((stack, s) => keepOrder(lp, stack, slots, `s${s}`));

  const covered = items.map((item) => times(item.area / unitHeight, chosen.get(item)!));
  return { blueprint, programme: lp, sheets, paid, covered };
}

function sheetOf(lp: Programme, blueprint: Blueprint, window: Window, items: Item[], id: string): SheetModel {
  const { problem } = blueprint;
  const plate = problem.plates[window.plate];
  const flaws = flawsIn(problem, window);
  const strips = stripsIn(lp, blueprint, window, items, id);
  const isUsed = lp.binary(`p0_${id}`);
  for (const { isFilled } of strips) lp.atMost("2_10", isFilled, isUsed);

  const end: Sum = [window.from, all(strips, "size")];
  const hasRest = lp.binary(`e_${id}`);
  lp.atMost("2_16", times(plate.width, minus(1, hasRest)), end);
  lp.atMost("2_16", end, minus(plate.width, times(problem.limits.minWaste, hasRest)));
  if (window.to < plate.width) lp.atMost("window", end, window.to);
  flaws.forEach((flaw, f) => (flaw.whole ? coverDefect : avoidDefect)(lp, plate, strips, flaw, `f${f}`));
  return { window, isUsed, strips };
}

/** An item goes in a slot only once all those before it in its stack are in earlier slots. */
function keepOrder(lp: Programme, stack: readonly Item[], slots: readonly Slot[], name: string): void {
  const ranks = groupBy(stack, ({ part }) => part.sequence);
  if (ranks.length < 2) return;
  const rankOf = new Map(ranks.flatMap((rank, r) => rank.map((item) => [item, r] as const)));
  // The thesis's o: how many items of each rank the slots so far hold.
  let before: Sum[] = ranks.map(() => 0);
  for (const { id, placements } of slots) {
    const here = ranks.map((): Term[] => []);
    for (const { item, chosen } of placements) here[rankOf.get(item) ?? -1]?.push(chosen);
    before = ranks.map(({ length }, r) => {
      const made = lp.continuous(`o_${id}_${name}_${r}`, length);
      lp.equal("order", made, [before[r], here[r]]);
      if (r > 0) lp.atMost("2_33", times(ranks[r - 1].length, length === 1 ? made : here[r]), before[r - 1]);
      return made;
    });
  }
}

/** A defect that no cut may cross lies whole in one empty slot, or beyond the last strip. */
function coverDefect(lp: Programme, plate: Plate, strips: readonly Strip[], flaw: Flaw, name: string): void {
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
function avoidDefect(lp: Programme, plate: Plate, strips: readonly Strip[], flaw: Flaw, name: string): void {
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
