import type { PlannerStore } from "../state.ts";
import type { Keeper } from "./keeper.ts";

const keepers = new WeakMap<PlannerStore, Keeper>();

export function assignKeeper(store: PlannerStore, keeper: Keeper): void {
  keepers.set(store, keeper);
}

/** For a store whose work has been resumed. */
export function keeperOf(store: PlannerStore): Keeper {
  return keepers.get(store)!;
}
