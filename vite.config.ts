import react from "@vitejs/plugin-react";
import { defineConfig } from "vite";
import { assemblyScript } from "./tooling/assemblyscript-plugin.ts";

export default defineConfig({
  base: "./",
  plugins: [react(), assemblyScript()],
  worker: { format: "es", plugins: () => [assemblyScript()] },
  build: { outDir: "dist/site", target: "es2023" },
});
