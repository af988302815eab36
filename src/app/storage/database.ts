import type { DBSchema, IDBPDatabase, OpenDBCallbacks } from "idb";
import type { BackupPlace } from "./backup-folder.ts";
import type { Card } from "./card.ts";
import { connectionTo } from "./connection.ts";
import { packed } from "./packed-plans.ts";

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
  meta: { key: "openJob" | "backupPlace"; value: unknown };
}

export interface JobDatabase {
  readonly lastOpen: () => Promise<string | undefined>;
  readonly markOpen: (jobId: string) => Promise<unknown>;
  /** Null once the user has given it up. Undefined if there never was one, or the browser has cleared its storage. */
  readonly readBackupPlace: () => Promise<BackupPlace | null | undefined>;
  readonly writeBackupPlace: (place: BackupPlace | null) => Promise<void>;
  /** One job's revisions, or every job's. */
  readonly list: (jobId?: string) => Promise<Listed[]>;
  /** The record, packed and unchecked. */
  readonly read: (key: Key) => Promise<unknown>;
  /**
   * Makes the whole change or none of it. Resolves with the revisions that the job then has, or with null if it had to
   * wait for the database, and was no longer wanted by then.
   */
  readonly write: (change: Change, isWanted: () => boolean) => Promise<Key[] | null>;
}

export function sameKey(a: Key, b: Key): boolean {
  return a[0] === b[0] && a[1] === b[1];
}

/** A list sorts after every string. */
const revisionsOf = (jobId: string): IDBKeyRange => IDBKeyRange.bound([jobId], [jobId, []]);

const upgrade: OpenDBCallbacks<Schema>["upgrade"] = async (fresh, oldVersion, _, transaction) => {
  const revisions = fresh.createObjectStore("revisions");
  fresh.createObjectStore("cards");
  if (oldVersion === 0) return void fresh.createObjectStore("meta");
  for (const record of await transaction.objectStore("jobs").getAll()) void revisions.put(record, [record.id, "0"]);
  fresh.deleteObjectStore("jobs");
};

async function list(database: IDBPDatabase<Schema>, jobId?: string): Promise<Listed[]> {
  const transaction = database.transaction(["revisions", "cards"]);
  const listing = transaction
    .objectStore("revisions")
    .getAllKeys(jobId === undefined ? undefined : revisionsOf(jobId))
    .then((keys) =>
      Promise.all(keys.map(async (key) => ({ key, card: await transaction.objectStore("cards").get(key) }))),
    );
  return (await Promise.all([listing, transaction.done]))[0];
}

// A closing tab runs no later task, so nothing here waits for an answer before it commits. It needs none: it removes
// only the revisions that it knows, and so cannot overwrite another tab's.
async function write(database: IDBPDatabase<Schema>, { jobId, put, remove }: Change): Promise<Key[]> {
  const transaction = database.transaction(["revisions", "cards"], "readwrite");
  const [revisions, cards] = [transaction.objectStore("revisions"), transaction.objectStore("cards")];
  const requests: Promise<unknown>[] = [transaction.done];
  try {
    for (const { key, record, card } of put) requests.push(revisions.put(packed(record), key), cards.put(card, key));
  } catch (error) {
    transaction.abort();
    await Promise.allSettled(requests);
    throw error;
  }
  for (const key of remove) requests.push(revisions.delete(key), cards.delete(key));
  const keys = revisions.getAllKeys(revisionsOf(jobId));
  transaction.commit();
  return (await Promise.all([keys, ...requests]))[0];
}

export function openJobDatabase(): JobDatabase {
  const connected = connectionTo("sheetwise", 2, upgrade);
  const readMeta = <Value>(key: Schema["meta"]["key"]) =>
    connected((database) => database.get("meta", key) as Promise<Value | undefined>);
  return {
    lastOpen: () => readMeta<string>("openJob"),
    readBackupPlace: () => readMeta<BackupPlace | null>("backupPlace"),
    writeBackupPlace: async (place) => void (await connected((database) => database.put("meta", place, "backupPlace"))),
    markOpen: (jobId) =>
      connected((database) => {
        const transaction = database.transaction("meta", "readwrite");
        const written = transaction.store.put(jobId, "openJob");
        transaction.commit();
        return Promise.all([written, transaction.done]);
      }),
    list: (jobId) => connected((database) => list(database, jobId)),
    read: (key) => connected((database) => database.get("revisions", key)),
    write: (change, isWanted) => connected(async (database) => (isWanted() ? write(database, change) : null)),
  };
}
