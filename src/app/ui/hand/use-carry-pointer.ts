import { useEffect, useEffectEvent, useRef, useState, type RefObject } from "react";
import type { Target } from "../../../core/edit/types.ts";
import { outlineOf } from "../../../report/drawing.ts";
import { showTarget, targetInView } from "../../store/hand/hand-edits.ts";
import { shownSheet } from "../../store/selectors.ts";
import type { State } from "../../store/state.ts";
import { sameTarget, type Over } from "../../tools/carry-aim.ts";
import { snappingAt } from "../../tools/snapping.ts";
import { boxOf, grown, isInside, toSheet, type Point, type View } from "../../tools/viewport.ts";
import { usePlanner, usePlannerStore } from "../store-context.ts";
import { useHand, useHandNow } from "../use-hand.ts";

/** How long a piece rests on a thumbnail before its sheet opens. */
const OPEN_MS = 450;
/** In pixels: how far off the sheet a piece still aims at it, and the ends of the thumbnails that scroll them. */
const [SHEET_MARGIN, SCROLL_ZONE] = [24, 36];

interface Reading {
  readonly at: Point;
  readonly free: boolean;
}

/** Thumbnails and the tray say what they are by `data-drop-layout`, `data-drop-sheet` and `data-drop-tray`. */
function overAt({ at, free }: Reading, surface: HTMLElement | null, view: View, state: State): Over | null {
  const element = document.elementFromPoint(at.x, at.y);
  const zone = element?.closest<HTMLElement>("[data-drop-layout], [data-drop-sheet], [data-drop-tray]")?.dataset;
  if (zone?.dropLayout) return { kind: "thumbnail", target: { layout: Number(zone.dropLayout) } };
  if (zone?.dropSheet !== undefined) return { kind: "thumbnail", target: { sheet: zone.dropSheet } };
  if (zone) return { kind: "tray" };
  const [target, sheet] = [targetInView(state), shownSheet(state)];
  if (!surface?.parentElement?.contains(element) || !target || !sheet) return null;
  const { left, top } = surface.getBoundingClientRect();
  const point = { x: at.x - left, y: at.y - top };
  if (!isInside(grown(boxOf(view, outlineOf(sheet)), SHEET_MARGIN), point)) return null;
  return { kind: "sheet", target, at: toSheet(view, point), snapping: snappingAt(view.scale, state.job.unit, free) };
}

function scrollThumbnails({ x, y }: Point): boolean {
  const strip = document.elementFromPoint(x, y)?.closest(".sheet-strip");
  if (!strip) return false;
  const [{ left, right }, before] = [strip.getBoundingClientRect(), strip.scrollLeft];
  strip.scrollLeft += x > right - SCROLL_ZONE ? 14 : x < left + SCROLL_ZONE ? -14 : 0;
  return strip.scrollLeft !== before;
}

/** Follows the pointer over the whole window while a piece is carried, and gives where it is. */
export function useCarryPointer(surface: RefObject<HTMLElement | null>, view: View): Point | null {
  const store = usePlannerStore();
  const hand = useHandNow();
  const activeLayout = usePlanner((state) => state.activeLayout);
  const sheet = usePlanner(shownSheet);
  const [at, setAt] = useState<Point | null>(null);
  const last = useRef<Reading | null>(null);
  const isCarrying = useHand(({ carry }) => carry !== null);

  const point = useEffectEvent((reading: Reading | null) => {
    if (!reading) return;
    last.current = reading;
    setAt(reading.at);
    hand().sendCarry({ type: "point", over: overAt(reading, surface.current, view, store.getState()) });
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
  }, [hand, view, activeLayout, sheet]);

  useEffect(() => {
    if (!isCarrying) return undefined;
    let rest: { readonly target: Target; readonly sinceMs: number } | null = null;
    const timer = setInterval(() => {
      const { carry } = hand();
      if (!last.current || !carry || carry.pointer === null) return;
      const scrolled = scrollThumbnails(last.current.at);
      if (scrolled) point(last.current);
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
