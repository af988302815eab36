import { proxy, wrap } from "comlink";
import { ExplainedError } from "../../core/input-error.ts";
import { msg, type Message } from "../../core/message.ts";
import { failureOf, NOT_LOADED } from "../failure.ts";
import type { RunTask, Tasks } from "./task-worker.ts";

/** Calls back if the worker's code does not load, throws, or sends what cannot be read. */
export function onDeath(worker: Worker, call: (failure: Message) => void): void {
  worker.addEventListener("error", (event) => {
    event.preventDefault();
    call(event.message ? failureOf(event.message) : NOT_LOADED);
  });
  worker.addEventListener("messageerror", () => call(msg`The result was too large to read.`));
}

type Result<Name extends keyof Tasks> = Promise<Awaited<ReturnType<Tasks[Name]>>>;

interface TaskWorker {
  readonly run: <Name extends keyof Tasks>(name: Name, values: readonly unknown[]) => Result<Name>;
  /** Its tasks reject with the reason. */
  readonly end: (reason?: unknown) => void;
}

function startTaskWorker(): TaskWorker {
  const worker = new Worker(new URL("./task-worker.ts", import.meta.url), { type: "module" });
  const call = wrap<RunTask>(worker);
  const waiting = new Set<(reason: unknown) => void>();
  const end = (reason?: unknown): void => {
    worker.terminate();
    for (const reject of waiting) reject(reason);
  };
  onDeath(worker, (failure) => end(new ExplainedError(failure)));

  async function run<Name extends keyof Tasks>(name: Name, values: readonly unknown[]): Result<Name> {
    const reply = await new Promise<Awaited<ReturnType<RunTask>>>((resolve, reject) => {
      waiting.add(reject);
      void call(name, ...values)
        .then(resolve, reject)
        .finally(() => waiting.delete(reject));
    });
    if ("failure" in reply) throw new ExplainedError(reply.failure);
    return reply.result as Awaited<Result<Name>>;
  }
  return { run, end };
}

/** Runs a task in a worker of its own, which ends with the task or on abort, and takes its memory with it. */
export async function inWorker<Name extends keyof Tasks>(
  name: Name,
  values: Parameters<Tasks[Name]>,
  signal?: AbortSignal,
): Result<Name> {
  signal?.throwIfAborted();
  const worker = startTaskWorker();
  const running = new AbortController();
  signal?.addEventListener("abort", () => worker.end(signal.reason), { signal: running.signal });
  // News may still be on its way when the task has been given up.
  const passed = values.map((each: unknown) =>
    typeof each === "function" ? proxy((news: unknown) => void (running.signal.aborted || each(news))) : each,
  );
  try {
    return await worker.run(name, passed);
  } finally {
    running.abort();
    worker.end();
  }
}

let kept: TaskWorker | null = null;

/** Runs a short task in the one worker that stays, and so has its code loaded and compiled. A failure replaces it. */
export async function inWarmWorker<Name extends keyof Tasks>(
  name: Name,
  values: Parameters<Tasks[Name]>,
): Result<Name> {
  const worker = (kept ??= startTaskWorker());
  try {
    return await worker.run(name, values);
  } catch (error) {
    if (kept === worker) kept = null;
    worker.end(error);
    throw error;
  }
}
