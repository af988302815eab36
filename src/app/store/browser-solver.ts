import { ExplainedError } from "../../core/input-error.ts";
import { NOT_LOADED } from "../../workers/failure.ts";
import { MOST_DEFAULT_THREADS } from "../../workers/methods.ts";
import type { Solver } from "./solving/solve-slice.ts";

type Pool = typeof import("../../workers/browser/solve.ts");

const THREADS = Math.min(navigator.hardwareConcurrency || 2, MOST_DEFAULT_THREADS);
/** How long the page has the cores to itself, to draw the result of a solve. */
const DRAWING_MS = 400;

/** Starts the workers. What runs them loads while the stored job is read, and the first drawing does not wait for it. */
export function startBrowserSolver(): Solver {
  let loaded: Pool | undefined;
  const loading = Promise.all([import("../../workers/browser/solve.ts"), import("../../workers/browser/bridge.ts")]);
  const modules = () => loading.catch(() => Promise.reject(new ExplainedError(NOT_LOADED)));
  // The solve that needs them reports a failure.
  loading.then(([pool]) => (loaded = pool).warmWorkers(THREADS)).catch(() => {});

  /** Workers take every core, so they wait for the task that asked for them to end, and for `delayMs` more. */
  async function inPool<Result>(delayMs: number, work: (pool: Pool) => Promise<Result>): Promise<Result> {
    await new Promise((resume) => setTimeout(resume, delayMs));
    const pool = loaded ?? (await modules())[0];
    // A worker serves one solve. The next ones start later, so as not to slow the drawing of the result.
    return work(pool).finally(() => setTimeout(pool.warmWorkers, DRAWING_MS, THREADS));
  }

  return {
    threads: THREADS,
    makeRoomToDraw: (cuts) => loaded?.makeRoomToDraw(cuts),
    repair: async (request, onRepair, signal) => (await modules())[1].inWorker("repair", [request, onRepair], signal),
    live: {
      replan: async (request) => (await modules())[1].inWarmWorker("replan", [request]),
      reaches: async (...values) => (await modules())[1].inWarmWorker("reaches", values),
    },
    solve: (request, watcher) => inPool(0, (pool) => pool.solveInWorkers(request, watcher)),
    findAlternatives: (request, best, signal) =>
      inPool(DRAWING_MS, (pool) => pool.findAlternatives(request, best, signal)),
  };
}
