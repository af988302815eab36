import { msg } from "../../../core/message.ts";
import { download } from "../../storage/download.ts";
import type { StockDatabase } from "../../storage/stock-database.ts";
import { fromStockRecord, toStockRecord, type StockList } from "../../storage/stock-list.ts";
import { sentenceOf } from "../notice-slice.ts";
import type { PlannerStore } from "../state.ts";
import type { StockChange } from "./stock-slice.ts";

/** Reads the stock list, saves each change to it, and keeps the open job's offcuts in step with it. */
export async function resumeStock(store: PlannerStore, open: () => Promise<StockDatabase>): Promise<void> {
  followStock(store);
  let record: unknown;
  let unsaved = 0;

  function warn(error: unknown): void {
    const stored = record;
    store.getState().notify({
      topic: "stock",
      title: msg`The offcut stock list is not being saved`,
      detail: msg`${sentenceOf(error)} The stored list is left as it is.`,
      action:
        stored === undefined
          ? undefined
          : { label: msg`Download it`, run: () => download("sheetwise-stock.json", JSON.stringify(stored)) },
    });
  }

  async function load(database: StockDatabase): Promise<void> {
    record = await database.read();
    if (record !== undefined && unsaved === 0)
      store.commit("stock", { stock: fromStockRecord(record), stockChange: null });
  }

  /** The change is made again to the stored list, which another tab may have changed meanwhile. */
  async function save(database: StockDatabase, change: StockChange, before: StockList): Promise<void> {
    unsaved++;
    await database.change((stored) => toStockRecord(change(stored === undefined ? before : fromStockRecord(stored))));
    // After a failure this stays above 0, so that no later read drops what could not be saved.
    if (--unsaved === 0) await load(database);
  }

  try {
    const database = await open();
    await load(database);
    database.watch(() => void load(database).catch(warn));
    store.onCommit((cause, before) => {
      const { stock, stockChange } = store.getState();
      if (cause === "stock" && stock !== before.stock && stockChange)
        save(database, stockChange, before.stock).catch(warn);
    });
  } catch (error) {
    warn(error);
  }
}

/** A job with a plan in hand is left alone until it is edited or solved again. Any other follows the list at once. */
function followStock(store: PlannerStore): void {
  store.onCommit((cause, before) => {
    const { job, solved, run, takeStock } = store.getState();
    if ((cause === "stock" || job !== before.job) && !run && solved?.job !== job) takeStock("restock");
  });
}
