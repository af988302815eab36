import type { Job } from "../../core/job.ts";
import type { Trace, TraceEvent } from "../../core/trace/events.ts";
import { binSteps } from "./bin-steps.ts";
import { planStep } from "./plan-step.ts";
import { RecursionSteps } from "./recursion-steps.ts";
import { roundStep } from "./round-steps.ts";
import { setSteps } from "./set-steps.ts";
import type { Step } from "./step.ts";
import { stripStep } from "./strip-steps.ts";

export interface TraceStep extends Step {
  /** How many events were left out just before it. */
  readonly skipped: number;
}

/** Never empty, as the result is a step too. */
export function stepsOf(job: Job, trace: Trace): TraceStep[] {
  const set = trace.method === "qhdp" ? "qhdp" : "ihdp";
  const recursion = new RecursionSteps(job, set);
  function told(event: TraceEvent, before: TraceEvent | undefined): Step[] {
    if (event.kind === "sets") return setSteps(set, event);
    if (event.kind === "bins") return binSteps(event, before?.kind === "bins" ? before : null);
    if ("calls" in event) return [recursion.stepOf(event)];
    return ["setting" in event ? stripStep(job, event) : roundStep(event)];
  }
  const steps = trace.entries.flatMap(({ event, skipped }, at) =>
    told(event, trace.entries[at - 1]?.event).map((step, index) => ({ ...step, skipped: index === 0 ? skipped : 0 })),
  );
  const reached = trace.entries.reduce((sum, { skipped }) => sum + skipped + 1, 0);
  return [...steps, { ...planStep(job, trace), skipped: trace.eventCount - reached }];
}
