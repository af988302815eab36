import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import type { Plugin } from "vite";

/** HiGHS reads its WebAssembly from beside its own code. Vite sees to that for the site, but not for Node. */
export function highsRuntime(): Plugin {
  return {
    name: "highs-runtime",
    generateBundle() {
      const source = readFileSync(createRequire(import.meta.url).resolve("highs/runtime"));
      this.emitFile({ type: "asset", fileName: "highs.wasm", source });
    },
  };
}
