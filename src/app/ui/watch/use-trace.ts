import { useEffect, useState } from "react";
import { textOf } from "../../../core/input-error.ts";
import type { Job } from "../../../core/job.ts";
import type { Message } from "../../../core/message.ts";
import { stepsOf, type TraceStep } from "../../../report/trace/steps.ts";
import { inWorker } from "../../../workers/browser/bridge.ts";
import { usePlannerNow } from "../store-context.ts";

export type Recording = { readonly steps: readonly TraceStep[] } | { readonly failure: Message };

/** Work, so that a lecture goes as it was rehearsed. A model needs more of it to have any solution. */
function limitFor(method: string): { readonly work: number } {
  return { work: method.endsWith("-mip") ? 200_000 : 50_000 };
}

/** Null while the worker records. A new job or method needs a new component. */
export function useTrace(job: Job, method: string): Recording | null {
  const planner = usePlannerNow();
  const [recording, setRecording] = useState<Recording | null>(null);
  useEffect(() => {
    const leaving = new AbortController();
    const options = job === planner().job ? planner().settings.options?.[method] : undefined;
    inWorker("trace", [{ job, method, options, seed: 1, limit: limitFor(method) }], leaving.signal)
      .then((trace) => setRecording({ steps: stepsOf(job, trace) }))
      .catch((error: unknown) => leaving.signal.aborted || setRecording({ failure: textOf(error) }));
    return () => leaving.abort();
  }, [job, method, planner]);
  return recording;
}
