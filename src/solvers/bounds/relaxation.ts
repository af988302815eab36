import { sheetCost, type Job } from "../../core/job.ts";
import { kindsOf, type Kind } from "../engines/patterns/order.ts";
import { kerflessSheet, meets, type Box, type Pair } from "../model/kerfless.ts";
import type { Stock } from "../model/stock.ts";
import { Sums } from "./sums.ts";

/**
 * A job of one material with every rule dropped but the sizes, so that each of its plans is a plan here too.
 * A stock's `size` is cut down to what parts can reach, and its `area` to what defects leave.
 */
export interface Relaxation {
  readonly job: Job;
  readonly kinds: readonly Kind[];
  /** In the job's order. */
  readonly stocks: readonly Stock[];
  readonly sums: readonly [Sums, Sums];
  /** The least size that holds every stock. */
  readonly envelope: Pair;
}

const DEFECTS_COUNTED = 24;

export function relaxationOf(job: Job): Relaxation {
  const { rules } = job;
  const listed = job.sheets.filter(({ quantity }) => quantity !== 0);
  const endless = rules.sheetsInOrder ? listed.findIndex(({ quantity }) => quantity === null) : -1;
  const whole = (endless < 0 ? listed : listed.slice(0, endless + 1)).map((sheet): Stock => {
    const { size, blockers } = kerflessSheet(sheet, rules);
    const area = size[0] * size[1];
    // The margin covers the rounding of a difference between large products.
    const clear = blockers.length > 0 ? area * (1 + 1e-14) - leastAreaOf(blockers) : area;
    return { sheet, size, area: clear, cost: sheetCost(sheet), copies: sheet.quantity ?? Infinity };
  });
  const kinds = kindsOf(job, whole).filter(({ demand }) => demand > 0);
  const longest = envelopeOf(whole);
  const sums = [new Sums(kinds, 0, longest[0]), new Sums(kinds, 1, longest[1])] as const;
  const stocks = whole.map((stock): Stock => {
    const size: Pair = [sums[0].atMost(stock.size[0]), sums[1].atMost(stock.size[1])];
    return { ...stock, size, area: Math.min(stock.area, size[0] * size[1]) };
  });
  return { job, kinds, stocks, sums, envelope: envelopeOf(stocks) };
}

function envelopeOf(stocks: readonly Stock[]): Pair {
  return [Math.max(0, ...stocks.map(({ size }) => size[0])), Math.max(0, ...stocks.map(({ size }) => size[1]))];
}

/** The area of some large boxes that do not overlap. */
function leastAreaOf(boxes: readonly Box[]): number {
  const areaOf = ({ low, high }: Box): number => Math.max(0, high[0] - low[0]) * Math.max(0, high[1] - low[1]);
  const apart: Box[] = [];
  for (const box of boxes.toSorted((a, b) => areaOf(b) - areaOf(a)).slice(0, DEFECTS_COUNTED)) {
    if (!apart.some((other) => meets(box, other))) apart.push(box);
  }
  return apart.reduce((sum, box) => sum + areaOf(box), 0);
}
