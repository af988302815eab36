import { leavesIn } from "../../../core/cut-tree/tree.ts";
import { sheetsTaken } from "../../../core/remainder.ts";
import type { JobDocument } from "../../storage/document.ts";
import type { Offcut, StockList } from "../../storage/stock-list.ts";
import { continuationOf } from "../saw/cut-facts.ts";
import { hasPlanToCut } from "../saw/saw-slice.ts";
import type { State } from "../state.ts";
import { offcutsBooked, piecesToBook, withPiecesBooked, withUnbooked } from "./booking-in.ts";
import { labelsCut } from "./booking-out.ts";
import { ledgerOf } from "./ledger.ts";
import { linkOf } from "./sheet-links.ts";
import { isAllCut } from "./wood.ts";

/** Where a job stands with the stock. */
export interface Booking {
  /** How many pieces have come off, and are not in stock yet. */
  readonly toBook: number;
  /** As far as they are still on the rack. */
  readonly booked: readonly Offcut[];
  /** Whether all of those are still free, so that taking them back harms no other job. */
  readonly canUnbook: boolean;
  /** The labels of the listed offcuts that it has cut. */
  readonly cut: readonly string[];
  /** Whether it has a plan to cut that takes or leaves offcuts. */
  readonly planned: boolean;
}

function changesStock({ job, solved }: JobDocument, list: StockList): boolean {
  const { layouts } = solved!.plan;
  return (
    sheetsTaken(job, layouts).some((sheet) => linkOf(list, sheet)) ||
    layouts.some(({ root }) => leavesIn(root).some(({ kind }) => kind === "offcut"))
  );
}

export function bookingOf(document: JobDocument, list: StockList): Booking {
  const booked = offcutsBooked(document, list);
  const isOpen = hasPlanToCut(document) && !isAllCut(document) && !continuationOf(document);
  return {
    toBook: piecesToBook(document, list).length,
    booked: booked.filter(({ id }) => ledgerOf(list).onRack(id) > 0),
    canUnbook: booked.length > 0 && booked.every(({ id, quantity }) => ledgerOf(list).free(id) === quantity),
    cut: labelsCut(list, document),
    planned: isOpen && changesStock(document, list),
  };
}

export function bookOffcuts(state: State): void {
  state.changeStock((list) => withPiecesBooked(list, state));
}

export function unbookOffcuts(state: State): void {
  const { booked, canUnbook } = bookingOf(state, state.stock);
  if (canUnbook) state.changeStock((list) => withUnbooked(list, booked));
}

/** For a plan that was cut from paper. */
export function markAsCut(get: () => State): void {
  get().tickAll();
  bookOffcuts(get());
}
