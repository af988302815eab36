import { resolve } from "node:path";
import { defineConfig } from "vite";
import "./tooling/build-kernels.mjs";
import { executable } from "./tooling/executable-plugin.ts";
import { highsRuntime } from "./tooling/highs-plugin.ts";
import { licences } from "./tooling/licences-plugin.ts";

/** The command line, the library and their worker, with every dependency bundled. */
export default defineConfig({
  plugins: [executable(), highsRuntime(), licences().write],
  publicDir: false,
  // Under Node, fontkit's unicode-properties reads a table from beside its own file. This version has it inline.
  resolve: {
    alias: { "#binary-trie": resolve(import.meta.dirname, "node_modules/unicode-properties/binaryTrie.browser.js") },
  },
  ssr: { noExternal: true },
  // Otherwise Lingui would bring its parser, and warnings that are meant for developers.
  define: { "process.env.NODE_ENV": '"production"' },
  build: {
    ssr: true,
    outDir: "dist/node",
    target: "node20",
    rolldownOptions: {
      checks: { bundlerTimings: false },
      input: { cli: "src/cli/main.ts", index: "src/index.ts", worker: "src/workers/node/worker.ts" },
      // One flat folder, so that every chunk finds worker.js and ../site by the same relative path.
      output: { chunkFileNames: "[name]-[hash].js" },
    },
  },
});
