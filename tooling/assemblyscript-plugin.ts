import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, renameSync } from "node:fs";
import { join } from "node:path";
import type { Plugin } from "vite";

const SUFFIX = "?wasm";
const FLAGS = ["-O3", "--noAssert", "--runtime", "stub", "--enable", "simd", "--uncheckedBehavior", "always"];
const CACHE = join(import.meta.dirname, "../node_modules/.cache/assemblyscript");

/** Compiles `x.as.ts?wasm`, a kernel in one file, to a module whose default export is its bytes. */
export function assemblyScript(): Plugin {
  return {
    name: "assemblyscript",
    enforce: "pre",
    async load(id) {
      if (!id.endsWith(SUFFIX)) return null;
      const source = id.slice(0, -SUFFIX.length);
      this.addWatchFile(source);
      return `export default new Uint8Array([${(await compiled(source)).join()}]);`;
    },
  };
}

async function compiled(source: string): Promise<Uint8Array> {
  const hash = createHash("sha256").update(FLAGS.join()).update(readFileSync(source)).digest("hex");
  const binary = join(CACHE, `${hash}.wasm`);
  if (!existsSync(binary)) {
    mkdirSync(CACHE, { recursive: true });
    // Two builds may run at once, and neither may read the other's half-written file.
    const draft = `${binary}.${process.pid}.wasm`;
    const { main } = await import("assemblyscript/asc");
    const { error, stderr } = await main([source, "--outFile", draft, ...FLAGS]);
    if (error) throw new Error(`${source} does not compile:\n${stderr.toString()}`);
    renameSync(draft, binary);
  }
  return readFileSync(binary);
}
