import { failureOf } from "../failure.ts";

/** Calls back if the worker's code does not load, throws, or sends what cannot be read. */
export function onDeath(worker: Worker, call: (failure: string) => void): void {
  worker.addEventListener("error", (event) => {
    event.preventDefault();
    call(
      event.message ? failureOf(event.message) : "A part of Sheetwise could not be loaded. Go online, and try again.",
    );
  });
  worker.addEventListener("messageerror", () => call("The result was too large to read."));
}

/**
 * Gives a worker its one task, and ends the worker however the task ends. `hear` gets each reply, and calls `done`
 * or throws at the last.
 */
export function runTask<Reply, Result>(
  worker: Worker,
  task: unknown,
  hear: (reply: Reply, done: (result: Result) => void) => void,
  signal?: AbortSignal,
): Promise<Result> {
  const listening = new AbortController();
  return new Promise<Result>((resolve, reject) => {
    signal?.throwIfAborted();
    signal?.addEventListener("abort", () => reject(signal.reason), { signal: listening.signal });
    onDeath(worker, (failure) => reject(new Error(failure)));
    worker.addEventListener("message", ({ data }: MessageEvent<Reply>) => {
      try {
        hear(data, resolve);
      } catch (error) {
        reject(error);
      }
    });
    worker.postMessage(task);
  }).finally(() => {
    listening.abort();
    worker.terminate();
  });
}
