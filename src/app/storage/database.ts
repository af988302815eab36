import { openDB, type DBSchema, type IDBPDatabase } from "idb";
import { InputError } from "../../core/input-error.ts";
import { msg } from "../../core/message.ts";
import type { Card } from "./card.ts";

/** Each save has a revision of its own. A job has one at a time, unless two tabs changed it at once. */
export type Key = [jobId: string, revision: string];

export interface Stored {
  readonly key: Key;
  readonly record: unknown;
  readonly card: Card;
}

export interface Listed {
  readonly key: Key;
  readonly card: Card | undefined;
}

export interface Change {
  readonly jobId: string;
  readonly put: readonly Stored[];
  readonly remove: readonly Key[];
}

interface Schema extends DBSchema {
  /** Only in version 1 of the database. */
  jobs: { key: string; value: { readonly id: string } };
  revisions: { key: Key; value: unknown };
  cards: { key: Key; value: Card };
  meta: { key: "openJob"; value: string };
}

export interface JobDatabase {
  readonly lastOpen: () => Promise<string | undefined>;
  readonly markOpen: (jobId: string) => Promise<unknown>;
  /** One job's revisions, or every job's. */
  readonly list: (jobId?: string) => Promise<Listed[]>;
  /** The record, unchecked. */
  readonly read: (key: Key) => Promise<unknown>;
  /** Makes the whole change or none of it. Resolves with the revisions that the job then has. */
  readonly write: (change: Change) => Promise<Key[]>;
}

export function sameKey(a: Key, b: Key): boolean {
  return a[0] === b[0] && a[1] === b[1];
}

/** A list sorts after every string. */
const revisionsOf = (jobId: string): IDBKeyRange => IDBKeyRange.bound([jobId], [jobId, []]);

async function connect(): Promise<IDBPDatabase<Schema>> {
  const database = await openDB<Schema>("sheetwise", 2, {
    async upgrade(fresh, oldVersion, _, transaction) {
      const revisions = fresh.createObjectStore("revisions");
      fresh.createObjectStore("cards");
      if (oldVersion === 0) return void fresh.createObjectStore("meta");
      for (const record of await transaction.objectStore("jobs").getAll()) void revisions.put(record, [record.id, "0"]);
      fresh.deleteObjectStore("jobs");
    },
    // A newer version in another tab cannot upgrade while this one holds on.
    blocking: () => database.close(),
  }).catch((error: unknown) => {
    if (!(error instanceof DOMException && error.name === "VersionError")) throw error;
    throw new InputError(msg`The stored jobs belong to a newer version of Sheetwise, and are left as they are`);
  });
  return database;
}

export async function openJobDatabase(): Promise<JobDatabase> {
  const database = await connect();
  return {
    lastOpen: () => database.get("meta", "openJob"),
    async markOpen(jobId) {
      const transaction = database.transaction("meta", "readwrite");
      const written = transaction.store.put(jobId, "openJob");
      transaction.commit();
      await Promise.all([written, transaction.done]);
    },
    async list(jobId) {
      const range = jobId === undefined ? undefined : revisionsOf(jobId);
      const transaction = database.transaction(["revisions", "cards"]);
      const keys = await transaction.objectStore("revisions").getAllKeys(range);
      return Promise.all(keys.map(async (key) => ({ key, card: await transaction.objectStore("cards").get(key) })));
    },
    read: (key) => database.get("revisions", key),

    // A closing tab runs no later task, so nothing here waits for an answer before it commits. It needs none: it
    // removes only the revisions that it knows, and so cannot overwrite another tab's.
    async write({ jobId, put, remove }) {
      const transaction = database.transaction(["revisions", "cards"], "readwrite");
      const [revisions, cards] = [transaction.objectStore("revisions"), transaction.objectStore("cards")];
      const requests: Promise<unknown>[] = [transaction.done];
      try {
        for (const { key, record, card } of put) requests.push(revisions.put(record, key), cards.put(card, key));
      } catch (error) {
        transaction.abort();
        await Promise.allSettled(requests);
        throw error;
      }
      for (const key of remove) requests.push(revisions.delete(key), cards.delete(key));
      const keys = revisions.getAllKeys(revisionsOf(jobId));
      transaction.commit();
      return (await Promise.all([keys, ...requests]))[0];
    },
  };
}
