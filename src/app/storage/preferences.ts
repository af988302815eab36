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

/** The job that this tab has open, so that a reload does not turn to another tab's. */
export function tabsJob(): string | null {
  try {
    return sessionStorage.getItem(`${PREFIX}job`);
  } catch {
    return null;
  }
}

export function setTabsJob(jobId: string): void {
  try {
    sessionStorage.setItem(`${PREFIX}job`, jobId);
  } catch {
    // See readPreference.
  }
}
