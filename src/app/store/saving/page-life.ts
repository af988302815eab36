import { msg } from "../../../core/message.ts";
import { openJobDatabase } from "../../storage/database.ts";
import { practiceLeftOpen } from "../../storage/open-practice.ts";
import type { PlannerStore } from "../state.ts";
import { holdsStock, retryStock, saveStock } from "../stock/stock-persistence.ts";
import { autosaveOf } from "./autosave.ts";
import { resumeWork } from "./persistence.ts";

/** A channel also hears the other channels of its own page. */
export const JOBS_CHANNEL = "sheetwise-jobs";

const RETRY_EVERY_MS = 15_000;

function reportUnloaded(store: PlannerStore): void {
  const detail = msg`A part of Sheetwise could not be loaded. Check the connection, and reload.`;
  store.getState().notify({ topic: "file", title: msg`The link was not opened`, detail });
}

/** Opens the exercise or the answer in the address, if there is one, over the user's own job. */
async function openPractice(store: PlannerStore): Promise<void> {
  const { hash } = location;
  if (!/^#(exercise|answer)=/.test(hash)) return;
  const practice = await import("../practice/practice.ts").catch(() => reportUnloaded(store));
  await practice?.openPracticeLink(store, hash);
}

/** Opens the job in the address, if there is one. Says whether it did. */
async function openAddress(store: PlannerStore): Promise<boolean> {
  const { hash, pathname, search } = location;
  if (!hash.startsWith("#job=")) return false;
  const sharing = await import("./sharing.ts").catch(() => reportUnloaded(store));
  const isOpened = (await sharing?.openLink(store, hash)) ?? false;
  // From here on the address would name an old state of the job.
  if (isOpened) history.replaceState(null, "", pathname + search);
  return isOpened;
}

/** Saves all that was typed or changed. Says whether the page can then be left without loss. */
export async function saveAll(store: PlannerStore): Promise<boolean> {
  const autosave = autosaveOf(store);
  // Leaving a box enters what was typed in it.
  if (document.activeElement instanceof HTMLInputElement) document.activeElement.blur();
  autosave.storage.retry();
  autosave.saveNow();
  const [isStockSaved] = await Promise.all([saveStock(store), autosave.storage.settled()]);
  return isStockSaved && !autosave.storage.holdsWork;
}

/** Resumes work, and ties its saving to other tabs, to links, and to the closing of the page. */
export async function keepWork(store: PlannerStore): Promise<void> {
  const leftOpen = practiceLeftOpen();
  const tabs = new BroadcastChannel(JOBS_CHANNEL);
  const autosave = await resumeWork(store, openJobDatabase, {
    onSaved: () => tabs.postMessage(null),
    openFirst: () => openAddress(store),
  });
  // What cannot be read is left alone, and the next edit here goes on as a copy.
  const catchUp = (): void => void (document.hidden || autosave.catchUp().catch(() => {}));
  const save = (): void => void saveAll(store);

  setInterval(() => autosave.storage.isWriting || autosave.storage.retry(), RETRY_EVERY_MS);
  setInterval(() => retryStock(store), RETRY_EVERY_MS);
  tabs.addEventListener("message", catchUp);
  document.addEventListener("visibilitychange", () => (document.hidden ? save() : catchUp()));
  // A tab that was frozen has heard nothing.
  document.addEventListener("visibilitychange", () => document.hidden || void saveStock(store));
  addEventListener("hashchange", () => void openAddress(store));
  addEventListener("hashchange", () => void openPractice(store));
  addEventListener("pagehide", save);
  addEventListener("beforeunload", (event) => {
    save();
    if (autosave.storage.holdsWork || holdsStock(store)) event.preventDefault();
  });
  await openPractice(store);
  if (leftOpen) (await import("../practice/practice.ts")).resumePractice(store, leftOpen);
}
