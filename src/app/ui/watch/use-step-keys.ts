import { useEffect, useEffectEvent } from "react";
import { t } from "../../../core/message.ts";

const STRIDES: Readonly<Record<string, number>> = {
  ...{ ArrowRight: 1, PageDown: 1, ".": 1, End: Infinity },
  ...{ ArrowLeft: -1, PageUp: -1, ",": -1, Home: -Infinity },
};

/** The keys work wherever the focus is, so that a presenter's clicker does. Menus and choices keep their own. */
export function useStepKeys(stepBy: (stride: number) => void, togglePlaying: () => void): void {
  const onKeyDown = useEffectEvent((event: KeyboardEvent) => {
    const isIn = (selector: string): boolean => event.target instanceof Element && !!event.target.closest(selector);
    if (event.ctrlKey || event.metaKey || event.altKey || isIn("[role=menu]")) return;
    if (isIn(".segmented") && event.key.startsWith(t`Arrow`)) return;
    if (event.key in STRIDES) stepBy(STRIDES[event.key]);
    else if (event.key.toLowerCase() === "p" || (event.key === " " && !isIn("button"))) togglePlaying();
    else return;
    event.preventDefault();
    event.stopPropagation();
  });
  useEffect(() => {
    const listening = new AbortController();
    addEventListener("keydown", (event) => onKeyDown(event), { signal: listening.signal, capture: true });
    return () => listening.abort();
  }, []);
}
