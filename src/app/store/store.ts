import { useStore } from "zustand";
import { repairInWorker } from "../../workers/browser/repair.ts";
import { findAlternatives, makeRoomToDraw, solveInWorkers, warmWorkers } from "../../workers/browser/solve.ts";
import { createPlannerStore } from "./create-store.ts";
import type { Snapshot } from "./state.ts";

/** Each thread holds its own tables, so past a handful they cost more memory than they gain speed. */
export const THREADS = Math.min(navigator.hardwareConcurrency || 2, 8);

/** A worker serves one solve. The next ones start later, so as not to slow the drawing of the result. */
const warmSoon = (): void => void setTimeout(warmWorkers, 300, THREADS);

export const store = createPlannerStore({
  threads: THREADS,
  makeRoomToDraw,
  repair: repairInWorker,
  solve: (request, watcher) => solveInWorkers(request, watcher).finally(warmSoon),
  findAlternatives: (request, best, signal) => findAlternatives(request, best, signal).finally(warmSoon),
});

/** The state as it is now, for event handlers. */
export const planner = store.getState;

/** What undo would bring back. */
export const useLastStep = (): Partial<Snapshot> | undefined =>
  useStore(store.temporal, ({ pastStates }) => pastStates.at(-1));

export function useHasHistory(side: "pastStates" | "futureStates"): boolean {
  return useStore(store.temporal, (history) => history[side].length > 0);
}
