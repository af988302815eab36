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
  const whole = problem.stock.map((stock) => ({ ...stock, area: clearArea(stock) }));
  const kinds = kindsOf(problem, whole).filter(({ demand }) => demand > 0);
  const longest = envelopeOf(whole);
  const sums = [new Sums(kinds, 0, longest[0]), new Sums(kinds, 1, longest[1])] as const;
  const least = kinds
    .flatMap(({ poses }) => poses)
    .reduce<Pair>(([x, y], { size }) => [Math.min(x, size[0]), Math.min(y, size[1])], longest);
  const stocks = whole.map((stock): RelaxedStock => {
    const [width, height] = withoutBands(stock, least);
    const size: Pair = [sums[0].atMost(width), sums[1].atMost(height)];
    return { ...stock, size, area: Math.min(stock.area, size[0] * size[1]), rooms: clearRooms(stock, least) };
  });
  return { problem, kinds, stocks, sums, envelope: envelopeOf(stocks) };
}

export function mayHold({ rooms }: RelaxedStock, { poses }: Kind): boolean {
  return poses.some(({ size }) => rooms.some((room) => fitsIn(size, room)));
}

function envelopeOf(stocks: readonly Stock[]): Pair {
  return [Math.max(0, ...stocks.map(({ size }) => size[0])), Math.max(0, ...stocks.map(({ size }) => size[1]))];
}
