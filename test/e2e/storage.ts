import type { Page } from "playwright-core";

/** The keys and values of each object store of each database. */
type Databases = Record<string, Record<string, [IDBValidKey, unknown][]>>;

export const readDatabases = (page: Page): Promise<Databases> =>
  page.evaluate(async () => {
    const result = (request) => new Promise<never>((resolve) => (request.onsuccess = () => resolve(request.result)));
    const all = {};
    for (const { name } of await indexedDB.databases()) {
      const database: IDBDatabase = await result(indexedDB.open(name));
      all[name] = {};
      for (const storeName of database.objectStoreNames) {
        const store = database.transaction(storeName).objectStore(storeName);
        const [keys, values]: unknown[][] = await Promise.all([result(store.getAllKeys()), result(store.getAll())]);
        all[name][storeName] = keys.map((key, at) => [key, values[at]]);
      }
      database.close();
    }
    return all;
  });

/** Without the records of other jobs than the one that was open last. */
export function withOnlyOpenJob(databases: Databases): Databases {
  const copy = structuredClone(databases);
  const jobs = Object.values(copy).find((stores) => "revisions" in stores)!;
  const open = jobs.meta.find(([key]) => key === "openJob")?.[1];
  for (const name of ["revisions", "cards"]) jobs[name] = jobs[name].filter(([key]) => key[0] === open);
  return copy;
}

/** Leaves the page's origin with these records and preferences, and nothing else. */
export const resetStorage = (page: Page, databases: Databases, preferences: Record<string, string>) =>
  page.evaluate(
    async ([all, items]) => {
      localStorage.clear();
      sessionStorage.clear();
      for (const [key, text] of Object.entries(items)) localStorage.setItem(key, text);
      for (const { name } of await indexedDB.databases()) {
        const opening = indexedDB.open(name);
        await new Promise((resolve) => (opening.onsuccess = resolve));
        const transaction = opening.result.transaction([...opening.result.objectStoreNames], "readwrite");
        for (const storeName of transaction.objectStoreNames) {
          const store = transaction.objectStore(storeName);
          store.clear();
          for (const [key, value] of all[name]?.[storeName] ?? []) store.put(value, store.keyPath ? undefined : key);
        }
        await new Promise((resolve) => (transaction.oncomplete = resolve));
        opening.result.close();
      }
    },
    [databases, preferences] as const,
  );
