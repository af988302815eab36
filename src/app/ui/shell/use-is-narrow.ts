import { useSyncExternalStore } from "react";

/** Three panes need this much room. The same width stands in TopBar.css. */
const narrow = matchMedia("(max-width: 1023px)");

function subscribe(onChange: () => void): () => void {
  narrow.addEventListener("change", onChange);
  return () => narrow.removeEventListener("change", onChange);
}

export const isNarrowNow = (): boolean => narrow.matches;

export function useIsNarrow(): boolean {
  return useSyncExternalStore(subscribe, isNarrowNow);
}
