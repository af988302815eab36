import { useRef, type PointerEvent, type ReactElement } from "react";
import { t } from "../../../core/message.ts";

/** In pixels. A shorter pull springs back. */
const DISMISSING_PULL = 72;
const SLIP_OF_A_TAP = 6;

/** The top of a pane that has slid up. A tap, or a pull down, sends the pane away. */
export function PaneGrip({ onDismiss }: { readonly onDismiss: () => void }): ReactElement {
  const drag = useRef({ from: 0, isPull: false });

  function follow({ currentTarget, pointerId, clientY }: PointerEvent): void {
    if (!currentTarget.hasPointerCapture(pointerId)) return;
    const pull = clientY - drag.current.from;
    drag.current.isPull ||= Math.abs(pull) > SLIP_OF_A_TAP;
    Object.assign(currentTarget.parentElement!.style, { translate: `0 ${Math.max(0, pull)}px`, transition: "none" });
  }

  return (
    <button
      className="pane-grip"
      aria-label={t`Back to the sheet`}
      onPointerDown={({ currentTarget, pointerId, clientY }) => {
        drag.current = { from: clientY, isPull: false };
        currentTarget.setPointerCapture(pointerId);
      }}
      onPointerMove={follow}
      onPointerUp={({ clientY }) => clientY - drag.current.from > DISMISSING_PULL && onDismiss()}
      onLostPointerCapture={({ currentTarget }) =>
        Object.assign(currentTarget.parentElement!.style, { translate: "", transition: "" })
      }
      onClick={({ detail }) => (detail === 0 || !drag.current.isPull) && onDismiss()}
    />
  );
}
