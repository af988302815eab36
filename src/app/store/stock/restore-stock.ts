import { listed, msg, plural, type Message } from "../../../core/message.ts";
import { fromStockRecord, type StockList } from "../../storage/stock-list.ts";
import type { Notice } from "../notice-slice.ts";
import type { PlannerStore } from "../state.ts";
import { merged, timeOfChange } from "./entries.ts";
import { ledgerOf, piecesOnRack, rackOf } from "./ledger.ts";
import { bookStoredJobs } from "./stored-jobs.ts";

function isKin(a: StockList, b: StockList): boolean {
  const sharesPast = a.formerLists.some(({ id }) => b.formerLists.some((former) => former.id === id));
  return sharesPast || b.offcuts.some(({ id }) => ledgerOf(a).offcut(id));
}

/** No offcut here changes its label. Reservations are left behind: they follow from the jobs that are here. */
function withBackup(mine: StockList, theirs: StockList): StockList {
  const now = timeOfChange(mine);
  const offcuts = theirs.offcuts.flatMap((offcut, index) => {
    const own = ledgerOf(mine).offcut(offcut.id);
    if (own) return [{ ...offcut, number: own.number, listedAt: own.listedAt }];
    const wasDropped = mine.formerLists.some(
      ({ id, nextNumber }) => offcut.id.startsWith(`${id}/`) && offcut.number < nextNumber,
    );
    return [{ ...offcut, listedAt: now + index, ...(wasDropped && ({ status: "removed" } as const)) }];
  });
  return merged(mine, { ...theirs, offcuts, reservations: [] });
}

/** Merges the lists, and says what came of it. Null if the rack is as it was. */
async function mergeIn(store: PlannerStore, theirs: StockList): Promise<Message | null> {
  const { stock: before, changeStock } = store.getState();
  changeStock((list) => withBackup(list, theirs));
  await bookStoredJobs(store);
  const { stock } = store.getState();
  const [was, is] = [ledgerOf(before), ledgerOf(stock)];
  const lettered = rackOf(stock).filter((offcut) => !was.offcut(offcut.id) && is.label(offcut) !== `R${offcut.number}`);
  if (rackOf(stock).every(({ id }) => was.offcut(id)) && piecesOnRack(stock) === piecesOnRack(before)) return null;
  const size = msg`The stock list has ${plural(piecesOnRack(stock), "# offcut", "# offcuts")}.`;
  if (lettered.length === 0) return size;
  return listed(
    [
      size,
      msg`Where a number was taken here, the backup’s offcut has a letter after it, as in ${is.label(lettered[0])}.`,
    ],
    " ",
  );
}

/**
 * Two states of one list merge, and nothing that was cut comes back. A list that was begun apart from this one may count
 * the same rack again, so it is only offered. Throws an `InputError` for a record that cannot be read.
 */
export async function restoreStock({ own }: PlannerStore, record: unknown): Promise<Partial<Notice>> {
  const { stock, notify } = own.getState();
  const theirs = record === null ? stock : fromStockRecord(record);
  if (rackOf(stock).length === 0 || rackOf(theirs).length === 0 || isKin(stock, theirs)) {
    return { detail: (await mergeIn(own, theirs)) ?? undefined };
  }
  await bookStoredJobs(own);
  async function add(): Promise<void> {
    const detail = await mergeIn(own, theirs);
    if (detail) notify({ topic: "jobs", isCalm: true, title: msg`The backup’s offcuts were added`, detail });
  }
  const size = (list: StockList): Message => plural(piecesOnRack(list), "# offcut", "# offcuts");
  return {
    detail: msg`The backup’s stock list (${size(theirs)}) was begun apart from yours (${size(stock)}), and may count the same wood.`,
    action: { label: msg`Add the backup’s offcuts`, run: () => void add() },
  };
}
