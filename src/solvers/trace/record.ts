import type { Job } from "../../core/job.ts";
import type { Layout } from "../../core/plan.ts";
import type { Trace } from "../../core/trace/events.ts";
import { Lane } from "../runtime/lane.ts";
import { STEPS_PER_WORK, type Limit } from "../runtime/budget.ts";
import type { MethodOptions } from "../options.ts";
import { methodFor } from "../solve.ts";
import { Recorder } from "./recorder.ts";

export interface TraceRequest {
  readonly job: Job;
  readonly method: string;
  readonly options?: MethodOptions;
  readonly seed: number;
  readonly limit: Limit;
}

/** Runs the method as a solve on one thread does, and listens. */
export async function recordTrace(request: TraceRequest, recorder = new Recorder()): Promise<Trace> {
  const { job, method, options = {}, limit } = request;
  const entry = methodFor(job, method);
  // Counting a model refuses one that is too large.
  await entry.model?.(job, options);
  const search = await entry.load(job, options);
  const started = Date.now();
  const elapsedMs = (): number => Date.now() - started;
  const setup = { ...request, lane: 0, lanes: 1 };
  const lane = new Lane(setup, (context) => search({ ...context, trace: recorder }), elapsedMs);
  let layouts: readonly Layout[] = [];
  for (;;) {
    const { candidate, done, steps } = lane.advance();
    layouts = candidate?.layouts ?? layouts;
    const isSpent = "work" in limit ? steps >= limit.work * STEPS_PER_WORK : elapsedMs() >= limit.seconds * 1000;
    if (done || isSpent) {
      return { method, entries: recorder.entries, eventCount: recorder.eventCount, isFinished: !isSpent, layouts };
    }
  }
}
