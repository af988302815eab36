import { useEffect, useEffectEvent, useRef, type RefObject } from "react";
import { wheelRun, type WheelRun } from "../tools/wheel.ts";

/** Takes the wheel over an element, and tells with each event which run of scrolling it belongs to. */
export function useWheel(
  element: RefObject<HTMLElement | null>,
  turn: (event: WheelEvent, run: WheelRun) => void,
): void {
  const run = useRef<WheelRun>(null);
  const onWheel = useEffectEvent((event: WheelEvent) => {
    event.preventDefault();
    run.current = wheelRun(event, run.current);
    turn(event, run.current);
  });
  useEffect(() => {
    // React's wheel listener is passive, and could not keep the browser from zooming the page.
    const target = element.current;
    const listener = (event: WheelEvent): void => onWheel(event);
    target?.addEventListener("wheel", listener, { passive: false });
    return () => target?.removeEventListener("wheel", listener);
  }, [element]);
}
