import { createContext, use, useSyncExternalStore } from "react";
import type { PlannerStore, State } from "../store/state.ts";
import { store } from "../store/store.ts";

/** The user's own store, or that of a lesson or an exercise. */
export const StoreContext = createContext<PlannerStore>(store);

export const usePlannerStore = (): PlannerStore => use(StoreContext);

/** Gives the state as it is at the time of the call, for event handlers. */
export const usePlannerNow = (): (() => State) => usePlannerStore().getState;

export function usePlanner<Value>(selector: (state: State) => Value): Value {
  const { subscribe, getState } = usePlannerStore();
  return useSyncExternalStore(subscribe, () => selector(getState()));
}
