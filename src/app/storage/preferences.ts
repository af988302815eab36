const PREFIX = "sheetwise.v1.";

/** Browsers may refuse `localStorage`. A preference then lasts only for the visit. */
export function readPreference(name: string): string | null {
  try {
    return localStorage.getItem(PREFIX + name);
  } catch {
    return null;
  }
}

export function writePreference(name: string, value: string | null): void {
  try {
    if (value === null) localStorage.removeItem(PREFIX + name);
    else localStorage.setItem(PREFIX + name, value);
  } catch {
    // See readPreference.
  }
}

/** Null if it is missing or damaged. */
export function readJsonPreference(name: string): unknown {
  try {
    return JSON.parse(readPreference(name) ?? "null");
  } catch {
    return null;
  }
}

/** Like a preference, but only for this tab, and across its reloads. */
export function readOfTab(name: string): string | null {
  try {
    return sessionStorage.getItem(PREFIX + name);
  } catch {
    return null;
  }
}

export function writeOfTab(name: string, value: string | null): void {
  try {
    if (value === null) sessionStorage.removeItem(PREFIX + name);
    else sessionStorage.setItem(PREFIX + name, value);
  } catch {
    // See readPreference.
  }
}

/** The job that this tab has open, so that a reload does not turn to another tab's. */
export const tabsJob = (): string | null => readOfTab("job");
export const setTabsJob = (jobId: string): void => writeOfTab("job", jobId);
