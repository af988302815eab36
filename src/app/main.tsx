import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { warmWorkers } from "../workers/browser/solve.ts";
import { openJobDatabase } from "./storage/database.ts";
import { openStockDatabase } from "./storage/stock-database.ts";
import { resumeWork } from "./store/persistence.ts";
import { resumeStock } from "./store/stock-persistence.ts";
import { store, THREADS } from "./store/store.ts";
import { followTheme } from "./store/theme.ts";
import { App } from "./ui/App.tsx";

followTheme();
warmWorkers(THREADS);

// A canvas does not redraw its text when a font arrives late.
const font = document.fonts.load('12px "Inter Variable"').catch(() => []);
const [saveNow] = await Promise.all([resumeWork(store, openJobDatabase), resumeStock(store, openStockDatabase), font]);
document.addEventListener("visibilitychange", saveNow);

createRoot(document.getElementById("root")!).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
