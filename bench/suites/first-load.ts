import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import type { Result, Suite } from "../suite.ts";

const MOST_KB = 350;

/** The scripts that the page must fetch before it can draw: those that index.html names. */
function firstLoadOf(site: string): Result {
  if (!existsSync(site)) throw new Error(`${site} is missing: run npm run build first.`);
  const html = readFileSync(join(site, "index.html"), "utf8");
  const scripts = new Set(Array.from(html.matchAll(/(?:src|href)="([^"]+\.js)"/g), ([, path]) => path));
  if (scripts.size === 0) throw new Error("index.html names no script.");
  const kB = [...scripts].reduce((sum, path) => sum + gzipSync(readFileSync(join(site, path))).length, 0) / 1000;
  return {
    name: "gzipped script of the first load",
    figure: `${kB.toFixed(1)} kB`,
    target: `under ${MOST_KB} kB`,
    holds: kB < MOST_KB,
  };
}

export const firstLoad: Suite = { name: "first-load", run: async () => [firstLoadOf("dist/site")] };
