// What the entries of the stock list come to. A *name* here is an offcut's id or a loose piece's key. A piece that is
// booked is one of its offcut, so both names lead to one *lot*; any other piece is a lot of its own.

import { onceFor } from "../../../core/once-for.ts";
import { Tally } from "../../../core/remainder.ts";
import type { Offcut, OffcutCut, Reservation, StockList } from "../../storage/stock-list.ts";

/** A job's share of one lot. */
export interface Hold {
  readonly reservation: Reservation;
  readonly count: number;
}

export function isOffTheRack({ status }: OffcutCut): boolean {
  return status !== "unticked" && status !== "put-back";
}

function addTo<Value>(lists: Map<string, Value[]>, key: string, value: Value): void {
  if (lists.has(key)) lists.get(key)!.push(value);
  else lists.set(key, [value]);
}

export class Ledger {
  private readonly offcuts = new Map<string, Offcut>();
  private readonly labels = new Map<string, string>();
  private readonly cuts = new Map<string, OffcutCut[]>();
  private readonly cutNames = new Set<string>();
  private readonly holds = new Map<string, Hold[]>();

  constructor({ offcuts, cuts, reservations }: StockList) {
    const bearers = new Tally();
    for (const offcut of offcuts) {
      const { id, status, pieces } = offcut;
      for (const name of status === "unbooked" ? [id] : [id, ...pieces]) this.offcuts.set(name, offcut);
      const label = `R${offcut.number}`;
      this.labels.set(id, bearers.has(label) ? label + (10 + bearers.of(label)).toString(36) : label);
      bearers.add(label);
    }
    for (const cut of cuts.filter((each) => isOffTheRack(each) && each.count > 0)) {
      addTo(this.cuts, this.lotOf(cut.of), cut);
      this.cutNames.add(cut.of);
    }
    // Two tabs may claim one offcut in the same moment. The first has it.
    for (const reservation of reservations.toSorted((a, b) => a.changedAt - b.changedAt || (a.id < b.id ? -1 : 1))) {
      for (const claim of reservation.claims) {
        const count = Math.min(claim.count, this.free(claim.of));
        if (count > 0) addTo(this.holds, this.lotOf(claim.of), { reservation, count });
      }
    }
  }

  offcut(name: string): Offcut | undefined {
    return this.offcuts.get(name);
  }

  lotOf(name: string): string {
    return this.offcuts.get(name)?.id ?? name;
  }

  /** Such as R12. Where lists that were kept apart have met, a second offcut with that number is R12b. */
  label({ id }: Pick<Offcut, "id">): string {
    return this.labels.get(id)!;
  }

  cutsOf(name: string): readonly OffcutCut[] {
    return this.cuts.get(this.lotOf(name)) ?? [];
  }

  /** Whether this very piece was cut, and not just one of its lot. */
  isCut(piece: string): boolean {
    return this.cutNames.has(piece);
  }

  holdsOn(name: string): readonly Hold[] {
    return this.holds.get(this.lotOf(name)) ?? [];
  }

  /** Free or reserved. */
  onRack(name: string): number {
    const offcut = this.offcuts.get(name);
    const booked = !offcut ? 1 : offcut.status === "listed" ? offcut.quantity : 0;
    return Math.max(0, booked - countOf(this.cutsOf(name)));
  }

  free(name: string): number {
    return this.onRack(name) - countOf(this.holdsOn(name));
  }
}

export const ledgerOf = onceFor((list: StockList) => new Ledger(list));

export function countOf(entries: readonly { readonly count: number }[]): number {
  return entries.reduce((sum, { count }) => sum + count, 0);
}

/** The offcuts of which some are free or reserved. */
export const rackOf = onceFor((list: StockList) => list.offcuts.filter(({ id }) => ledgerOf(list).onRack(id) > 0));

export function piecesOnRack(list: StockList): number {
  return rackOf(list).reduce((sum, { id }) => sum + ledgerOf(list).onRack(id), 0);
}
