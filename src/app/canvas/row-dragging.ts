export interface RowDragging {
  /** `y` is from the top of all that scrolls. False leaves the pointer to the page. */
  readonly canLift: (y: number) => boolean;
  readonly lift: (y: number) => void;
  readonly move: (y: number) => void;
  readonly end: (isDropped: boolean) => void;
}

const REST_MS = 350;
/** How near to its top or bottom the list starts to scroll, in pixels. */
const EDGE = 28;

/**
 * Tells a drag in a list from a click and from scrolling: a mouse lifts a row by moving, a finger by resting on it.
 * Gives the function that stops listening, which also cancels a drag.
 */
export function watchRowDrags(list: HTMLElement, dragging: RowDragging): () => void {
  const listening = new AbortController();
  let press: AbortController | null = null;
  let isLifted = false;
  let swallowsClick = false;

  function finish(isDropped: boolean): void {
    press?.abort();
    press = null;
    if (!isLifted) return;
    isLifted = false;
    dragging.end(isDropped);
  }

  function onDown(down: PointerEvent): void {
    swallowsClick = false;
    if (press) return finish(false);
    const inList = (clientY: number): number => clientY - list.getBoundingClientRect().top + list.scrollTop;
    const origin = inList(down.clientY);
    // A press on the list itself is on its scroll bar.
    if (down.button !== 0 || down.target === list || !dragging.canLift(origin)) return;
    press = new AbortController();
    const { signal } = press;
    const isTouch = down.pointerType === "touch";
    let { clientY } = down;

    const scroll = (): void => {
      if (signal.aborted) return;
      const { top, bottom } = list.getBoundingClientRect();
      const before = list.scrollTop;
      const past = Math.min(0, clientY - top - EDGE) + Math.max(0, clientY - bottom + EDGE);
      if (Math.abs(clientY - down.clientY) > 8) list.scrollTop += Math.max(-24, Math.min(24, Math.round(past / 3)));
      if (list.scrollTop !== before) dragging.move(inList(clientY));
      requestAnimationFrame(scroll);
    };
    const lift = (): void => {
      if (signal.aborted) return;
      isLifted = swallowsClick = true;
      list.setPointerCapture(down.pointerId);
      list.focus({ preventScroll: true });
      dragging.lift(origin);
      requestAnimationFrame(scroll);
    };
    const onMove = (event: PointerEvent): void => {
      if (event.pointerId !== down.pointerId) return;
      clientY = event.clientY;
      if (!isLifted && Math.hypot(event.clientX - down.clientX, clientY - down.clientY) >= (isTouch ? 8 : 4)) {
        if (isTouch) finish(false);
        else lift();
      }
      if (isLifted) dragging.move(inList(clientY));
    };
    // In mid-drag no key reaches the page: an undo would pull the plan from under the drag.
    const onKey = (event: KeyboardEvent): void => {
      if (!isLifted) return;
      event.preventDefault();
      event.stopPropagation();
      if (event.key === "Escape") finish(false);
    };
    if (isTouch) setTimeout(lift, REST_MS);
    addEventListener("pointermove", onMove, { signal });
    addEventListener("pointerup", () => finish(true), { signal });
    addEventListener("pointercancel", () => finish(false), { signal });
    addEventListener("blur", () => finish(false), { signal });
    addEventListener("keydown", onKey, { signal, capture: true });
  }

  const { signal } = listening;
  const holdBack = (event: Event): void => void (isLifted && event.cancelable && event.preventDefault());
  list.addEventListener("pointerdown", onDown, { signal });
  list.addEventListener("touchmove", holdBack, { signal, passive: false });
  list.addEventListener("contextmenu", holdBack, { signal });
  list.addEventListener("click", (event) => swallowsClick && event.detail > 0 && event.stopPropagation(), {
    signal,
    capture: true,
  });
  return () => {
    listening.abort();
    finish(false);
  };
}
