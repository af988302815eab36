import { useEffect, useEffectEvent, useRef, useState, type RefObject } from "react";
import type { Target } from "../../../core/edit/types.ts";
import { showTarget, targetInView } from "../../store/hand/hand-edits.ts";
import { sameTarget, type Over } from "../../tools/carry-aim.ts";
import type { Point } from "../../tools/viewport.ts";
import { usePlannerStore } from "../store-context.ts";
import { useHand, useHandNow } from "../use-hand.ts";

/** How long a piece rests on a thumbnail before its sheet opens. */
const OPEN_MS = 450;
/** In pixels: the ends of a list of sheets that scroll it, and how far at a time. */
const [SCROLL_ZONE, SCROLL_STEP] = [36, 14];

export interface Reading {
  /** In the window. */
  readonly at: Point;
  readonly free: boolean;
}

/** The point of a drawn sheet that the pointer is on. `element` is the topmost there. */
export type SheetUnder = (reading: Reading, element: Element) => Over | null;

/** Thumbnails and the tray say what they are by `data-drop-layout`, `data-drop-sheet` and `data-drop-tray`. */
function overAt(reading: Reading, sheetUnder: SheetUnder): Over | null {
  const element = document.elementFromPoint(reading.at.x, reading.at.y);
  const zone = element?.closest<HTMLElement>("[data-drop-layout], [data-drop-sheet], [data-drop-tray]")?.dataset;
  if (zone?.dropLayout) return { kind: "thumbnail", target: { layout: Number(zone.dropLayout) } };
  if (zone?.dropSheet !== undefined) return { kind: "thumbnail", target: { sheet: zone.dropSheet } };
  return zone ? { kind: "tray" } : element && sheetUnder(reading, element);
}

function scrollSheets({ x, y }: Point): boolean {
  const list = document.elementFromPoint(x, y)?.closest(".sheet-cards");
  if (!list) return false;
  const [{ left, right, top, bottom }, { scrollLeft, scrollTop }] = [list.getBoundingClientRect(), list];
  const step = (at: number, from: number, to: number): number =>
    SCROLL_STEP * (Number(at > to - SCROLL_ZONE) - Number(at < from + SCROLL_ZONE));
  list.scrollBy(step(x, left, right), step(y, top, bottom));
  return list.scrollLeft !== scrollLeft || list.scrollTop !== scrollTop;
}

/** Follows the pointer over the whole window while a piece is carried, and gives where it is. A new `sheetUnder` aims again. */
export function useCarryPointer(surface: RefObject<HTMLElement | null>, sheetUnder: SheetUnder): Point | null {
  const store = usePlannerStore();
  const hand = useHandNow();
  const [at, setAt] = useState<Point | null>(null);
  const last = useRef<Reading | null>(null);
  const isCarrying = useHand(({ carry }) => carry !== null);

  const point = useEffectEvent((reading: Reading | null) => {
    if (!reading) return;
    last.current = reading;
    setAt(reading.at);
    hand().sendCarry({ type: "point", over: overAt(reading, sheetUnder) });
  });
  const onPointer = useEffectEvent((event: PointerEvent) => {
    const { carry, sendCarry } = hand();
    if (!carry) return;
    const reading = { at: { x: event.clientX, y: event.clientY }, free: event.altKey };
    const { type, target } = event;
    if (carry.pointer === null) {
      // A piece that stays in the hand follows the pointer over the sheet alone, and leaves the buttons to be pressed.
      if (type === "pointerdown" && target instanceof Element && !target.closest(".workspace"))
        sendCarry({ type: "cancel" });
      if (!(target instanceof Node) || !surface.current?.contains(target) || event.button > 0 || event.buttons > 1)
        return;
    } else if (event.pointerId !== carry.pointer) {
      if (type === "pointerdown" && event.pointerType === "touch") sendCarry({ type: "turn" });
      return event.stopPropagation();
    }
    event.stopPropagation();
    if (type === "pointercancel") return carry.pointer === null ? undefined : sendCarry({ type: "cancel" });
    point(reading);
    if (type === "pointerup") sendCarry({ type: "drop" });
  });

  // The listeners are always on, as the pointer can move again before the page has drawn the lift.
  useEffect(() => {
    const listening = new AbortController();
    const options = { signal: listening.signal, capture: true };
    for (const type of ["pointerdown", "pointermove", "pointerup", "pointercancel"] as const) {
      addEventListener(type, (event) => onPointer(event), options);
    }
    const onAlt = (event: KeyboardEvent): void => {
      if (event.key === "Alt" && hand().carry?.over) point(last.current && { ...last.current, free: event.altKey });
    };
    addEventListener("keydown", onAlt, options);
    addEventListener("keyup", onAlt, options);
    addEventListener(
      "scroll",
      () => (typeof hand().carry?.pointer === "number" || hand().carry?.over) && point(last.current),
      options,
    );
    // A long press would open the browser's menu.
    addEventListener("contextmenu", (event) => hand().carry && event.preventDefault(), options);
    const onBlur = (): void => {
      if (typeof hand().carry?.pointer === "number") hand().sendCarry({ type: "cancel" });
    };
    addEventListener("blur", onBlur, { signal: listening.signal });
    return () => listening.abort();
  }, [hand]);

  useEffect(() => {
    if (hand().carry?.over) point(last.current);
  }, [hand, sheetUnder]);

  useEffect(() => {
    if (!isCarrying) return undefined;
    let rest: { readonly target: Target; readonly sinceMs: number } | null = null;
    const timer = setInterval(() => {
      const { carry } = hand();
      if (!last.current || !carry || carry.pointer === null) return;
      const scrolled = scrollSheets(last.current.at);
      const target = carry.over?.kind === "thumbnail" && !scrolled ? carry.over.target : null;
      if (!rest || !sameTarget(rest.target, target)) rest = target && { target, sinceMs: performance.now() };
      else if (performance.now() - rest.sinceMs > OPEN_MS && !sameTarget(rest.target, targetInView(store.getState()))) {
        showTarget(store, rest.target);
      }
    }, 30);
    return () => {
      clearInterval(timer);
      last.current = null;
      setAt(null);
    };
  }, [store, hand, isCarrying]);
  return at;
}
