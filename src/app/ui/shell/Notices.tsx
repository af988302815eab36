import { CircleAlert, Info, X } from "lucide-react";
import type { ReactElement } from "react";
import { createPortal } from "react-dom";
import { say, t } from "../../../core/message.ts";
import { usePlanner, usePlannerNow } from "../store-context.ts";
import { Button, IconButton } from "../controls/Button.tsx";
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

/** Notices stay until they are dismissed or their cause is gone. */
export function Notices(): ReactElement {
  const planner = usePlannerNow();
  const notices = usePlanner((state) => state.notices);
  const isAtSaw = usePlanner((state) => state.isAtSaw || state.isContinuing);
  const shown = notices.filter(({ isAside }) => !(isAside && isAtSaw));
  return createPortal(
    // Its place in the body and the attribute keep it in reach while a dialog is open.
    <div ref={makeRoomFor} className="notices" data-react-aria-top-layer>
      {shown.map(({ topic, title, detail, action, isCalm }) => (
        <div key={topic} role={isCalm ? "status" : "alert"} className="notice">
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
