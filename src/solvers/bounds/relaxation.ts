import { fitsIn, type Pair } from "../model/kerfless.ts";
import { kindsOf, type Kind, type Kinds } from "../model/kinds.ts";
import type { Problem, Stock } from "../model/problem.ts";
import { clearArea, clearRooms, withoutBands } from "./defects.ts";
import { Sums } from "./sums.ts";

/**
 * A problem with every rule dropped but the sizes, so that each of its plans is a plan here too.
 * A stock's `size` is cut down to what parts can reach, and its `area` to what defects leave.
 */
export interface Relaxation extends Kinds {
  readonly stocks: readonly RelaxedStock[];
  readonly sums: readonly [Sums, Sums];
  /** The least size that holds every stock. */
  readonly envelope: Pair;
}

export interface RelaxedStock extends Stock {
  /** Every part on the sheet fits one of these, clear of the defects. */
  readonly rooms: readonly Pair[];
}

export function relaxationOf(problem: Problem): Relaxation {
  const longest = envelopeOf(problem.stock);
  const least = problem.parts
    .flatMap(({ ways }) => ways)
    .reduce<Pair>(([x, y], { size }) => [Math.min(x, size[0]), Math.min(y, size[1])], longest);
  const clear = problem.stock.map((stock): RelaxedStock => {
    return { ...stock, size: withoutBands(stock, least), area: clearArea(stock), rooms: clearRooms(stock, least) };
  });
  // Every kind that is left has a sheet to go on, so that its weights are finite.
  const parts = problem.parts.map((type) => ({
    ...type,
    ways: type.ways.filter(({ size }) => clear.some((stock) => hasRoom(stock, size))),
  }));
  const kinds = kindsOf({ ...problem, parts }, clear);
  const sums = [new Sums(kinds, 0, longest[0]), new Sums(kinds, 1, longest[1])] as const;
  const stocks = clear.map((stock): RelaxedStock => {
    const size: Pair = [sums[0].atMost(stock.size[0]), sums[1].atMost(stock.size[1])];
    return { ...stock, size, area: Math.min(stock.area, size[0] * size[1]) };
  });
  return { problem, kinds, stocks, sums, envelope: envelopeOf(stocks) };
}

export function mayHold(stock: RelaxedStock, { poses }: Kind): boolean {
  return poses.some(({ size }) => hasRoom(stock, size));
}

function hasRoom({ size, area, rooms }: RelaxedStock, part: Pair): boolean {
  return fitsIn(part, size) && part[0] * part[1] <= area && rooms.some((room) => fitsIn(part, room));
}

function envelopeOf(stocks: readonly Stock[]): Pair {
  return [Math.max(0, ...stocks.map(({ size }) => size[0])), Math.max(0, ...stocks.map(({ size }) => size[1]))];
}
