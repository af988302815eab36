// A sheet's `stock` ties it to the ledger: "ID/REVISION" for a listed offcut, or the keys of loose pieces. After a "#"
// comes the quantity that the ledger last gave it, which tells a quantity that the user has lowered.

import type { Sheet } from "../../../core/job.ts";
import { loosePiecesIn } from "../../../core/offcut-sheets.ts";
import type { Offcut, StockList } from "../../storage/stock-list.ts";
import { ledgerOf } from "./ledger.ts";

export interface Link {
  /** The same for all entries of a job that stand for the same wood. */
  readonly key: string;
  /** What the ledger calls that wood. */
  readonly names: readonly string[];
  readonly isLoose: boolean;
  readonly given: number | null;
}

export function linkKey({ id, revision }: Offcut): string {
  return `${id}/${revision}`;
}

export function stockText(key: string, given: number): string {
  return `${key}#${given}`;
}

/** Null for a sheet to buy, and for an offcut of another shop. */
export function linkOf(list: StockList, { stock }: Pick<Sheet, "stock">): Link | null {
  if (stock === null) return null;
  const [key, suffix] = stock.split("#");
  const given = suffix ? Number(suffix) : null;
  const pieces = loosePiecesIn(key);
  if (pieces.length > 0) return { key, names: pieces, isLoose: true, given };
  const id = key.slice(0, key.lastIndexOf("/"));
  const isKnown = ledgerOf(list).offcut(id) || list.formerLists.some((former) => id.startsWith(`${former.id}/`));
  return isKnown ? { key, names: [id], isLoose: false, given } : null;
}

/** Whether the job took the sheet from the list, and would take it again if it were deleted. */
export function isListed(list: StockList, sheet: Pick<Sheet, "stock">): boolean {
  return linkOf(list, sheet)?.isLoose === false;
}
