import { slotsOf } from "./bins.ts";
import type { Bin, Blueprint, Cell, Nest, Placement, Row, Slot, Strip } from "./bins.ts";
import { fitsIn, flawsIn, type Item, type Shape, type Window } from "./problem.ts";
import { minus, times, all, type Programme, type Sum, type Term } from "./programme.ts";

function weighted(placements: readonly Placement[], weight: (shape: Shape) => number): Sum {
  return placements.map(({ shape, chosen }) => times(weight(shape), chosen));
}

/** The nested virtual bins of one window, with the constraints on their sizes, their order and their items' fit. */
export function stripsIn(lp: Programme, blueprint: Blueprint, window: Window, items: Item[], id: string): Strip[] {
  const { problem, counts, levels, mergesStrips, stacks } = blueprint;
  const { minStrip, maxStrip, minRow, minWaste } = problem.limits;
  const { rules } = problem.model.job;
  const extraCut = rules.stages === 3 ? rules.extraCut : "split";
  const [{ from, to }, { height }] = [window, problem.plates[window.plate]];
  const widestStrip = mergesStrips ? Math.min(to - from, maxStrip) : to - from;
  const ways = items.flatMap((item, i) =>
    item.shapes
      .filter(fitsIn(problem, window))
      .map((shape) => ({ item, shape, name: `i${i}${shape.rotated ? "r" : ""}` })),
  );
  /** The least size of a bin that is real and empty. */
  const least = Math.max(1, minWaste);
  /** Whether an item is thinner than waste may be, so that the waste beside it could be too. */
  const hasThinItem = ways.some(({ shape }) => Math.min(shape.width, shape.height) < minWaste);
  const isFlawed = flawsIn(problem, window).length > 0;
  /** With no defect and no order among the items, bins may as well come largest first. */
  const isSorted = !isFlawed && stacks.every((stack) => stack[0].part.sequence === stack.at(-1)!.part.sequence);

  function stripsOf(sheet: string): Strip[] {
    const strips = series<Row>("w1", sheet, counts[0], from, widestStrip, (strip) => rowsOf(strip));
    strips.forEach((strip, l) => {
      const { size, isFilled, isReal } = strip;
      tie(strip, widestStrip, "2_11", "2_22");
      lp.atMost("2_22", times(minStrip, isFilled), size);
      if (widestStrip > maxStrip) lp.atMost("2_22", size, minus(widestStrip, times(widestStrip - maxStrip, isFilled)));
      if (mergesStrips) lp.atMost("2_41", isReal, [isFilled, strips[l + 1]?.isFilled ?? 0]);
      const placements = slotsOf({ strips: [strip] }).flatMap((slot) => slot.placements);
      const leastWidth = weighted(placements, (shape) => (shape.width * shape.height) / height);
      lp.atMost("2_80", leastWidth, size);
    });
    order(strips, "2_35", "2_36");
    return strips;
  }

  function rowsOf(strip: Bin): Row[] {
    const rows = series<Cell>("h2", strip.id, counts[1], 0, height, (row) => cellsOf(strip, row));
    lp.equal("2_17", all(rows, "size"), height);
    for (const row of rows) {
      tie(row, height, "2_12", "2_23");
      lp.atMost("2_63", times(minRow, row.isFilled), row.size);
      widenWaste(minus(row.isReal, row.isFilled), strip);
    }
    order(rows, "2_37", "2_38", "2_42");
    return rows;
  }

  function cellsOf(strip: Bin, row: Bin): Cell[] {
    const cells = series<Slot>("w3", row.id, counts[2], strip.start, widestStrip, (cell) =>
      levels === 3 ? itemBetweenWaste(row, cell) : twoSlots(row, cell),
    );
    lp.equal("2_18", all(cells, "size"), strip.size);
    for (const cell of cells) {
      tie(cell, widestStrip, "2_13", "2_24");
      widenWaste(minus(cell.isReal, cell.isFilled), row);
    }
    order(cells, "2_39", "2_40", "2_43");
    return cells;
  }

  /** The complete model's cell: one item, with waste below it or above it. An empty cell is all upper waste. */
  function itemBetweenWaste(row: Bin, cell: Bin): Slot[] {
    const placements = placementsIn(cell, cell, "2_19");
    // Only a defect can make it worth lifting an item.
    const wastes = (isFlawed ? ["below", "above"] : ["above"]).map((side) => {
      const id = `${cell.id}_${side}`;
      const [size, isReal] = [lp.continuous(`h4_${id}`, height), lp.binary(`t4_${id}`)];
      lp.atMost("2_25", times(least, isReal), size);
      lp.atMost("2_25", size, times(height, side === "above" ? [isReal, minus(1, cell.isFilled)] : isReal));
      widenWaste(isReal, cell);
      return { id, size, isReal, isFilled: 0, placements: [] };
    });
    lp.atMost("2_26", all(wastes, "isReal"), extraCut === "none" ? 0 : cell.isFilled);
    const item = { ...cell, size: weighted(placements, (shape) => shape.height), placements };
    const [below, above] = [wastes.slice(0, -1), wastes.at(-1)!];
    lp.equal("2_20", [all(wastes, "size"), item.size], row.size);
    return [
      ...below.map((waste) => ({ ...waste, start: row.start })),
      { ...item, start: [row.start, all(below, "size")] },
      { ...above, start: minus([row.start, row.size], above.size) },
    ];
  }

  /** The iterative model's cell: two bins of the fourth level, as one cut makes. An empty cell is all in the lower. */
  function twoSlots(row: Bin, cell: Bin): Slot[] {
    const isSplit = lp.binary(`t4_${cell.id}`);
    const lowerSize = lp.continuous(`h4_${cell.id}_0`, height);
    const slots = [0, 1].map((k): Slot => {
      const id = `${cell.id}_${k}`;
      const size = k === 0 ? lowerSize : lp.continuous(`h4_${id}`, height);
      const bin = { id, size, start: k === 0 ? row.start : [row.start, lowerSize], isFilled: lp.binary(`p4_${id}`) };
      const placements = placementsIn(bin, cell, "2_60");
      const itemHeight = weighted(placements, (shape) => shape.height);
      const isWaste = minus(k === 0 ? cell.isFilled : isSplit, bin.isFilled);
      lp.atMost("2_61", size, [itemHeight, times(height, minus(k === 0 ? 1 : isSplit, bin.isFilled))]);
      lp.atMost("2_64", [itemHeight, times(least, isWaste)], size);
      widenWaste(isWaste, cell);
      return { ...bin, placements };
    });
    const [lower, upper] = slots;
    lp.equal("2_59", [lower.size, upper.size], row.size);
    lp.atMost("2_65", isSplit, extraCut === "none" ? 0 : cell.isFilled);
    lp.atMost("2_75", upper.isFilled, isSplit);
    if (extraCut === "trim") lp.atMost("extra_cut", [lower.isFilled, upper.isFilled], 1);
    if (isSorted) lp.atMost("2_76", upper.size, lower.size);
    // Not in the thesis: only a defect can make it worth lifting an item. With 2-76 this would bar a low item.
    else if (!isFlawed) lp.atMost("lower_first", upper.isFilled, lower.isFilled);
    return slots;
  }

  /** At most one item goes in the slot, and the cell is then just as wide. */
  function placementsIn(slot: Bin, cell: Bin, formula: string): Placement[] {
    const placements = ways.map(({ name, ...way }) => ({ ...way, chosen: lp.binary(`p_${slot.id}_${name}`) }));
    const itemWidth = weighted(placements, (shape) => shape.width);
    lp.equal("2_14", all(placements, "chosen"), slot.isFilled);
    lp.atMost(formula, itemWidth, cell.size);
    lp.atMost(formula, cell.size, [itemWidth, times(widestStrip, minus(1, slot.isFilled))]);
    return placements;
  }

  /** Bins that follow one another. `name` is their size's, such as "w1", and ends in their level. */
  function series<Inner>(
    name: string,
    outer: string,
    count: number,
    origin: Sum,
    most: number,
    fill: (bin: Bin) => Inner[],
  ): Nest<Inner>[] {
    const sizes: Term[] = [];
    return Array.from({ length: count }, (_, index) => {
      const id = `${outer}_${index}`;
      const size = lp.continuous(`${name}_${id}`, most);
      const bin = { id, start: [origin, ...sizes], size, isFilled: lp.binary(`p${name[1]}_${id}`) };
      sizes.push(size);
      return { ...bin, isReal: lp.binary(`t${name[1]}_${id}`), inner: fill(bin) };
    });
  }

  /** A bin is filled if one inside it is. One that is not real has no size, and waste has its least size. */
  function tie({ size, isFilled, isReal, inner }: Nest<Bin>, most: number, filling: string, sizing: string): void {
    for (const bin of inner) if (bin.isFilled !== 0) lp.atMost(filling, bin.isFilled, isFilled);
    lp.atMost(filling, isFilled, all(inner, "isFilled"));
    lp.atMost(sizing, isFilled, isReal);
    lp.atMost(sizing, times(least, minus(isReal, isFilled)), size);
    lp.atMost(sizing, size, times(most, isReal));
  }

  /** Waste has its least size along its cuts too, which is the size of the filled bin around it. */
  function widenWaste(isWaste: Sum, outer: Bin): void {
    if (hasThinItem) lp.atMost("least_waste", times(least, [isWaste, outer.isFilled, -1]), outer.size);
  }

  /** Real bins come first, and no two empty ones are neighbours. */
  function order(bins: readonly Nest<unknown>[], realFirst: string, largeFirst: string, merged?: string): void {
    for (let index = 1; index < bins.length; index++) {
      const [before, bin] = [bins[index - 1], bins[index]];
      lp.atMost(realFirst, bin.isReal, before.isReal);
      if (isSorted) lp.atMost(largeFirst, bin.size, before.size);
      if (merged) lp.atMost(merged, bin.isReal, [before.isFilled, bin.isFilled]);
    }
  }

  return stripsOf(id);
}
