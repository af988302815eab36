import { openDB, type IDBPDatabase, type OpenDBCallbacks } from "idb";
import { InputError } from "../../core/input-error.ts";
import { msg } from "../../core/message.ts";
import { inTime } from "./patience.ts";

/**
 * Runs `work` on the database: with no wait while that is open, so that a closing tab still commits. If the browser has
 * closed it, it is opened again and `work` is run a second time, perhaps after work that was asked for later.
 */
export type Connection<Schema> = <Result>(work: (database: IDBPDatabase<Schema>) => Promise<Result>) => Promise<Result>;

/** What a closed connection throws, and what its transactions end with. Safari tells of it in no other way. */
const LOST = ["InvalidStateError", "UnknownError", "AbortError"];

const isNamed = (error: unknown, names: readonly string[]): boolean =>
  error instanceof DOMException && names.includes(error.name);

export function connectionTo<Schema>(
  name: string,
  version: number,
  upgrade: OpenDBCallbacks<Schema>["upgrade"],
): Connection<Schema> {
  let current: IDBPDatabase<Schema> | null = null;
  let opening: Promise<IDBPDatabase<Schema>> | null = null;
  let isFirst = true;

  function drop(database: IDBPDatabase<Schema>): void {
    database.close();
    if (current === database) current = null;
  }

  async function open(): Promise<IDBPDatabase<Schema>> {
    const database: IDBPDatabase<Schema> = await openDB<Schema>(name, version, {
      upgrade,
      // A newer version in another tab cannot upgrade while this one holds on.
      blocking: () => drop(database),
      // A closing tab would have no time to open it. A failure here is met again by the next work.
      terminated() {
        drop(database);
        opened().catch(() => {});
      },
    }).catch((error: unknown) => {
      if (!isNamed(error, ["VersionError"])) throw error;
      throw new InputError(msg`What is stored belongs to a newer version of Sheetwise, and is left as it is`);
    });
    if (current) database.close();
    return (current ??= database);
  }

  async function opened(): Promise<IDBPDatabase<Schema>> {
    if (current) return current;
    // The first opening may have to migrate all that is stored.
    opening ??= (isFirst ? open() : inTime(open())).finally(() => (opening = null));
    isFirst = false;
    return opening;
  }

  return async (work) => {
    const database = current ?? (await opened());
    try {
      return await work(database);
    } catch (error) {
      if (!isNamed(error, LOST)) throw error;
      drop(database);
      return work(await opened());
    }
  };
}
