import { packAhead } from "../../storage/packed-plans.ts";
import type { PlannerStore } from "../state.ts";

const SLICE_MS = 10;
/** Then the save goes ahead, also where a solve hands in plans faster than they are packed. */
const MOST_SLICES = 100;

/**
 * Packs the open plan in short tasks, so that the next save has little left to do, and calls `then`: at once for a
 * plan of usual size. A save that cannot wait does the rest itself.
 */
export function packOpenPlan(store: PlannerStore, then: () => void = () => {}, slicesLeft = MOST_SLICES): void {
  const end = performance.now() + SLICE_MS;
  for (const [at, layout] of (store.getState().solved?.plan.layouts ?? []).entries()) {
    packAhead(layout);
    if (at % 32 === 31 && slicesLeft > 0 && performance.now() > end) {
      return void setTimeout(() => packOpenPlan(store, then, slicesLeft - 1));
    }
  }
  then();
}
