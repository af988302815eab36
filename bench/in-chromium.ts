import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import type { Browser } from "playwright-core";
import { build } from "vite";
import { createSiteServer } from "../src/cli/site-server.ts";
import { launchChromium } from "../tooling/chromium.ts";

type Action<Result> = (browser: Browser, address: string) => Promise<Result>;

/** Runs `action` with a browser, and the address at which this folder is served. */
export async function withSite<Result>(site: string, action: Action<Result>): Promise<Result> {
  const server = createSiteServer(site);
  const browser = await launchChromium();
  try {
    await new Promise<void>((listening) => server.listen(0, "127.0.0.1", listening));
    return await action(browser, `http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
  } finally {
    await browser.close();
    server.close();
  }
}

/** The same for one module, built as for the site. An empty page imports "x.ts" as "./x.js". */
export async function withModule<Result>(input: string, action: Action<Result>): Promise<Result> {
  const outDir = mkdtempSync(join(tmpdir(), "sheetwise-bench-"));
  try {
    const output = { entryFileNames: `${basename(input, ".ts")}.js` };
    await build({
      logLevel: "error",
      build: { outDir, rolldownOptions: { input, output, preserveEntrySignatures: "strict" } },
    });
    writeFileSync(join(outDir, "index.html"), "<!doctype html><title>Benchmark</title>");
    return await withSite(outDir, action);
  } finally {
    rmSync(outDir, { recursive: true });
  }
}
