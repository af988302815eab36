import react from "@vitejs/plugin-react";
import { defineConfig } from "vite";
import { assemblyScript } from "./tooling/assemblyscript-plugin.ts";
import { offline } from "./tooling/offline-plugin.ts";

export default defineConfig({
  base: "./",
  plugins: [react(), assemblyScript(), offline()],
  worker: { format: "es", plugins: () => [assemblyScript()] },
  build: {
    outDir: "dist/site",
    target: "es2023",
    // What the first load needs compresses better as one file. The benchmark holds its size.
    rolldownOptions: { output: { codeSplitting: { groups: [{ name: "planner", tags: ["$initial"] }] } } },
    chunkSizeWarningLimit: 1500,
  },
});
