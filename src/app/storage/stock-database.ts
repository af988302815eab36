import { openDB } from "idb";

const [STORE, KEY] = ["stock", "offcuts"];

export interface StockDatabase {
  /** The record, unchecked. Undefined before the first change. */
  readonly read: () => Promise<unknown>;
  /** Reads and writes in one transaction, so that tabs do not overwrite each other. A throw writes nothing. */
  readonly change: (change: (record: unknown) => unknown) => Promise<void>;
  /** Hears of the changes that other tabs make. */
  readonly watch: (onChange: () => void) => void;
}

export async function openStockDatabase(): Promise<StockDatabase> {
  const database = await openDB("sheetwise-stock", 1, {
    upgrade: (fresh) => void fresh.createObjectStore(STORE),
    blocking: () => database.close(),
  });
  let tabs: BroadcastChannel | undefined;

  return {
    read: () => database.get(STORE, KEY),
    async change(change) {
      const { store, done } = database.transaction(STORE, "readwrite");
      await Promise.all([store.get(KEY).then((record) => store.put(change(record), KEY)), done]);
      tabs?.postMessage(null);
    },
    watch(onChange) {
      tabs = new BroadcastChannel("sheetwise-stock");
      tabs.addEventListener("message", onChange);
    },
  };
}
