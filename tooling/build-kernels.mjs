// Compiles `assembly` to WebAssembly, unless that is up to date. Whatever loads the solvers from source imports this first.
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const root = join(import.meta.dirname, "..");
const folder = join(root, "assembly");
// As a module, the binary reaches every worker, bundle and test the same way, with nothing to fetch.
const target = join(root, "src/solvers/single-sheet/kernels/binary.js");
// Warning 112 is about vectors in exports, and `index.ts` exports none.
const flags = ["-O3", "--noAssert", "--enable", "simd", "--runtime", "stub", "--disableWarning", "112"];

const hash = createHash("sha256").update(flags.join());
for (const file of readdirSync(folder).sort()) hash.update(readFileSync(join(folder, file)));
const heading = `// Made by tooling/build-kernels.mjs from ${hash.digest("hex")}.\n`;

if (!existsSync(target) || !readFileSync(target, "utf8").startsWith(heading)) {
  const { main } = await import("assemblyscript/asc");
  let binary;
  const { error } = await main(["index.ts", "--baseDir", folder, "--outFile", "kernels.wasm", ...flags], {
    stderr: process.stderr,
    writeFile: (_name, contents) => void (binary = contents),
  });
  if (error) throw error;
  // The site and the command line are built side by side, and neither may read half a file.
  const draft = `${target}.${process.pid}`;
  writeFileSync(draft, `${heading}export const BINARY = new Uint8Array([${binary.join()}]);\n`);
  renameSync(draft, target);
}
