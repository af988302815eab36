import type { Job } from "../../../core/job.ts";
import { offcutSheets } from "../../../core/offcut-sheets.ts";
import type { Layout } from "../../../core/plan.ts";
import { digest } from "../../storage/digest.ts";
import type { Booking, Offcut, StockList } from "../../storage/stock-list.ts";

export const MOST_OFFCUTS = 5_000;
const BOOKINGS_REMEMBERED = 200;

export type NewOffcut = Omit<Offcut, "number" | "revision">;

/** What cutting a plan does to the rack. */
export interface StockEffect {
  readonly planKey: string;
  readonly left: readonly NewOffcut[];
  /** The copies that are cut, by their sheet's `stock`. */
  readonly cut: ReadonlyMap<string, number>;
}

export function offcutLabel({ number }: Offcut): string {
  return `R${number}`;
}

/** A sheet's `stock`. */
export function stockId(list: StockList, { number, revision }: Offcut): string {
  return `${list.id}/${number}/${revision}`;
}

/** Null for a sheet that is not from this list. */
export function numberIn(list: StockList, stock: string | null): number | null {
  return stock?.startsWith(`${list.id}/`) ? Number(stock.split("/")[1]) : null;
}

export function pieceCount(offcuts: readonly Pick<Offcut, "quantity">[]): number {
  return offcuts.reduce((sum, { quantity }) => sum + quantity, 0);
}

export function withOffcutsAdded(list: StockList, added: readonly NewOffcut[]): StockList {
  const numbered = added.map((offcut, index) => ({ ...offcut, number: list.nextNumber + index, revision: 0 }));
  return { ...list, nextNumber: list.nextNumber + added.length, offcuts: [...list.offcuts, ...numbered] };
}

/** Replaces the offcut of the same number, or puts it back. */
export function withOffcut(list: StockList, offcut: Offcut): StockList {
  const before = list.offcuts.find(({ number }) => number === offcut.number);
  const revised = before ? { ...offcut, revision: before.revision + 1 } : offcut;
  const others = list.offcuts.filter((each) => each !== before);
  return { ...list, offcuts: [...others, revised].sort((a, b) => a.number - b.number) };
}

export function withoutOffcut(list: StockList, number: number): StockList {
  return { ...list, offcuts: list.offcuts.filter((offcut) => offcut.number !== number) };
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

export function bookingOf(list: StockList, jobId: string): Booking | undefined {
  return list.keepings.find((booking) => booking.jobId === jobId);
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

export function withBookingUndone(list: StockList, jobId: string): StockList {
  const booking = bookingOf(list, jobId);
  if (!booking) return list;
  const offcuts = new Map(list.offcuts.map((offcut) => [offcut.number, offcut]));
  for (const number of booking.added) offcuts.delete(number);
  for (const taken of booking.taken) {
    const rest = offcuts.get(taken.number);
    offcuts.set(taken.number, rest ? { ...rest, quantity: rest.quantity + taken.quantity } : taken);
  }
  return { ...withBookingSettled(list, jobId), offcuts: [...offcuts.values()].sort((a, b) => a.number - b.number) };
}

/** The plan was cut for good: what it did to the list stays, and the job starts afresh from there. */
export function withBookingSettled(list: StockList, jobId: string): StockList {
  return { ...list, keepings: list.keepings.filter((booking) => booking.jobId !== jobId) };
}
