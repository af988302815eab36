import { recordTrace, type TraceRequest } from "../../solvers/trace/record.ts";
import type { TraceReply } from "./trace.ts";

const reply = (message: TraceReply): void => self.postMessage(message);

self.addEventListener("message", ({ data }: MessageEvent<TraceRequest>) => {
  recordTrace(data).then(
    (trace) => reply({ trace }),
    (error: unknown) => reply({ failure: error instanceof Error ? error.message : String(error) }),
  );
});
