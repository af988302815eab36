import type { Plan } from "../../core/plan.ts";
import { findAlternativesInPool, type Alternative } from "../alternatives.ts";
import { solveInPool } from "../pool.ts";
import type { Platform, Rest } from "../protocol.ts";
import type { SolveOutcome, SolveRequest, SolveWatcher } from "../solve-request.ts";
import { onDeath } from "./bridge.ts";

const warm = new Set<Worker>();
const busy = new Set<Worker>();
/** A plan is drawn in several tasks in a row: its figures, its pattern, its tree, and the frames that paint them. */
const DRAWING_MS = { least: 70, perCut: 0.15, most: 220 };

function startWorker(): Worker {
  return new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
}

/** Starts workers ahead of a solve. Each serves one solve: ending it is the only way to stop a busy one. */
export function warmWorkers(threads: number): void {
  while (warm.size < threads) {
    const worker = startWorker();
    worker.addEventListener("error", () => warm.delete(worker));
    warm.add(worker);
  }
}

/** Frees two cores while a plan is drawn, one for the page's script and one for its painting, if workers hold them. */
export function makeRoomToDraw(cuts: number): void {
  const rest: Rest = { type: "rest", ms: Math.min(DRAWING_MS.most, DRAWING_MS.least + DRAWING_MS.perCut * cuts) };
  const spareCores = navigator.hardwareConcurrency - busy.size;
  for (const worker of [...busy].slice(0, Math.max(0, 2 - spareCores))) worker.postMessage(rest);
}

const BROWSER: Platform = {
  open(_lane, onMessage) {
    const [worker = startWorker()] = warm;
    warm.delete(worker);
    busy.add(worker);
    worker.addEventListener("message", (event) => onMessage(event.data));
    onDeath(worker, (message) => onMessage({ type: "failure", message }));
    return {
      send: (message) => worker.postMessage(message),
      close() {
        busy.delete(worker);
        worker.terminate();
      },
    };
  },
  headStartMs: 0,
};

export function solveInWorkers(request: SolveRequest, watcher: SolveWatcher = {}): Promise<SolveOutcome> {
  return solveInPool(BROWSER, request, watcher);
}

/** The best plan first, and then those that really differ from it, if any. */
export function findAlternatives(
  request: SolveRequest,
  best: Plan,
  signal?: AbortSignal,
): Promise<readonly Alternative[]> {
  return findAlternativesInPool(BROWSER, request, best, signal);
}
