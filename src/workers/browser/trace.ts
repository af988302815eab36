import type { Trace } from "../../core/trace/events.ts";
import type { TraceRequest } from "../../solvers/trace/record.ts";
import { runTask } from "./task.ts";

export type { TraceRequest };
export type TraceReply = { readonly trace: Trace } | { readonly failure: string };

export function recordInWorker(request: TraceRequest, signal: AbortSignal): Promise<Trace> {
  const worker = new Worker(new URL("./trace-worker.ts", import.meta.url), { type: "module" });
  const hear = (reply: TraceReply, done: (result: Trace) => void): void => {
    if ("failure" in reply) throw new Error(reply.failure);
    done(reply.trace);
  };
  return runTask(worker, request, hear, signal);
}
