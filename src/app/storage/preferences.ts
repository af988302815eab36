import type { ZodMiniType } from "zod/mini";

const PREFIX = "sheetwise.v1.";

/** Browsers may refuse either storage. A preference then lasts only for the visit. */
function preferencesIn(storage: () => Storage) {
  function attempt<Result>(access: (storage: Storage) => Result): Result | null {
    try {
      return access(storage());
    } catch {
      return null;
    }
  }
  return {
    read: (name: string): string | null => attempt((items) => items.getItem(PREFIX + name)),
    write(name: string, value: string | null): void {
      attempt((items) => (value === null ? items.removeItem(PREFIX + name) : items.setItem(PREFIX + name, value)));
    },
  };
}

export const { read: readPreference, write: writePreference } = preferencesIn(() => localStorage);
/** Like preferences, but only for this tab, and across its reloads. */
export const { read: readOfTab, write: writeOfTab } = preferencesIn(() => sessionStorage);

/** Null if it is missing or damaged. */
export function readJsonPreference(name: string): unknown {
  try {
    return JSON.parse(readPreference(name) ?? "null");
  } catch {
    return null;
  }
}

/** The entries that are still sound. */
export function readListPreference<Entry>(name: string, schema: ZodMiniType<Entry>): Entry[] {
  const saved = readJsonPreference(name);
  return Array.isArray(saved) ? saved.flatMap((entry) => schema.safeParse(entry).data ?? []) : [];
}

/** The job that this tab has open, so that a reload does not turn to another tab's. */
export const tabsJob = (): string | null => readOfTab("job");
export const setTabsJob = (jobId: string): void => writeOfTab("job", jobId);
