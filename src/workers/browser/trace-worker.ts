import { recordTrace, type TraceRequest } from "../../solvers/trace/record.ts";
import { failureOf } from "../failure.ts";
import type { TraceReply } from "./trace.ts";

const reply = (message: TraceReply): void => self.postMessage(message);

self.addEventListener("message", ({ data }: MessageEvent<TraceRequest>) => {
  recordTrace(data).then(
    (trace) => reply({ trace }),
    (error: unknown) => reply({ failure: failureOf(error) }),
  );
});
