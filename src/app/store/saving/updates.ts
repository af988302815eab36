import { msg, type Message } from "../../../core/message.ts";
import type { PlannerStore } from "../state.ts";
import { saveAll } from "./page-life.ts";

const CHECK_EVERY_MS = 3_600_000;

function whenSolved(store: PlannerStore): Promise<void> {
  return new Promise((resolve) => {
    const check = (): void => {
      if (store.getState().run) return;
      stop();
      resolve();
    };
    const stop = store.subscribe(check);
    check();
  });
}

/** Resolves once no solve runs and all is written. Says whether the page can then be left without loss. */
async function makeReady(store: PlannerStore): Promise<boolean> {
  let isSaved: boolean;
  do {
    await whenSolved(store);
    isSaved = await saveAll(store);
  } while (store.getState().run);
  return isSaved;
}

/** Resolves once the waiting version, if there still is one, has taken over. */
function takeOver({ waiting }: ServiceWorkerRegistration): Promise<void> {
  return new Promise((resolve) => {
    if (!waiting) return resolve();
    waiting.addEventListener("statechange", () => ["activated", "redundant"].includes(waiting.state) && resolve());
    waiting.postMessage("take-over");
  });
}

/** Stores the site for use offline. A new version waits until the user asks for it, or until every tab is closed. */
export async function workOffline(store: PlannerStore): Promise<void> {
  const { serviceWorker } = navigator;
  const registration = await serviceWorker.register("./service-worker.js", { updateViaCache: "none" });
  const tell = (title: Message, detail: Message, run?: () => void): void =>
    store
      .getState()
      .notify({ topic: "update", isCalm: true, title, detail, action: run && { label: msg`Update`, run } });
  let isUpdating = false;

  async function update(): Promise<void> {
    isUpdating = true;
    if (store.getState().run) tell(msg`The update is waiting`, msg`The page reloads when the solve has ended.`);
    if (await makeReady(store)) await takeOver(registration);
    if (await makeReady(store)) return location.reload();
    isUpdating = false;
    tell(
      msg`The update is waiting`,
      msg`Some work is not saved. Download a backup or free some storage first.`,
      update,
    );
  }
  function offer(): void {
    if (!isUpdating) tell(msg`A new version is ready`, msg`Updating reloads the page. Your work is kept.`, update);
  }
  function watch(): void {
    const { installing } = registration;
    installing?.addEventListener(
      "statechange",
      () => installing.state === "installed" && registration.active && offer(),
    );
  }

  // Not workbox-window, which stops listening after one late update, even if that one failed to install.
  registration.addEventListener("updatefound", watch);
  watch();
  if (registration.waiting && registration.active) offer();
  else serviceWorker.controller?.postMessage("tidy");
  // An installed app may stay open for weeks. Offline, the check fails, and the next one is soon enough.
  setInterval(() => registration.update().catch(() => {}), CHECK_EVERY_MS);
}
