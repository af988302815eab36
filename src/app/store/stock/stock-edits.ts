import type { Booking, Offcut, StockList } from "../../storage/stock-list.ts";

export const MOST_OFFCUTS = 5_000;

export type NewOffcut = Omit<Offcut, "number" | "revision">;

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

export function bookingOf(list: StockList, jobId: string): Booking | undefined {
  return list.keepings.find((booking) => booking.jobId === jobId);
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
