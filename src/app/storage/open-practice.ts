import { readJsonPreference, readOfTab, readPreference, writeOfTab, writePreference } from "./preferences.ts";

// What the page's first load needs of lessons and exercises. `practice-record.ts` reads the work itself.

const NAME = "open-practice";
export const WORK_PREFERENCE = "practice";

/** Hears "save" whenever this tab saves such work. */
export const practiceSaves = new EventTarget();

/** Undefined where there is none. */
export const practiceForBackup = (): unknown => readJsonPreference(WORK_PREFERENCE) ?? undefined;

/** Null once the user is back at their own job. */
export function setOpenPractice(id: string | null): void {
  writeOfTab(NAME, id ?? "");
  writePreference(NAME, id);
}

/**
 * The id of the lesson or exercise to go on with as the page starts: this tab's after a reload, and in a new tab the
 * last that was left open. A link in the address comes first.
 */
export function practiceLeftOpen(): string | null {
  const id = location.hash ? "" : (readOfTab(NAME) ?? readPreference(NAME) ?? "");
  writeOfTab(NAME, id);
  return id || null;
}
