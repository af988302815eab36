import { groupBy } from "../../shared/group-by.ts";
import { slotsOf, type BinModel, type Blueprint, type SheetModel, type Slot } from "./bins.ts";
import { avoidDefect, coverDefect, flawsIn } from "./defects.ts";
import type { Item, Window } from "./problem.ts";
import { minus, Programme, times, all, type Sum, type Term } from "./programme.ts";
import { SheetBins } from "./sheet-bins.ts";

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

function sheetOf(lp: Programme, blueprint: Blueprint, window: Window, items: readonly Item[], id: string): SheetModel {
  const { problem } = blueprint;
  const plate = problem.plates[window.plate];
  const flaws = flawsIn(problem, window);
  const strips = new SheetBins(lp, blueprint, window, items, flaws.length > 0).strips(id);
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
