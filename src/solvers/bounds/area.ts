import { partValue, sheetCost, type Job, type Part } from "../../core/job.ts";
import { kerflessSheet, waysOf } from "../shared/kerfless.ts";

/** What area alone proves of a job of one material: a limit on its value from above, or on its cost from below. */
export function areaBound(job: Job): number {
  const { rules } = job;
  const stock = job.sheets
    .map((sheet) => ({ sheet, size: kerflessSheet(sheet, rules).size }))
    .filter(({ sheet, size }) => sheet.quantity !== 0 && size[0] > 0)
    .map(({ sheet, size }) => ({
      size,
      area: size[0] * size[1],
      cost: sheetCost(sheet),
      copies: sheet.quantity ?? Infinity,
    }));
  const areaOf = (part: Part): number => waysOf(part, rules.kerf)[0].size.reduce((a, b) => a * b);
  const fits = (part: Part): boolean =>
    waysOf(part, rules.kerf).some((way) => stock.some(({ size }) => way.size[0] <= size[0] && way.size[1] <= size[1]));
  const wanted = job.parts
    .filter(fits)
    .map((part) => ({ area: areaOf(part), cost: partValue(part), copies: part.quantity ?? Infinity }));
  const areaOfAll = (lots: readonly Lot[]): number => lots.reduce((sum, { area, copies }) => sum + area * copies, 0);
  if (job.goal === "most-value")
    return fill(
      wanted.sort((a, b) => byRate(b, a)),
      areaOfAll(stock),
    );

  const least = fill(stock.toSorted(byRate), areaOfAll(wanted));
  const [{ cost } = { cost: 0 }] = stock;
  return cost > 0 && stock.every((lot) => lot.cost === cost) ? cost * Math.ceil(least / cost - 1e-9) : least;
}

interface Lot {
  readonly area: number;
  readonly cost: number;
  readonly copies: number;
}

function byRate(a: Lot, b: Lot): number {
  return a.cost / a.area - b.cost / b.area;
}

/** The cost of covering an area with lots in this order, the last of them in part. */
function fill(lots: readonly Lot[], area: number): number {
  let total = 0;
  let left = area;
  for (const lot of lots) {
    if (lot.copies * lot.area >= left * (1 - 1e-12)) return total + (left / lot.area) * lot.cost;
    total += lot.copies * lot.cost;
    left -= lot.copies * lot.area;
  }
  return total;
}
