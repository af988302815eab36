import { createContext, use, useSyncExternalStore } from "react";
import type { PlannerStore, State } from "../store/state.ts";
import { store } from "../store/store.ts";

/** The user's own store, or that of a lesson or an exercise. */
export const StoreContext = createContext<PlannerStore>(store);

export const usePlannerStore = (): PlannerStore => use(StoreContext);

/** Gives the state as it is at the time of the call, for event handlers. */
export const usePlannerNow = (): (() => State) => usePlannerStore().getState;

export const usePlanner = <Value>(selector: (state: State) => Value): Value => useSelected(usePlannerStore(), selector);

export function useSelected<Whole, Value>(
  { subscribe, getState }: { readonly subscribe: (onChange: () => void) => () => void; readonly getState: () => Whole },
  selector: (state: Whole) => Value,
): Value {
  return useSyncExternalStore(subscribe, () => selector(getState()));
}

export { useLastStep } from "../store/store.ts";
