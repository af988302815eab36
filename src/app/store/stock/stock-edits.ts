import { digest } from "../../storage/digest.ts";
import { randomId } from "../../storage/random-id.ts";
import type { Offcut, StockList } from "../../storage/stock-list.ts";
import { timeOfChange, withEntries } from "./entries.ts";
import { countOf, ledgerOf } from "./ledger.ts";

export const MOST_OFFCUTS = 5_000;

export type Shape = Pick<Offcut, "unit" | "material" | "thickness" | "width" | "height" | "trim" | "defects">;

/** Its `quantity` is what lies on the rack. */
export type NewOffcut = Shape & Pick<Offcut, "quantity" | "source"> & Partial<Pick<Offcut, "id" | "pieces">>;

export function shapeText({ unit, material, thickness, width, height, trim, defects }: Shape): string {
  const marks = defects.map((defect) => [defect.x, defect.y, defect.width, defect.height]);
  const edges = trim && [trim.left, trim.right, trim.bottom, trim.top];
  return JSON.stringify([unit, material, thickness, width, height, edges, marks]);
}

export function withOffcutsAdded(list: StockList, added: readonly NewOffcut[]): StockList {
  const fresh = { listedAt: timeOfChange(list), revision: "0", status: "listed", awaitedFrom: null } as const;
  const offcuts = added.map(({ id = randomId().slice(0, 12), pieces = [], ...offcut }, index) => ({
    ...{ ...offcut, ...fresh, id, pieces },
    number: list.nextNumber + index,
  }));
  return withEntries(list, { offcuts });
}

export function withOffcutChanged(list: StockList, id: string, changes: Partial<Offcut>): StockList {
  return withEntries(list, { offcuts: [{ ...ledgerOf(list).offcut(id)!, ...changes }] });
}

/** What differs once the offcut, `shown` in some unit, has this shape, with so many on the rack. */
export function changesFor(
  list: StockList,
  id: string,
  { shown, shape }: Record<"shown" | "shape", Shape>,
  onRack: number,
): Partial<Offcut> {
  const ledger = ledgerOf(list);
  const isReshaped = shapeText(shape) !== shapeText(shown);
  return {
    ...(isReshaped && { ...shape, revision: digest(shapeText(shape)) }),
    ...(onRack !== ledger.onRack(id) && { quantity: onRack + countOf(ledger.cutsOf(id)) }),
  };
}

/** Frees what a job has reserved: all of it, or its share of one lot. */
export function withReleased(list: StockList, jobId: string, name?: string): StockList {
  const ledger = ledgerOf(list);
  const reservation = list.reservations.find(({ id }) => id === jobId);
  const claims = reservation?.claims.filter(({ of }) => name && ledger.lotOf(of) !== ledger.lotOf(name)) ?? [];
  if (!reservation || claims.length === reservation.claims.length) return list;
  return withEntries(list, { reservations: [{ ...reservation, claims }] });
}
