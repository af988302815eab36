import { useEffect, useState } from "react";
import type { Job } from "../../../core/job.ts";
import { stepsOf, type TraceStep } from "../../../report/trace/steps.ts";
import { recordInWorker, type TraceRequest } from "../../../workers/browser/trace.ts";
import { messageOf } from "../../store/error-text.ts";
import { planner } from "../../store/store.ts";

export type Recording = { readonly steps: readonly TraceStep[] } | { readonly failure: string };

/** Work, so that a lecture goes as it was rehearsed. A model needs more of it to have any solution. */
function limitFor(method: string): TraceRequest["limit"] {
  return { work: method.endsWith("-mip") ? 200_000 : 50_000 };
}

/** Null while the worker records. A new job or method needs a new component. */
export function useTrace(job: Job, method: string): Recording | null {
  const [recording, setRecording] = useState<Recording | null>(null);
  useEffect(() => {
    const leaving = new AbortController();
    const options = job === planner().job ? planner().settings.options?.[method] : undefined;
    recordInWorker({ job, method, options, seed: 1, limit: limitFor(method) }, leaving.signal)
      .then((trace) => setRecording({ steps: stepsOf(job, trace) }))
      .catch((error: unknown) => leaving.signal.aborted || setRecording({ failure: messageOf(error) }));
    return () => leaving.abort();
  }, [job, method]);
  return recording;
}
