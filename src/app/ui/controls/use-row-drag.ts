import { useEffect, useEffectEvent, useState, type RefObject } from "react";
import { REST_MS } from "../../tools/gesture.ts";
import { clamp } from "../../tools/viewport.ts";

/** Every `y` is in pixels from the top of all that scrolls. */
interface Dragging<Row> {
  /** What would lift a row after this press. Null leaves the pointer to the page. */
  readonly liftsBy: (press: PointerEvent) => "moving" | "resting" | null;
  readonly rowAt: (y: number) => Row | null;
  readonly onDrop: (row: Row, y: number) => void;
  /** In pixels: how far within its ends the list starts to scroll, and by how much in a frame at most. */
  readonly scrolling: { readonly edge: number; readonly fastest: number };
}

interface RowDrag<Row> {
  readonly row: Row;
  readonly y: number;
}

/** In pixels: a press that moves less is a click, and a finger that moves less is at rest. */
const SLOP = { moving: 4, resting: 8 };

/**
 * Tells the drag of a row from a click and from scrolling. Escape cancels it.
 * React Aria's dragging needs its own collections, and the cut tree is a canvas.
 */
export function useRowDrag<Row>(list: RefObject<HTMLElement | null>, dragging: Dragging<Row>): RowDrag<Row> | null {
  const [drag, setDrag] = useState<RowDrag<Row> | null>(null);
  const latest = useEffectEvent(() => dragging);
  useEffect(() => watchDrags(list.current!, () => latest(), setDrag), [list]);
  return drag;
}

function watchDrags<Row>(list: HTMLElement, now: () => Dragging<Row>, show: (drag: RowDrag<Row> | null) => void) {
  const listening = new AbortController();
  let press: AbortController | null = null;
  let drag: RowDrag<Row> | null = null;
  let swallowsClick = false;

  function cancel(): void {
    press?.abort();
    press = null;
    show((drag = null));
  }

  function onDown(down: PointerEvent): void {
    swallowsClick = false;
    if (press) return cancel();
    const inList = (clientY: number): number => clientY - list.getBoundingClientRect().top + list.scrollTop;
    const [origin, liftsBy] = [inList(down.clientY), now().liftsBy(down)];
    // A press on the list itself is on its scroll bar.
    if (down.button !== 0 || down.target === list || !liftsBy || now().rowAt(origin) === null) return;
    const { signal } = (press = new AbortController());
    let { clientY } = down;

    const follow = (): void => {
      const y = inList(clientY);
      if (drag && drag.y !== y) show((drag = { ...drag, y }));
    };
    const scroll = (): void => {
      if (signal.aborted) return;
      const [{ top, bottom }, { edge, fastest }] = [list.getBoundingClientRect(), now().scrolling];
      const past = Math.min(0, clientY - top - edge) + Math.max(0, clientY - bottom + edge);
      if (Math.abs(clientY - down.clientY) > SLOP.resting)
        list.scrollTop += clamp(Math.round(past / 3), -fastest, fastest);
      follow();
      requestAnimationFrame(scroll);
    };
    const lift = (): void => {
      const row = now().rowAt(origin);
      if (signal.aborted || row === null) return;
      swallowsClick = true;
      list.setPointerCapture(down.pointerId);
      list.focus({ preventScroll: true });
      show((drag = { row, y: origin }));
      requestAnimationFrame(scroll);
    };
    const onMove = (event: PointerEvent): void => {
      if (event.pointerId !== down.pointerId) return;
      clientY = event.clientY;
      const hasMoved = Math.hypot(event.clientX - down.clientX, clientY - down.clientY) >= SLOP[liftsBy];
      if (!drag && hasMoved) (liftsBy === "moving" ? lift : cancel)();
      follow();
    };
    const drop = (): void => {
      if (drag) now().onDrop(drag.row, drag.y);
      cancel();
    };
    // In mid-drag no key reaches the page: an undo would pull the rows from under the drag.
    const onKey = (event: KeyboardEvent): void => {
      if (!drag) return;
      event.preventDefault();
      event.stopPropagation();
      if (event.key === "Escape") cancel();
    };
    if (liftsBy === "resting") setTimeout(lift, REST_MS);
    addEventListener("pointermove", onMove, { signal });
    addEventListener("pointerup", drop, { signal });
    addEventListener("pointercancel", cancel, { signal });
    addEventListener("blur", cancel, { signal });
    addEventListener("keydown", onKey, { signal, capture: true });
  }

  const { signal } = listening;
  const holdBack = (event: Event): void => void (drag && event.cancelable && event.preventDefault());
  const swallow = (event: MouseEvent): void => void (swallowsClick && event.detail > 0 && event.stopPropagation());
  list.addEventListener("pointerdown", onDown, { signal });
  list.addEventListener("touchmove", holdBack, { signal, passive: false });
  list.addEventListener("contextmenu", holdBack, { signal });
  list.addEventListener("click", swallow, { signal, capture: true });
  return () => {
    listening.abort();
    cancel();
  };
}
