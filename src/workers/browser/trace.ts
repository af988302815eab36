import type { Trace } from "../../core/trace/events.ts";
import type { TraceRequest } from "../../solvers/trace/record.ts";

export type { TraceRequest };
export type TraceReply = { readonly trace: Trace } | { readonly failure: string };

export function recordInWorker(request: TraceRequest, signal: AbortSignal): Promise<Trace> {
  const worker = new Worker(new URL("./trace-worker.ts", import.meta.url), { type: "module" });
  return new Promise<Trace>((resolve, reject) => {
    signal.addEventListener("abort", () => reject(signal.reason));
    worker.addEventListener("error", ({ message }) => reject(new Error(message || "The solver could not be loaded.")));
    worker.addEventListener("message", ({ data }: MessageEvent<TraceReply>) =>
      "failure" in data ? reject(new Error(data.failure)) : resolve(data.trace),
    );
    worker.postMessage(request);
  }).finally(() => worker.terminate());
}
