import { useId, useRef, useState, type KeyboardEvent, type ReactElement } from "react";
import { flushSync } from "react-dom";
import { numberInput } from "./number-keys.ts";
import { isComposing, keepsFocus, useBlurOnLeaving } from "./typing.ts";
import "./TextBox.css";

interface Props {
  readonly label: string;
  readonly text: string;
  /** Stands in for `text` while the box is not in use. */
  readonly rounded?: string;
  /** Called on Enter and on leaving the box, so that a whole entry is one edit. */
  readonly onEnter: (text: string) => void;
  readonly prefix?: string;
  readonly suffix?: string;
  readonly placeholder?: string;
  /** Makes it a number's box: see `numberInput`. */
  readonly keys?: string;
  readonly error?: string;
  readonly className?: string;
}

export function TextBox({
  label,
  text,
  rounded,
  onEnter,
  prefix,
  suffix,
  placeholder,
  keys,
  error,
  className = "",
}: Props): ReactElement {
  const [typed, setTyped] = useState<string | null>(null);
  const errorId = useId();
  const isInterrupted = useRef(false);
  useBlurOnLeaving(typed !== null);

  function commit(): void {
    if (typed !== null) onEnter(typed);
    setTyped(null);
  }

  function onKeyDown(event: KeyboardEvent<HTMLInputElement>): void {
    if (isComposing(event)) return event.stopPropagation();
    if (event.key === "Enter") {
      const box = event.currentTarget;
      flushSync(commit);
      // What is typed next replaces the entry, and does not lengthen it.
      box.select();
    }
    if (event.key !== "Escape" || typed === null) return;
    setTyped(null);
    // It drops the text, and does not close a dialog around the box as well.
    event.stopPropagation();
  }

  return (
    <>
      <label className={`box ${className}`}>
        {prefix && <span aria-hidden>{prefix}</span>}
        <span className="box-entry" data-rounded={rounded}>
          <input
            {...numberInput(keys)}
            aria-label={label}
            aria-invalid={error !== undefined}
            aria-describedby={error && errorId}
            autoComplete="off"
            spellCheck={false}
            data-settled={typed === null || undefined}
            placeholder={placeholder}
            value={typed ?? text}
            onInput={(event) => setTyped(event.currentTarget.value)}
            onFocus={(event) => !isInterrupted.current && event.target.select()}
            onBlur={(event) => {
              isInterrupted.current = keepsFocus(event.target);
              commit();
            }}
            onKeyDown={onKeyDown}
          />
        </span>
        {suffix && <span aria-hidden>{suffix}</span>}
      </label>
      {error && (
        <p id={errorId} role="alert" className="field-error">
          {label}: {error}
        </p>
      )}
    </>
  );
}
