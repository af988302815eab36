import { useEffect, useEffectEvent, type RefObject } from "react";
import { viewState } from "../../store/view/view-state.ts";
import type { Point } from "../../tools/viewport.ts";
import type { Command } from "./command.ts";

/** The menu opens when the finger lifts, since one that rests on a part may yet carry it. */
const LONG_PRESS_MS = 500;
const SLIP_PIXELS = 8;

interface Press {
  readonly target: Element;
  readonly at: Point;
  readonly sinceMs: number;
  state: "still" | "slipped" | "long";
}

export interface OpenMenu {
  /** In the window. */
  readonly at: Point;
  readonly extras: readonly Command[];
}

export const contextMenu = viewState<{ readonly open: OpenMenu | null }>({ open: null });

/**
 * Opens the selection's menu on a right click, a long press or the menu key. `choose` first selects what is at that
 * point of the element, which is null for the key. It may give commands that only this view has.
 */
export function useContextMenu(
  element: RefObject<HTMLElement | null>,
  choose: (at: Point | null, target: Element) => readonly Command[] | void,
  takesLongPress = true,
): void {
  const open = useEffectEvent((target: Element, pointer: Point | null): void => {
    const corner = element.current?.getBoundingClientRect();
    if (!corner || contextMenu.getState().open) return;
    const extras = choose(pointer && { x: pointer.x - corner.x, y: pointer.y - corner.y }, target) ?? [];
    const { x, y, width, height } = target.getBoundingClientRect();
    contextMenu.setState({ open: { at: pointer ?? { x: x + width / 2, y: y + height / 2 }, extras } });
  });

  useEffect(() => {
    const listening = new AbortController();
    let press: Press | null = null;
    function on<Type extends keyof WindowEventMap>(type: Type, listener: (event: WindowEventMap[Type]) => void): void {
      addEventListener(type, listener, { signal: listening.signal, capture: true });
    }
    // A box keeps the browser's menu, for pasting.
    const within = ({ target }: Event): Element | null =>
      target instanceof Element && element.current?.contains(target) && !target.matches("input") ? target : null;

    on("contextmenu", (event) => {
      const target = within(event);
      if (!target) return;
      event.preventDefault();
      // Android sends this for a long press too, while the finger is down, and iOS never does.
      if (!press) open(target, { x: event.clientX, y: event.clientY });
    });
    on("keydown", (event) => {
      const target = within(event);
      if (!target || !(event.key === "ContextMenu" || (event.key === "F10" && event.shiftKey))) return;
      event.preventDefault();
      open(target, null);
    });
    on("pointerdown", (event) => {
      const [target, at] = [within(event), { x: event.clientX, y: event.clientY }];
      const isFinger = target && event.pointerType === "touch";
      press = isFinger ? { target, at, sinceMs: event.timeStamp, state: event.isPrimary ? "still" : "slipped" } : null;
    });
    on("pointermove", ({ clientX, clientY }) => {
      if (press && Math.hypot(clientX - press.at.x, clientY - press.at.y) > SLIP_PIXELS) press.state = "slipped";
    });
    on("pointerup", ({ timeStamp }) => {
      if (!takesLongPress || press?.state !== "still" || timeStamp - press.sinceMs < LONG_PRESS_MS) return;
      press.state = "long";
      const { target, at } = press;
      // After the view has ended its own gesture.
      setTimeout(() => open(target, at));
    });
    // The click that a lifted finger sends would land on the menu that opens under it.
    on("touchend", (event) => press?.state === "long" && event.cancelable && event.preventDefault());
    return () => listening.abort();
  }, [element, takesLongPress]);
}
