import { practiceSaves } from "../../storage/open-practice.ts";
import type { PlannerStore } from "../state.ts";
import { autosaveOf } from "./autosave.ts";

/**
 * Loads what guards the work against the browser's clearing it: once some is saved, or if a backup file is kept. Call
 * it when the job and the stock have been read.
 */
export function safeguardOnNeed(store: PlannerStore): void {
  const { storage } = autosaveOf(store);
  let guard: Promise<(isWork: boolean) => void> | undefined;
  const load = () => (guard ??= import("./safekeeping.ts").then(({ safeguard }) => safeguard(store)));
  // The next save tells of storage that fails, and the next visit loads what this one could not.
  const ignore = (): void => {};
  const follow = (isWork: boolean): void => void (isWork ? load() : guard)?.then((tell) => tell(isWork), ignore);

  storage.database
    .readBackupPlace()
    .then((place) => place && load())
    .catch(ignore);
  if (storage.hasSavedWork) follow(true);
  storage.onSaved(follow);
  // A lesson is no time for advice on backups.
  practiceSaves.addEventListener("save", () => follow(false));
  store.onCommit((cause, { stock }) => cause === "stock" && store.getState().stock !== stock && follow(true));
}
