import { openDB, type DBSchema } from "idb";
import type { JobRecord } from "./record.ts";

interface Schema extends DBSchema {
  jobs: { key: string; value: JobRecord };
  meta: { key: "openJob"; value: string };
}

export interface JobDatabase {
  /** The record of the job that was open last, unchecked. Undefined on a first visit. */
  readonly lastOpen: () => Promise<unknown>;
  /** Also marks the job as the open one. */
  readonly save: (record: JobRecord) => Promise<void>;
}

export async function openJobDatabase(): Promise<JobDatabase> {
  const database = await openDB<Schema>("sheetwise", 1, {
    upgrade(fresh) {
      fresh.createObjectStore("jobs", { keyPath: "id" });
      fresh.createObjectStore("meta");
    },
    // A newer version in another tab cannot upgrade while this one holds on.
    blocking: () => database.close(),
  });

  return {
    async lastOpen() {
      const id = await database.get("meta", "openJob");
      return id === undefined ? undefined : database.get("jobs", id);
    },
    async save(record) {
      const transaction = database.transaction(["jobs", "meta"], "readwrite");
      const writes = [
        transaction.objectStore("jobs").put(record),
        transaction.objectStore("meta").put(record.id, "openJob"),
      ];
      // Left to itself, a transaction commits only on a later task, which a closing tab never runs.
      transaction.commit();
      await Promise.all([...writes, transaction.done]);
    },
  };
}
