import { Worker } from "node:worker_threads";
import { msg } from "../../core/message.ts";
import type { Plan } from "../../core/plan.ts";
import { findAlternativesInPool, type Alternative } from "../alternatives.ts";
import { failureOf } from "../failure.ts";
import { hostLane } from "../lane-host.ts";
import { solveInPool } from "../pool.ts";
import type { FromLane, LaneLink, Platform } from "../protocol.ts";
import type { SolveOutcome, SolveRequest, SolveWatcher } from "../solve-request.ts";

const WORKER_FILE = "./worker.js";

function openThread(onMessage: (message: FromLane) => void): LaneLink {
  // The caller's flags, such as --input-type, are not meant for this file.
  const worker = new Worker(new URL(WORKER_FILE, import.meta.url), { execArgv: [] });
  worker.on("message", onMessage);
  const fail = (error: unknown): void => onMessage({ type: "failure", message: failureOf(error) });
  worker.on("error", fail).on("messageerror", fail);
  worker.on("exit", (code) => onMessage({ type: "failure", message: msg`A solver thread ended with code ${code}.` }));
  return { send: (message) => worker.postMessage(message), close: () => void worker.terminate() };
}

/** Lane 0 runs on the caller's thread, in short slices, so that a solve starts without delay. */
const NODE: Platform = {
  open: (lane, onMessage, isBlocking) =>
    lane === 0 && !isBlocking ? hostLane(onMessage, setImmediate) : openThread(onMessage),
  headStartMs: 60,
};

export function solveInThreads(request: SolveRequest, watcher: SolveWatcher = {}): Promise<SolveOutcome> {
  return solveInPool(NODE, request, watcher);
}

/** The best plan first, and then those that really differ from it, if any. */
export function findAlternatives(
  request: SolveRequest,
  best: Plan,
  signal?: AbortSignal,
): Promise<readonly Alternative[]> {
  return findAlternativesInPool(NODE, request, best, signal);
}
