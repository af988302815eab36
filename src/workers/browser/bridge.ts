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

/** Runs a task in a worker of its own, which ends with the task or on abort, and takes its memory with it. */
export async function inWorker<Name extends keyof Tasks>(
  name: Name,
  values: Parameters<Tasks[Name]>,
  signal?: AbortSignal,
): Promise<Awaited<ReturnType<Tasks[Name]>>> {
  signal?.throwIfAborted();
  const worker = new Worker(new URL("./task-worker.ts", import.meta.url), { type: "module" });
  const running = new AbortController();
  const broken = new Promise<never>((_, reject) => {
    signal?.addEventListener("abort", () => reject(signal.reason), { signal: running.signal });
    onDeath(worker, (failure) => reject(new ExplainedError(failure)));
  });
  // News may still be on its way when the task has been given up.
  const passed = values.map((each: unknown) =>
    typeof each === "function" ? proxy((news: unknown) => void (running.signal.aborted || each(news))) : each,
  );
  try {
    const reply = await Promise.race([wrap<RunTask>(worker)(name, ...passed), broken]);
    if ("failure" in reply) throw new ExplainedError(reply.failure);
    return reply.result as Awaited<ReturnType<Tasks[Name]>>;
  } finally {
    running.abort();
    worker.terminate();
  }
}
