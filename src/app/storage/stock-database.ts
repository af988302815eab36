import { connectionTo } from "./connection.ts";

const [NAME, STORE, KEY] = ["sheetwise-stock", "stock", "offcuts"];

export interface StockDatabase {
  /**
   * Reads and writes in one transaction, so that tabs do not overwrite each other. The record is unchecked, and
   * undefined before the first change. A throw, or an answer of undefined, writes nothing.
   */
  readonly change: (change: (record: unknown) => unknown) => Promise<void>;
  /** Hands a record to the other tabs. It reaches them also while the browser stores nothing. */
  readonly tell: (record: unknown) => void;
  readonly listen: (onRecord: (record: unknown) => void) => void;
}

export function openStockDatabase(): StockDatabase {
  const connected = connectionTo<unknown>(NAME, 1, (fresh) => void fresh.createObjectStore(STORE));
  let tabs: BroadcastChannel | undefined;

  return {
    change: (change) =>
      connected(async (database) => {
        const { store, done } = database.transaction(STORE, "readwrite");
        const write = (record: unknown) => (record === undefined ? undefined : store.put(record, KEY));
        await Promise.all([store.get(KEY).then(change).then(write), done]);
      }),
    tell: (record) => tabs?.postMessage(record),
    listen(onRecord) {
      tabs = new BroadcastChannel(NAME);
      // A tab of an earlier release sends null.
      tabs.addEventListener("message", ({ data }) => data && onRecord(data));
    },
  };
}
