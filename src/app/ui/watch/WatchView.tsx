import { Presentation, X } from "lucide-react";
import { useState, useEffect, type ReactElement } from "react";
import { Dialog, Heading, Modal } from "react-aria-components";
import type { Job } from "../../../core/job.ts";
import { say, t, type Message } from "../../../core/message.ts";
import { METHOD_LIST, refusalOf } from "../../../workers/methods.ts";
import { WATCHED_JOBS } from "../../examples/to-watch.ts";
import { isPractice } from "../../store/selectors.ts";
import { usePlanner, usePlannerNow } from "../store-context.ts";
import { Button, IconButton } from "../controls/Button.tsx";
import { Segmented } from "../controls/Segmented.tsx";
import { Stepper } from "./Stepper.tsx";
import { textOf } from "../../../core/input-error.ts";
import { stepsOf, type TraceStep } from "../../../report/trace/steps.ts";
import { inWorker } from "../../../workers/browser/bridge.ts";
import "./WatchView.css";

type Recording = { readonly steps: readonly TraceStep[] } | { readonly failure: Message };

/** Work, so that a lecture goes as it was rehearsed. A model needs more of it to have any solution. */
function limitFor(method: string): { readonly work: number } {
  return { work: method.endsWith("-mip") ? 200_000 : 50_000 };
}

/** Null while the worker records. A new job or method needs a new component. */
function useTrace(job: Job, method: string): Recording | null {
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

const METHODS = METHOD_LIST.map(({ name }) => name).filter((name) => name in WATCHED_JOBS);

interface UnsuitedProps {
  readonly method: string;
  readonly reason: Message;
  /** Absent when it is the example that failed. */
  readonly onExample?: () => void;
}

function Unsuited({ method, reason, onExample }: UnsuitedProps): ReactElement {
  return (
    <div className="watch-message" role="status">
      <h2>{t`There is nothing to watch with this job`}</h2>
      <p>{say(reason)}</p>
      {onExample && (
        <>
          <Button look="primary" onPress={onExample}>{t`Watch a small example`}</Button>
          <p className="soft">{t`“${WATCHED_JOBS[method]().name}” suits ${method}. The open job stays as it is.`}</p>
        </>
      )}
    </div>
  );
}

function Run({ job, method, onExample }: Omit<UnsuitedProps, "reason"> & { readonly job: Job }): ReactElement {
  const recording = useTrace(job, method);
  if (!recording) {
    return (
      <div className="watch-message" role="status">
        <h2>{t`Recording ${method}…`}</h2>
        <p className="soft">{say(METHOD_LIST.find(({ name }) => name === method)!.description)}</p>
      </div>
    );
  }
  if ("failure" in recording) return <Unsuited method={method} reason={recording.failure} onExample={onExample} />;
  return <Stepper job={job} method={method} steps={recording.steps} />;
}

/** Covers the planner, and shows a run of one published method step by step. */
export function WatchView({ onClose }: { readonly onClose: () => void }): ReactElement {
  const planner = usePlannerNow();
  // As it stood on opening, so that a shortcut of the planner behind cannot change it under the trace.
  const [openJob] = useState(() => planner().job);
  // A run on a lesson or an exercise would give its answer away.
  const practises = usePlanner(isPractice);
  const presenting = usePlanner((state) => state.presenting);
  const [method, setMethod] = useState(() => METHODS.find((name) => !refusalOf(openJob, name)) ?? METHODS[0]);
  const [source, setSource] = useState<"open" | "example">(practises ? "example" : "open");
  const job = source === "open" ? openJob : WATCHED_JOBS[method]();
  const refusal = refusalOf(job, method);
  const onExample = source === "open" ? () => setSource("example") : undefined;
  return (
    <Modal className="watch" isOpen onOpenChange={onClose}>
      <Dialog>
        <header className="watch-head">
          <Heading slot="title">{t`Watch a method`}</Heading>
          <Segmented label={t`Method`} options={METHODS} value={method} onChange={setMethod} />
          {!practises && (
            <Segmented
              label={t`Job`}
              options={["open", "example"]}
              names={{ open: t`Open job`, example: t`Small example` }}
              value={source}
              onChange={setSource}
            />
          )}
          <div className="watch-window">
            <IconButton
              icon={Presentation}
              label={presenting ? t`Stop presenting` : t`Present`}
              onPress={() => planner().setPresenting(!presenting)}
            />
            <IconButton icon={X} label={t`Close`} onPress={onClose} />
          </div>
        </header>
        {refusal === null ? (
          <Run key={`${method} ${source}`} job={job} method={method} onExample={onExample} />
        ) : (
          <Unsuited method={method} reason={refusal} onExample={onExample} />
        )}
      </Dialog>
    </Modal>
  );
}
