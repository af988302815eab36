import { useEffect, useEffectEvent } from "react";

/** What only a component can do, since it holds the state. */
export type Action = "zoom-in" | "zoom-out" | "fit" | "fit-tree" | "solve-settings";

const doers = new Map<Action, () => void>();
let waiting: Action | null = null;

/** If its component is not there yet, as in a pane that is just opening, the action waits for it. */
export function ask(action: Action): void {
  const run = doers.get(action);
  waiting = run ? null : action;
  run?.();
}

export function useAction(action: Action, run: () => void): void {
  const latest = useEffectEvent(run);
  useEffect(() => {
    doers.set(action, () => latest());
    if (waiting === action) ask(action);
    return () => void doers.delete(action);
  }, [action]);
}
