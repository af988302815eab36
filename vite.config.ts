import react from "@vitejs/plugin-react";
import { defineConfig } from "vite";
import { VitePWA } from "vite-plugin-pwa";
import { OLDEST_BROWSERS, unnestedSelectors } from "./tooling/browsers.ts";
import "./tooling/build-kernels.mjs";
import { licences } from "./tooling/licences-plugin.ts";
import { securityPolicy } from "./tooling/policy-plugin.ts";

/** HiGHS imports this only when it runs under Node. */
const external = ["node:module"];
/** How long a plugin takes depends on the machine's load, and is no fault of the build. */
const checks = { bundlerTimings: false };
/** The service worker is built last, after the licences are written. */
const bundled = licences(
  ["core", "expiration", "precaching", "routing", "strategies"].map((name) => `workbox-${name}`),
);

const offline = VitePWA({
  strategies: "injectManifest",
  srcDir: "src/app/offline",
  filename: "service-worker.ts",
  injectRegister: false,
  manifest: false,
  injectManifest: {
    rollupFormat: "iife",
    buildPlugins: { vite: [{ name: "quiet", config: () => ({ logLevel: "warn" }) }] },
    globPatterns: ["**/*"],
    // The Chinese font, of 10 MB, is stored when it is first used.
    globIgnores: ["assets/NotoSansSC*"],
    maximumFileSizeToCacheInBytes: 6_000_000,
  },
});

/** Each takes along what it imports, unless an earlier one has that. */
const groups = [
  // What the first load needs compresses better as one file. The benchmark holds its size.
  { name: "planner", tags: ["$initial" as const] },
  // The views of app/ui/first-screen.tsx would else come as some fifty small files.
  { name: "sheet-tools", test: /\/(HandLayer|SheetStrip|PartTray)\.tsx$/ },
  { name: "panes", test: /\/(PartsTab|TreeCanvas)\.tsx$/ },
];

export default defineConfig({
  base: "./",
  plugins: [react(), unnestedSelectors(), securityPolicy(), bundled.write, offline],
  worker: { format: "es", plugins: () => [bundled.collect()], rolldownOptions: { external, checks } },
  // It finds its WebAssembly beside its own file.
  optimizeDeps: { exclude: ["highs"] },
  build: {
    outDir: "dist/site",
    target: OLDEST_BROWSERS,
    rolldownOptions: {
      external,
      checks,
      output: { codeSplitting: { groups } },
    },
    chunkSizeWarningLimit: 1500,
  },
});
