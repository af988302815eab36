import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import type { AddressInfo } from "node:net";
import { dirname, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { createSiteServer } from "../src/cli/site-server.ts";
import { launchChromium } from "../tooling/chromium.ts";
import { builtCommand } from "./built.ts";
import { hardJob } from "./page-jobs.ts";
import type { Result } from "./suite.ts";

const SOLVES = 200;
/** Enough to compile the code, and to fill the page's undo history. */
const WARM_UP = { library: 20, page: 210 };
const MOST_GROWTH_MB = 3;
/** Long enough for ended workers to go, and for the page to start those of its next solve. */
const SETTLE_MS = 4000;

/** What is held once the garbage is collected. */
interface Held {
  readonly bytes: number;
  readonly workers: number;
}

function resultsOf(place: string, [before, after]: readonly Held[]): Result[] {
  const growth = (after.bytes - before.bytes) / 1e6;
  return [
    {
      name: `${place}: memory gained in ${SOLVES} solves`,
      figure: `${growth.toFixed(2)} MB, from ${(before.bytes / 1e6).toFixed(1)} MB`,
      target: `under ${MOST_GROWTH_MB} MB`,
      holds: growth < MOST_GROWTH_MB,
    },
    {
      name: `${place}: workers after them`,
      figure: String(after.workers),
      target: `at most ${before.workers}, as before`,
      holds: after.workers <= before.workers,
    },
  ];
}

const SOLVE_OFTEN = `
import { readFileSync } from "node:fs";
const { library, job, rounds } = JSON.parse(readFileSync(0, "utf8"));
const { solve } = await import(library);
let workers = 0;
process.on("worker", (worker) => (workers++, worker.on("exit", () => workers--)));
const held = [];
for (const count of rounds) {
  for (let seed = 0; seed < count; seed++) await solve(job, { work: 1000, threads: 2, seed });
  gc();
  await new Promise((resume) => setTimeout(resume, ${SETTLE_MS}));
  gc();
  const { heapUsed, external } = process.memoryUsage();
  held.push({ bytes: heapUsed + external, workers });
}
console.log(JSON.stringify(held));
`;

export function libraryLeaks(command = builtCommand()): Result[] {
  const library = pathToFileURL(resolve(dirname(command), "index.js")).href;
  const input = JSON.stringify({ library, job: hardJob(), rounds: [WARM_UP.library, SOLVES] });
  const flags = ["--expose-gc", "--input-type=module", "-e", SOLVE_OFTEN];
  const run = spawnSync(process.execPath, flags, { input, encoding: "utf8" });
  if (run.status !== 0 || run.stderr) throw new Error(`Solving failed: ${run.stderr || run.signal}`);
  return resultsOf("library", JSON.parse(run.stdout) as Held[]);
}

/** Presses Solve, and resolves once the button has read Stop and then Solve again. */
const SOLVE_ONCE = `new Promise((done) => {
  const button = [...document.querySelectorAll("button")].find((each) => each.textContent === "Solve");
  const observer = new MutationObserver(() => button.textContent === "Solve" && done(observer.disconnect()));
  observer.observe(button, { subtree: true, childList: true, characterData: true });
  button.click();
})`;

/** Solves the first example again and again. */
export async function pageLeaks(site = "dist/site"): Promise<Result[]> {
  if (!existsSync(site)) throw new Error(`${site} is missing: run npm run build first.`);
  const browser = await launchChromium();
  const server = createSiteServer(site);
  try {
    await new Promise<void>((listening) => server.listen(0, "127.0.0.1", listening));
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, serviceWorkers: "block" });
    await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
    await page.getByText("Proven optimal").first().waitFor();
    await page.getByRole("button", { name: "Solve", exact: true }).waitFor();
    const session = await page.context().newCDPSession(page);
    const held: Held[] = [];
    for (const count of [WARM_UP.page, SOLVES]) {
      for (let solve = 0; solve < count; solve++) await page.evaluate(SOLVE_ONCE);
      await page.waitForTimeout(SETTLE_MS);
      await session.send("HeapProfiler.collectGarbage");
      const { usedSize, embedderHeapUsedSize, backingStorageSize } = await session.send("Runtime.getHeapUsage");
      held.push({ bytes: usedSize + embedderHeapUsedSize + backingStorageSize, workers: page.workers().length });
    }
    return resultsOf("page", held);
  } finally {
    await browser.close();
    server.close();
  }
}
