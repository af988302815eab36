import { useEffect, useEffectEvent, type RefObject } from "react";
import { createStore } from "zustand";
import type { Point } from "../../tools/viewport.ts";
import type { Command } from "./command.ts";

/** Longer than the rest after which a finger lifts a part. */
const LONG_PRESS_MS = 650;
const SLIP_PIXELS = 8;

export interface OpenMenu {
  /** In the window. */
  readonly at: Point;
  readonly extras: readonly Command[];
}

export const contextMenu = createStore<{ readonly open: OpenMenu | null }>(() => ({ open: null }));

/**
 * Opens the selection's menu on a right click, a long press or the menu key. `choose` first selects what is at that
 * point of the element, which is null for the key. It may give commands that only this view has.
 */
export function useContextMenu(
  element: RefObject<HTMLElement | null>,
  choose: (at: Point | null, target: Element) => readonly Command[] | void,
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
    let press: { readonly at: Point; readonly timer: number } | null = null;
    const release = (): void => clearTimeout(press?.timer);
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
      // Android sends this for a long press too, sooner than a part can be lifted, and iOS never does.
      if (!press) open(target, { x: event.clientX, y: event.clientY });
    });
    on("keydown", (event) => {
      const target = within(event);
      if (!target || !(event.key === "ContextMenu" || (event.key === "F10" && event.shiftKey))) return;
      event.preventDefault();
      open(target, null);
    });
    on("pointerdown", (event) => {
      release();
      const [target, at] = [within(event), { x: event.clientX, y: event.clientY }];
      const isFinger = target && event.pointerType === "touch" && event.isPrimary;
      press = isFinger ? { at, timer: window.setTimeout(() => open(target, at), LONG_PRESS_MS) } : null;
    });
    on("pointermove", ({ clientX, clientY }) => {
      if (press && Math.hypot(clientX - press.at.x, clientY - press.at.y) > SLIP_PIXELS) release();
    });
    on("pointerup", release);
    on("pointercancel", release);
    // The click that a lifted finger sends would land on the menu that has opened under it.
    on("touchend", (event) => press && contextMenu.getState().open && event.cancelable && event.preventDefault());
    return () => {
      release();
      listening.abort();
    };
  }, [element]);
}
