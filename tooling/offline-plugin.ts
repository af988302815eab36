import { createHash } from "node:crypto";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join, resolve, sep } from "node:path";
import { build, type Plugin } from "vite";

const WORKER = "service-worker.js";
/** A larger file, such as the Chinese font, is stored when it is first used. */
const MOST_BYTES_AHEAD = 6_000_000;

/** Writes the service worker beside the built site, with the list of all its files. */
export function offline(): Plugin {
  let [root, outDir] = ["", ""];
  return {
    name: "offline",
    apply: "build",
    configResolved(config) {
      root = config.root;
      outDir = resolve(root, config.build.outDir);
    },
    async writeBundle() {
      const sizeOf = (file: string): number => statSync(join(outDir, file)).size;
      const all = readdirSync(outDir, { recursive: true, encoding: "utf8" })
        .filter((file) => file !== WORKER && statSync(join(outDir, file)).isFile())
        .map((file) => file.replaceAll(sep, "/"))
        .sort();
      const hash = createHash("sha256");
      for (const file of all) hash.update(file).update(readFileSync(join(outDir, file)));
      const site = {
        version: hash.digest("hex").slice(0, 16),
        files: all.filter((file) => sizeOf(file) <= MOST_BYTES_AHEAD).map(encodeURI),
        largeFiles: all.filter((file) => sizeOf(file) > MOST_BYTES_AHEAD).map(encodeURI),
      };
      const entry = join(root, "src/app/offline/service-worker.ts");
      await build({
        ...{ root, configFile: false, publicDir: false, logLevel: "warn" },
        define: { SITE: JSON.stringify(site) },
        build: {
          outDir,
          emptyOutDir: false,
          lib: { entry, formats: ["iife"], name: "worker", fileName: () => WORKER },
        },
      });
    },
  };
}
