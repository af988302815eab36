import { handToolsOf, type HandTools } from "../store/hand/hand-tools.ts";
import { usePlannerStore, useSelected } from "./store-context.ts";

/** Gives the tools as they are at the time of the call, for event handlers. */
export const useHandNow = (): (() => HandTools) => handToolsOf(usePlannerStore()).getState;

export function useHand<Value>(selector: (tools: HandTools) => Value): Value {
  return useSelected(handToolsOf(usePlannerStore()), selector);
}
