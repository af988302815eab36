import { isObject } from "../../../formats/json.ts";
import { METHOD_LIST, ruleBrokenBy, type MethodOption, type MethodOptions } from "../../../workers/methods.ts";
import { readJsonPreference, readPreference, writePreference } from "../../storage/preferences.ts";
import type { PlannerStore } from "../state.ts";

const PREFERENCE = "solve";
const LIVE = "live";
const QUICK_JOBS = "quickJobs";
const MOST_QUICK_JOBS = 50;

function readOptions(known: readonly MethodOption[], saved: unknown): MethodOptions {
  return Object.fromEntries(
    known.flatMap((option) => {
      const text = isObject(saved) ? saved[option.name] : undefined;
      return typeof text === "string" && ruleBrokenBy(option, text) === null ? [[option.name, text]] : [];
    }),
  );
}

/** Brings back the last visit's solve settings, as far as they still make sense, and keeps each change. */
export function rememberSettings(store: PlannerStore): void {
  const saved = readJsonPreference(PREFERENCE);
  const { seconds, work, method, seed, options } = isObject(saved) ? saved : ({} as Record<string, unknown>);
  const { changeSettings } = store.getState();
  if (typeof seconds === "number" && seconds > 0) changeSettings({ seconds });
  if (typeof work === "number" && work > 0) changeSettings({ work });
  if (typeof method === "string" && METHOD_LIST.some(({ name }) => name === method)) changeSettings({ method });
  if (typeof seed === "number" && Number.isSafeInteger(seed) && seed >= 0) changeSettings({ seed });
  if (isObject(options)) {
    const kept = METHOD_LIST.map(({ name, options: known = [] }) => [name, readOptions(known, options[name])] as const);
    changeSettings({ options: Object.fromEntries(kept.filter(([, own]) => Object.keys(own).length > 0)) });
  }
  const live = readPreference(LIVE);
  if (live !== null) store.getState().setLive(live === "on");
  // To find out again whether a job is quick would cost each visit a worker and a solve.
  const verdicts = readJsonPreference(QUICK_JOBS);
  if (isObject(verdicts)) store.getState().recallQuickJobs(verdicts);

  store.subscribe(({ settings, liveChoice, quickJobs }, before) => {
    if (quickJobs !== before.quickJobs) {
      const latest = Object.entries(quickJobs).slice(-MOST_QUICK_JOBS);
      writePreference(QUICK_JOBS, JSON.stringify(Object.fromEntries(latest)));
    }
    if (liveChoice !== before.liveChoice) writePreference(LIVE, liveChoice ? "on" : "off");
    if (settings !== before.settings) writePreference(PREFERENCE, JSON.stringify(settings));
  });
}
