import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { build } from "vite";
import { createSiteServer } from "../src/cli/site-server.ts";
import type { Summary } from "../src/core/plan.ts";
import type { SolveRequest } from "../src/workers/solve-request.ts";
import { launchChromium } from "../tooling/chromium.ts";

export type BrowserSolve = (request: SolveRequest) => Promise<Summary>;

/** Runs `action` with the page's own pool and worker in Chromium, built as for the site but with no page around them. */
export async function withBrowserSolver<Result>(action: (solve: BrowserSolve) => Promise<Result>): Promise<Result> {
  const site = mkdtempSync(join(tmpdir(), "sheetwise-bench-"));
  try {
    await buildSolver(site);
    return await inChromium(site, action);
  } finally {
    rmSync(site, { recursive: true });
  }
}

async function inChromium<Result>(site: string, action: (solve: BrowserSolve) => Promise<Result>): Promise<Result> {
  const server = createSiteServer(site);
  const browser = await launchChromium();
  try {
    await new Promise<void>((listening) => server.listen(0, "127.0.0.1", listening));
    const page = await browser.newPage();
    await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
    // Given as text, since benchmarks compile without the DOM's types.
    return await action((request) =>
      page.evaluate(`import("./solve.js")
        .then(({ solveInWorkers }) => solveInWorkers(${JSON.stringify(request)}))
        .then(({ plan, failure }) => (failure === null ? plan.summary : Promise.reject(new Error(failure))))`),
    );
  } finally {
    await browser.close();
    server.close();
  }
}

async function buildSolver(outDir: string): Promise<void> {
  await build({
    logLevel: "error",
    build: {
      outDir,
      rolldownOptions: {
        input: "src/workers/browser/solve.ts",
        preserveEntrySignatures: "strict",
        output: { entryFileNames: "solve.js" },
      },
    },
  });
  writeFileSync(join(outDir, "index.html"), "<!doctype html><title>Solver</title>");
}
