import { useStore } from "zustand";
import { store } from "../store.ts";
import { handToolsOf, type HandTools } from "./hand-tools.ts";

// TEMPORARY: use ui/use-hand.ts
const tools = handToolsOf(store);

/** The tools as they are now, for event handlers. */
export const hand = tools.getState;

export function useHand<Value>(selector: (state: HandTools) => Value): Value {
  return useStore(tools, selector);
}
