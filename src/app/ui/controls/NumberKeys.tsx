import { useSyncExternalStore, type ReactElement } from "react";
import { createPortal } from "react-dom";
import { t } from "../../../core/message.ts";
import "./NumberKeys.css";

const hasScreenKeys = matchMedia("(pointer: coarse)");

function subscribe(onChange: () => void): () => void {
  const listening = new AbortController();
  const { signal } = listening;
  // A box that is removed while it has the focus says nothing in Safari, but its keyboard closes.
  for (const type of ["focusin", "focusout"]) addEventListener(type, onChange, { signal });
  for (const type of ["resize", "scroll"]) visualViewport!.addEventListener(type, onChange, { signal });
  return () => listening.abort();
}

const wantedKeys = (): string => (hasScreenKeys.matches && document.activeElement?.getAttribute("data-keys")) || "";
const keyboardTop = (): number => visualViewport!.offsetTop + visualViewport!.height;

function press(key: string): void {
  const box = document.activeElement as HTMLInputElement;
  if (key === "∞") box.select();
  box.setRangeText(key, box.selectionStart!, box.selectionEnd!, "end");
  box.dispatchEvent(new Event("input", { bubbles: true }));
}

/** The keys that the box in use needs and a phone's number pad lacks. They never take the focus. */
export function NumberKeys(): ReactElement | null {
  const keys = useSyncExternalStore(subscribe, wantedKeys);
  const top = useSyncExternalStore(subscribe, keyboardTop);
  if (!keys) return null;
  const names: Record<string, string> = { " ": t`Space`, "∞": t`No limit` };
  return createPortal(
    <div className="number-keys" role="group" aria-label={t`More keys`} style={{ top }} data-react-aria-top-layer>
      {keys.split("").map((key) => (
        <button
          key={key}
          tabIndex={-1}
          onMouseDown={(event) => event.preventDefault()}
          onClick={() => press(key)}
          onTouchEnd={(event) => {
            // No mouse events follow, which a grid would take for a press outside its cell.
            event.preventDefault();
            press(key);
          }}
        >
          {names[key] ?? key}
        </button>
      ))}
    </div>,
    document.body,
  );
}
