import { useStore } from "zustand";
import { createHandTools, type HandTools } from "../../store/hand/hand-tools.ts";
import type { PlannerStore } from "../../store/state.ts";
import { usePlannerStore } from "../store-context.ts";

type HandStore = ReturnType<typeof createHandTools>;

/** Made on first use, since the tools load after the page. */
const made = new WeakMap<PlannerStore, HandStore>();

export function handOf(store: PlannerStore): HandStore {
  if (!made.has(store)) made.set(store, createHandTools(store));
  return made.get(store)!;
}

/** Gives the tools as they are at the time of the call, for event handlers. */
export const useHandNow = (): (() => HandTools) => handOf(usePlannerStore()).getState;

export function useHand<Value>(selector: (tools: HandTools) => Value): Value {
  return useStore(handOf(usePlannerStore()), selector);
}
