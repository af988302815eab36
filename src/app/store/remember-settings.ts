import { isObject } from "../../formats/json.ts";
import { METHOD_LIST } from "../../workers/methods.ts";
import { readJsonPreference, writePreference } from "../storage/preferences.ts";
import type { PlannerStore } from "./create-store.ts";

const PREFERENCE = "solve";

/** Brings back the last visit's solve settings, as far as they still make sense, and keeps each change. */
export function rememberSettings(store: PlannerStore): void {
  const saved = readJsonPreference(PREFERENCE);
  const { seconds, method, seed } = isObject(saved) ? saved : ({} as Record<string, unknown>);
  const { changeSettings } = store.getState();
  if (typeof seconds === "number" && seconds > 0) changeSettings({ seconds });
  if (typeof method === "string" && METHOD_LIST.some(({ name }) => name === method)) changeSettings({ method });
  if (typeof seed === "number" && Number.isSafeInteger(seed) && seed >= 0) changeSettings({ seed });

  store.subscribe(({ settings }, before) => {
    if (settings !== before.settings) writePreference(PREFERENCE, JSON.stringify(settings));
  });
}
