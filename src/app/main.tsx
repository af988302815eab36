import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { openStockDatabase } from "./storage/stock-database.ts";
import { startBrowserSolver } from "./store/browser-solver.ts";
import { createPlannerStore } from "./store/create-store.ts";
import { reportPageFailures } from "./store/page-failures.ts";
import { keepWork } from "./store/saving/page-life.ts";
import { safeguardOnNeed } from "./store/saving/safeguard-on-need.ts";
import { resumeStock } from "./store/stock/stock-persistence.ts";
import { followTheme } from "./store/view/theme.ts";
import { App } from "./ui/App.tsx";
import { loadFirstScreen } from "./ui/first-screen.tsx";

/** Fetching the rest of the site waits until the page is drawn and its first solve is under way. */
const OFFLINE_AFTER_MS = 1000;
/** On a slow connection, the drawing waits no longer than this for the views around it. */
const VIEWS_PATIENCE_MS = 300;

const store = createPlannerStore(startBrowserSolver());
const reportCrash = reportPageFailures(store);
followTheme(store.getState());

const workOffline = async (): Promise<void> => (await import("./store/saving/updates.ts")).workOffline(store);

function start(): void {
  reportCrash();
  createRoot(document.getElementById("root")!).render(
    <StrictMode>
      <App store={store} />
    </StrictMode>,
  );
  safeguardOnNeed(store);
  // Plain HTTP hosts and some private windows allow no service worker. The page then needs its host.
  if (import.meta.env.PROD) setTimeout(() => workOffline().catch(() => {}), OFFLINE_AFTER_MS);
}

// A canvas does not redraw its text when a font arrives late.
const font = document.fonts.load('12px "Inter Variable"').catch(() => []);
// Not translated: a global.
const polyfills = "Iterator" in globalThis || import("./iterator-helpers.ts");
// Their modules may use what the polyfills add.
const views = Promise.resolve(polyfills).then(loadFirstScreen);
const viewsOrPatience = () => Promise.race([views, new Promise((resume) => setTimeout(resume, VIEWS_PATIENCE_MS))]);
// Not a top-level await: the reader of links is loaded meanwhile, and would itself wait for this module.
void Promise.all([keepWork(store), resumeStock(store, openStockDatabase()), font, polyfills])
  .then(viewsOrPatience)
  .finally(start);
