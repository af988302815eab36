import { CircleAlert, Info, X } from "lucide-react";
import { useCallback, useRef, type ReactElement } from "react";
import { createPortal } from "react-dom";
import { say, t } from "../../../core/message.ts";
import { Button, IconButton } from "../controls/Button.tsx";
import { usePlanner, usePlannerNow } from "../store-context.ts";
import { focusSheet } from "../workspace/focus-sheet.ts";
import "./Notices.css";

function makeRoomFor(bar: HTMLDivElement): () => void {
  const { style } = document.documentElement;
  const observer = new ResizeObserver(() => {
    // A frame later, since this resizes elements that other observers have just been told about.
    requestAnimationFrame(() => style.setProperty("--above-notices", `${bar.offsetHeight}px`));
  });
  observer.observe(bar);
  return () => observer.disconnect();
}

/** To where it came from if that is still there, or else to the dialog in front, or else to the sheet. */
function handFocusBack(earlier: HTMLElement | null): void {
  const isLost = (): boolean => document.activeElement === document.body;
  const dialog = [...document.querySelectorAll<HTMLElement>("[role=dialog]")].at(-1);
  for (const element of [earlier, dialog]) if (isLost()) element?.focus({ preventScroll: true });
  if (isLost()) focusSheet();
}

/** Notices stay until they are dismissed or stale. */
export function Notices(): ReactElement {
  const planner = usePlannerNow();
  const notices = usePlanner((state) => state.notices);
  const isAtSaw = usePlanner((state) => state.isAtSaw || state.isContinuing);
  const shown = notices.filter(({ isAside }) => !(isAside && isAtSaw));
  const earlierFocus = useRef<HTMLElement>(null);
  const handBackOnLeaving = useCallback(
    (notice: HTMLDivElement) => () => {
      if (notice.contains(document.activeElement)) queueMicrotask(() => handFocusBack(earlierFocus.current));
    },
    [],
  );
  return createPortal(
    // Its place in the body and the attribute keep it in reach while a dialog is open.
    <div
      ref={makeRoomFor}
      className="notices"
      data-react-aria-top-layer
      onFocusCapture={({ relatedTarget: from, currentTarget }) => {
        if (!currentTarget.contains(from)) earlierFocus.current = from instanceof HTMLElement ? from : null;
      }}
    >
      {shown.map(({ topic, title, detail, action, isCalm }) => (
        <div key={topic} ref={handBackOnLeaving} role={isCalm ? "status" : "alert"} className="notice">
          {isCalm ? <Info /> : <CircleAlert />}
          <div className="notice-body">
            <p>
              <strong>{say(title)}</strong> {say(detail)}
            </p>
            {action && (
              <Button look="outlined" onPress={action.run}>
                {say(action.label)}
              </Button>
            )}
          </div>
          <IconButton icon={X} label={t`Dismiss`} onPress={() => planner().dismiss(topic)} />
        </div>
      ))}
    </div>,
    document.body,
  );
}
