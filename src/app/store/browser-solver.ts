import { ExplainedError } from "../../core/input-error.ts";
import { NOT_LOADED } from "../../workers/failure.ts";
import { MOST_DEFAULT_THREADS } from "../../workers/methods.ts";
import type { Solver } from "./solving/solve-slice.ts";

type Pool = typeof import("../../workers/browser/solve.ts");

const THREADS = Math.min(navigator.hardwareConcurrency || 2, MOST_DEFAULT_THREADS);

/** Starts the workers. What runs them loads while the stored job is read, and the first drawing does not wait for it. */
export function startBrowserSolver(): Solver {
  let loaded: Pool | undefined;
  const loading = Promise.all([import("../../workers/browser/solve.ts"), import("../../workers/browser/bridge.ts")]);
  const modules = () => loading.catch(() => Promise.reject(new ExplainedError(NOT_LOADED)));
  // The solve that needs them reports a failure.
  loading.then(([pool]) => (loaded = pool).warmWorkers(THREADS)).catch(() => {});

  async function inPool<Result>(work: (pool: Pool) => Promise<Result>): Promise<Result> {
    const pool = loaded ?? (await modules())[0];
    // A worker serves one solve. The next ones start later, so as not to slow the drawing of the result.
    return work(pool).finally(() => setTimeout(pool.warmWorkers, 300, THREADS));
  }

  return {
    threads: THREADS,
    makeRoomToDraw: () => loaded?.makeRoomToDraw(),
    repair: async (request, onRepair, signal) => (await modules())[1].inWorker("repair", [request, onRepair], signal),
    live: {
      replan: async (request) => (await modules())[1].inWarmWorker("replan", [request]),
      reaches: async (...values) => (await modules())[1].inWarmWorker("reaches", values),
    },
    solve: (request, watcher) => inPool((pool) => pool.solveInWorkers(request, watcher)),
    findAlternatives: (request, best, signal) => inPool((pool) => pool.findAlternatives(request, best, signal)),
  };
}
