import react from "@vitejs/plugin-react";
import { defineConfig } from "vite";
import { licences } from "./tooling/licences-plugin.ts";
import { offline } from "./tooling/offline-plugin.ts";
import { securityPolicy } from "./tooling/policy-plugin.ts";

/** HiGHS imports this only when it runs under Node. */
const external = ["node:module"];
const bundled = licences();

export default defineConfig({
  base: "./",
  plugins: [react(), securityPolicy(), bundled.write, offline()],
  worker: { format: "es", plugins: () => [bundled.collect()], rolldownOptions: { external } },
  // It finds its WebAssembly beside its own file.
  optimizeDeps: { exclude: ["highs"] },
  build: {
    outDir: "dist/site",
    target: "es2023",
    // What the first load needs compresses better as one file. The benchmark holds its size.
    rolldownOptions: { external, output: { codeSplitting: { groups: [{ name: "planner", tags: ["$initial"] }] } } },
    chunkSizeWarningLimit: 1500,
  },
});
