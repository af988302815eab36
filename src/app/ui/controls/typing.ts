import { useEffect, type KeyboardEvent } from "react";

const IME_KEY_CODE = 229;

/** Whether the key belongs to an input method. Safari has ended the composition by the time it sends its Enter. */
export function isComposing({ nativeEvent }: KeyboardEvent): boolean {
  return nativeEvent.isComposing || nativeEvent.keyCode === IME_KEY_CODE;
}

/** A box that is left for another window keeps the focus, and the typing goes on in it afterwards. */
export function keepsFocus(box: Element): boolean {
  return document.activeElement === box;
}

/** Leaving a box enters its text. A tap on a backdrop, or closing the page, would not take the focus from it. */
export function useBlurOnLeaving(isTyping: boolean): void {
  useEffect(() => {
    const box = document.activeElement;
    if (!isTyping || !(box instanceof HTMLInputElement)) return undefined;
    const listening = new AbortController();
    const leave = ({ target }: Event): void => {
      const isOnKeys = target instanceof Element && target.closest(".number-keys");
      if (target !== box && !isOnKeys) box.blur();
    };
    for (const type of ["click", "beforeunload", "visibilitychange"]) {
      addEventListener(type, leave, { capture: true, signal: listening.signal });
    }
    return () => listening.abort();
  }, [isTyping]);
}
