import { useId, useState, type ReactElement } from "react";
import { flushSync } from "react-dom";
import type { Length } from "../../core/length.ts";
import { say } from "../../core/message.ts";
import { tidyLength } from "../../report/rounded-length.ts";
import { enter, type Field } from "../store/editing/fields.ts";
import { useBlurOnLeaving } from "../ui/controls/typing.ts";
import { usePlanner, usePlannerNow } from "../ui/store-context.ts";
import { LengthInput } from "./LengthInput.tsx";

interface Props {
  readonly label: string;
  /** As it is drawn, which in a drag is ahead of the job. */
  readonly value: Length;
  /** Null where there is nothing in the job to change. */
  readonly field: Field | null;
  /** Enter or Escape has ended the typing. */
  readonly onDone: () => void;
}

/** A field of the job, on the canvas. Bad text is the same draft as in the job pane, and Escape drops it. */
export function FieldFigure({ label, value, field, onDone }: Props): ReactElement {
  const planner = usePlannerNow();
  const unit = usePlanner((state) => state.job.unit);
  const draft = usePlanner((state) => field && state.drafts[field.key]);
  const [typed, setTyped] = useState<string | null>(null);
  const reasonId = useId();
  const reason = typed === null ? draft?.reason : undefined;
  useBlurOnLeaving(typed !== null);

  function commit(): void {
    if (field && typed !== null) enter(planner(), field, typed);
    setTyped(null);
  }

  // Both keys render before `onDone`, as the blur that it causes must find nothing left to enter.
  return (
    <span className="canvas-length" inert={!field}>
      <LengthInput
        {...{ label, unit }}
        text={typed ?? draft?.text ?? tidyLength(value, unit)}
        isTyped={typed !== null}
        isRefused={reason !== undefined}
        aria-describedby={reason && reasonId}
        onType={setTyped}
        onBlur={commit}
        onEnter={() => {
          flushSync(commit);
          if (field && !planner().drafts[field.key]) onDone();
        }}
        onEscape={() => {
          flushSync(() => setTyped(null));
          if (field && draft) planner().edit({ settles: [field.key] });
          onDone();
        }}
      />
      {reason && (
        <span id={reasonId} role="alert" className="canvas-reason">
          {say(reason)}
        </span>
      )}
    </span>
  );
}
