import { autosaveOf } from "../saving/autosave.ts";
import type { PlannerStore } from "../state.ts";
import { continuationOf } from "./cut-facts.ts";

/** Follows the open job to the one in which its cutting goes on, as far as they are stored. Says whether it opened one. */
export async function openTheRest(store: PlannerStore): Promise<boolean> {
  const autosave = autosaveOf(store);
  const opened = new Set<string>();
  for (;;) {
    const restId = continuationOf(store.getState())?.restId;
    const latest = restId && !opened.has(restId) && (await autosave.storage.list(restId)).at(0);
    if (!latest || !(await autosave.open(latest))) return opened.size > 0;
    opened.add(restId);
  }
}
