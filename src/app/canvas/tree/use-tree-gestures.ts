import { useRef, useState } from "react";
import type { DOMAttributes, PointerEvent, RefObject } from "react";
import { panBy, pinch, type Point, type View } from "../../tools/viewport.ts";
import { wheelView } from "../../tools/wheel.ts";
import { useWheel } from "../use-wheel.ts";

interface Listeners {
  /** A zoom keeps `anchor` still. */
  readonly move: (change: (view: View) => View, anchor: Point) => void;
  /** Null when the mouse has left, or is dragging. */
  readonly point: (at: Point | null) => void;
  readonly tap: (at: Point, isTouch: boolean, clicks: number) => void;
}

/** In pixels: a press that strays further is a drag. */
const SLIP = 5;

/** Turns an element's pointer and wheel events into pans, zooms and taps. */
export function useTreeGestures(
  element: RefObject<HTMLElement | null>,
  { move, point, tap }: Listeners,
): { readonly isDragging: boolean; readonly handlers: DOMAttributes<HTMLElement> } {
  const pressed = useRef(new Map<number, Point>());
  const press = useRef({ hasDragged: false, isTouch: false });
  const [isDragging, setDragging] = useState(false);
  const locate = ({ clientX, clientY }: { clientX: number; clientY: number }): Point => {
    const corner = element.current?.getBoundingClientRect();
    return { x: clientX - (corner?.left ?? 0), y: clientY - (corner?.top ?? 0) };
  };

  useWheel(element, (event, run) => {
    const at = locate(event);
    point(null);
    move((view) => wheelView(view, event, run, at, view.scale), at);
  });

  function release({ pointerId }: PointerEvent): void {
    pressed.current.delete(pointerId);
    if (pressed.current.size === 0) setDragging(false);
  }
  const handlers: DOMAttributes<HTMLElement> = {
    onPointerDown(event) {
      if (event.button > 1) return;
      if (event.isPrimary) pressed.current.clear();
      event.currentTarget.setPointerCapture(event.pointerId);
      pressed.current.set(event.pointerId, locate(event));
      press.current = { hasDragged: pressed.current.size > 1, isTouch: event.pointerType === "touch" };
    },
    onPointerMove(event) {
      const [from, to] = [pressed.current.get(event.pointerId), locate(event)];
      if (!from) return point(event.pointerType === "touch" || event.buttons ? null : to);
      const slip = press.current.isTouch ? 2 * SLIP : SLIP;
      if (!press.current.hasDragged && Math.hypot(to.x - from.x, to.y - from.y) < slip) return;
      press.current.hasDragged = true;
      setDragging(true);
      point(null);
      const [, other] = [...pressed.current].find(([id]) => id !== event.pointerId) ?? [];
      pressed.current.set(event.pointerId, to);
      if (!other) return move((view) => panBy(view, to.x - from.x, to.y - from.y), to);
      move((view) => pinch(view, [from, other], [to, other], view.scale), {
        x: (to.x + other.x) / 2,
        y: (to.y + other.y) / 2,
      });
    },
    onPointerUp: release,
    onPointerCancel: release,
    onPointerLeave: () => point(null),
    onClick: (event) => press.current.hasDragged || tap(locate(event), press.current.isTouch, event.detail),
  };
  return { isDragging, handlers };
}
