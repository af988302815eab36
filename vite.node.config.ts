import { defineConfig } from "vite";
import { assemblyScript } from "./tooling/assemblyscript-plugin.ts";
import { executable } from "./tooling/executable-plugin.ts";

/** The command line, the library and their worker, with every dependency bundled. */
export default defineConfig({
  plugins: [assemblyScript(), executable()],
  publicDir: false,
  ssr: { noExternal: true },
  build: {
    ssr: true,
    outDir: "dist/node",
    target: "node20",
    rolldownOptions: {
      input: { cli: "src/cli/main.ts", index: "src/index.ts", worker: "src/workers/node/worker.ts" },
      // One flat folder, so that every chunk finds worker.js and ../site by the same relative path.
      output: { chunkFileNames: "[name]-[hash].js" },
    },
  },
});
