import { createContext, use, useSyncExternalStore } from "react";
import type { Step } from "../store/history.ts";
import { shownState } from "../store/solving/live-slice.ts";
import type { PlannerStore, State } from "../store/state.ts";

/** The user's own store, or that of a lesson or an exercise. */
export const StoreContext = createContext<PlannerStore | null>(null);

export const usePlannerStore = (): PlannerStore => use(StoreContext)!;

/** Gives the state as it is at the time of the call, for event handlers. */
export const usePlannerNow = (): (() => State) => usePlannerStore().getState;

/** Selects from the state as it is shown, which during a drag is ahead of the document. */
export const usePlanner = <Value>(selector: (state: State) => Value): Value =>
  useSelected(usePlannerStore(), (state) => selector(shownState(state)));

export function useSelected<Whole, Value>(
  { subscribe, getState }: { readonly subscribe: (onChange: () => void) => () => void; readonly getState: () => Whole },
  selector: (state: Whole) => Value,
): Value {
  return useSyncExternalStore(subscribe, () => selector(getState()));
}

/** What undo would bring back. */
export const useLastStep = (): Step | undefined => usePlanner(({ past }) => past.at(-1));
