import type { Job } from "../../../core/job.ts";
import { offcutSheets } from "../../../core/offcut-sheets.ts";
import type { Layout } from "../../../core/plan.ts";
import { digest } from "../../storage/digest.ts";
import type { Offcut, StockList } from "../../storage/stock-list.ts";
import { bookingOf, numberIn, withBookingUndone, withOffcutsAdded, type NewOffcut } from "./stock-edits.ts";

const BOOKINGS_REMEMBERED = 200;

/** What cutting a plan does to the rack. */
export interface StockEffect {
  readonly planKey: string;
  readonly left: readonly NewOffcut[];
  /** The copies that are cut, by their sheet's `stock`. */
  readonly cut: ReadonlyMap<string, number>;
}

export function stockEffect(job: Job, layouts: readonly Layout[]): StockEffect {
  const thicknesses = new Map(job.materials.map(({ name, thickness }) => [name, thickness]));
  const left = offcutSheets(job, layouts).map(({ width, height, material, trim, defects, quantity }) => ({
    ...{ unit: job.unit, material, thickness: thicknesses.get(material) ?? null },
    ...{ width, height, quantity: quantity ?? 1, trim, defects },
  }));
  const stockOf = new Map(job.sheets.map(({ id, stock }) => [id, stock]));
  const cut = new Map<string, number>();
  for (const { sheet, count } of layouts) {
    const stock = stockOf.get(sheet);
    if (stock) cut.set(stock, (cut.get(stock) ?? 0) + count);
  }
  const order = job.parts.map(({ width, height, quantity }) => [width, height, quantity]);
  const planKey = digest(JSON.stringify([order, left, [...cut]]));
  return { planKey, left: left.map((offcut) => ({ ...offcut, source: job.name })), cut };
}

/** The listed offcuts that the plan cuts, each with the quantity cut. */
export function takenBy(list: StockList, { cut }: StockEffect): Offcut[] {
  const counts = new Map([...cut].map(([stock, count]) => [numberIn(list, stock), count]));
  return list.offcuts.flatMap((offcut) => {
    const quantity = Math.min(offcut.quantity, counts.get(offcut.number) ?? 0);
    return quantity > 0 ? [{ ...offcut, quantity }] : [];
  });
}

/** A job has one booking, so that of a new plan takes the place of the one before. */
export function withPlanKept(current: StockList, jobId: string, effect: StockEffect): StockList {
  if (bookingOf(current, jobId)?.planKey === effect.planKey) return current;
  const list = withBookingUndone(current, jobId);
  const taken = takenBy(list, effect);
  const counts = new Map(taken.map(({ number, quantity }) => [number, quantity]));
  const offcuts = list.offcuts.flatMap((offcut) => {
    const quantity = offcut.quantity - (counts.get(offcut.number) ?? 0);
    return quantity > 0 ? [{ ...offcut, quantity }] : [];
  });
  const added = effect.left.map((_, index) => list.nextNumber + index);
  const keepings = [...list.keepings, { jobId, planKey: effect.planKey, added, taken }].slice(-BOOKINGS_REMEMBERED);
  return withOffcutsAdded({ ...list, offcuts, keepings }, effect.left);
}
