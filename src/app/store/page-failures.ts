import { msg } from "../../core/message.ts";
import { readOfTab, writeOfTab } from "../storage/preferences.ts";
import type { Notice } from "./notice-slice.ts";
import type { PlannerStore, State } from "./state.ts";

const BUSY = "busy";
/** The errors of code that did not load. Each browser words them in its own way, but the bundler reports them all. */
const unloaded = new WeakSet<object>();

export const isUnloaded = (error: unknown): boolean => error instanceof Error && unloaded.has(error);

/** A browser remembers an import that failed, so only a reload tries it again. */
export const UNLOADED: Notice = {
  topic: "page",
  title: msg`A part of Sheetwise could not be loaded`,
  detail: msg`Check the connection, and reload. Your work is kept.`,
  action: { label: msg`Reload`, run: () => location.reload() },
};

const CRASHED: Notice = {
  topic: "solve",
  title: msg`The page stopped in the middle of a search`,
  detail: msg`It may have run out of memory. Your job is kept, with the last plan that was saved.`,
};

const isBusy = (state: State): boolean =>
  state.run !== null || state.isSeeking || state.stopFilling !== null || state.repairNews?.kind === "running";

/** Tells of the failures that nothing else can catch. Call it before any solve, and its result once the job is open. */
export function reportPageFailures(store: PlannerStore): () => void {
  const { notify } = store.getState();
  addEventListener("vite:preloadError", ({ payload }) => unloaded.add(payload));
  addEventListener("unhandledrejection", ({ reason }) => isUnloaded(reason) && notify(UNLOADED));

  // A worker whose heap is full takes the whole tab with it. That leaves this mark behind, and a reload does not.
  const hasCrashed = readOfTab(BUSY) !== null;
  const mark = (busy: boolean): void => writeOfTab(BUSY, busy ? "true" : null);
  mark(false);
  store.subscribe((state, before) => isBusy(state) !== isBusy(before) && mark(isBusy(state)));
  addEventListener("pagehide", () => mark(false));
  return () => hasCrashed && notify(CRASHED);
}
