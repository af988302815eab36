import { useId, useState, type ReactElement } from "react";
import { parseLength } from "../../core/length-text.ts";
import type { Length, Unit } from "../../core/length.ts";
import { say, type Message } from "../../core/message.ts";
import { tidyLength } from "../../report/rounded-length.ts";

interface LengthInputProps {
  readonly label: string;
  readonly value: Length;
  readonly unit: Unit;
  /** Why a length will not do, or null when it will. */
  readonly refuse: (length: Length) => Message | null;
  readonly onChange: (length: Length) => void;
  /** Enter was pressed on a good value, changed or not. */
  readonly onEnter?: () => void;
  /** Enter or Escape has ended the typing. */
  readonly onDone: () => void;
}

/** A dimension that can be typed over. A bad entry stays, with its reason, until it is mended or Escape drops it. */
export function LengthInput({ label, value, unit, refuse, onChange, onEnter, onDone }: LengthInputProps): ReactElement {
  const reasonId = useId();
  const [entry, setEntry] = useState<{ over: Length; text: string; reason: Message | null } | null>(null);
  if (entry && entry.over !== value) setEntry(null);
  const text = entry?.text ?? tidyLength(value, unit);

  const commit = (): boolean => {
    if (!entry) return true;
    const parsed = parseLength(entry.text, unit);
    const reason = parsed.ok ? refuse(parsed.length) : parsed.reason;
    setEntry(reason === null ? null : { ...entry, reason });
    if (parsed.ok && reason === null && parsed.length !== value) onChange(parsed.length);
    return reason === null;
  };

  return (
    <span className="canvas-length">
      <input
        aria-label={label}
        aria-invalid={Boolean(entry?.reason)}
        data-settled={entry ? undefined : ""}
        aria-describedby={entry?.reason ? reasonId : undefined}
        value={text}
        style={{ width: `calc(${Math.min(Math.max(text.length, 2), 14)}ch + 12px)` }}
        inputMode={unit === "in" ? "text" : "decimal"}
        enterKeyHint="done"
        autoComplete="off"
        spellCheck={false}
        onChange={(event) => setEntry({ over: value, text: event.target.value, reason: null })}
        onFocus={(event) => event.target.select()}
        onBlur={(event) => event.target.dataset.done === undefined && commit()}
        onKeyDown={(event) => {
          if (event.key !== "Enter" && event.key !== "Escape") return;
          event.stopPropagation();
          if (event.key === "Enter" && !commit()) return;
          if (event.key === "Escape") setEntry(null);
          // The blur that follows comes before the next render, and must not commit the entry again.
          const { dataset } = event.currentTarget;
          dataset.done = "";
          onDone();
          delete dataset.done;
          if (event.key === "Enter") onEnter?.();
        }}
      />
      {entry?.reason && (
        <span id={reasonId} role="alert" className="canvas-reason">
          {say(entry.reason)}
        </span>
      )}
    </span>
  );
}
