import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Plugin } from "vite";

const NOTICES = "third-party-licences.txt";
const PACKAGE_FOLDER = /^.*node_modules\/(?:@[^/]+\/)?[^/]+/;
const RULE = `\n\n${"-".repeat(80)}\n\n`;

interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly license?: string;
  readonly author?: string | { readonly name: string };
}

/**
 * Writes the licences of all bundled packages beside the build. Vite's own `build.license` misses the workers, which
 * are separate builds: give them `collect`, or name their packages.
 */
export function licences(others: readonly string[] = []): { readonly collect: () => Plugin; readonly write: Plugin } {
  const folders = new Set(others.map((name) => join(import.meta.dirname, "../node_modules", name)));
  function note(modules: readonly string[]): void {
    for (const id of modules) {
      const folder = PACKAGE_FOLDER.exec(id.replace(/^\0/, "").replaceAll("\\", "/"))?.[0];
      if (folder) folders.add(folder);
    }
  }
  const collect = (): Plugin => ({
    name: "collect-licences",
    renderChunk: (_code, { moduleIds }) => note(moduleIds),
  });
  const write: Plugin = {
    ...collect(),
    name: "licences",
    generateBundle() {
      const source = [...new Set([...folders].map(noticeOf))].sort().join(RULE);
      this.emitFile({ type: "asset", fileName: NOTICES, source: `${source}\n` });
    },
  };
  return { collect, write };
}

function noticeOf(folder: string): string {
  const read = (file: string): string => readFileSync(join(folder, file), "utf8").trim();
  const { name, version, license = "see its text", author } = JSON.parse(read("package.json")) as Manifest;
  const texts = readdirSync(folder)
    .filter((file) => /^(licen[cs]e|notice|copying)/i.test(file))
    .map(read);
  const by = author ? [`By ${typeof author === "string" ? author : author.name}`] : [];
  return [`Package: ${name} ${version} (${license})`, ...(texts.length > 0 ? texts : by)].join("\n\n");
}
