import { inWorker } from "../../workers/browser/bridge.ts";
import { findAlternatives, makeRoomToDraw, solveInWorkers, warmWorkers } from "../../workers/browser/solve.ts";
import type { Solver } from "./solving/solve-slice.ts";

/** Each thread holds its own tables, so past a handful they cost more memory than they gain speed. */
const THREADS = Math.min(navigator.hardwareConcurrency || 2, 8);

/** A worker serves one solve. The next ones start later, so as not to slow the drawing of the result. */
const warmSoon = (): void => void setTimeout(warmWorkers, 300, THREADS);

export const BROWSER_SOLVER: Solver = {
  threads: THREADS,
  makeRoomToDraw,
  repair: (request, onRepair, signal) => inWorker("repair", [request, onRepair], signal),
  solve: (request, watcher) => solveInWorkers(request, watcher).finally(warmSoon),
  findAlternatives: (request, best, signal) => findAlternatives(request, best, signal).finally(warmSoon),
};
