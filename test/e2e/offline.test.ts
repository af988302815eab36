import {
  appendFileSync,
  cpSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Browser } from "playwright-core";
import { afterAll, afterEach, beforeAll, expect, test } from "vitest";
import { hardJob } from "../../bench/page-jobs.ts";
import { createSiteServer } from "../../src/cli/site-server.ts";
import { launchChromium } from "../../tooling/chromium.ts";
import { DESKTOP, markAdvised, faults, Planner, SITE, watchForFaults } from "./harness.ts";

const host = mkdtempSync(join(tmpdir(), "sheetwise-"));
const site = join(host, "a shop");
let browser: Browser;
let stopServer = () => {};

beforeAll(async () => {
  cpSync(SITE, site, { recursive: true });
  browser = await launchChromium({ args: ["--disable-gpu"] });
});
afterEach(async () => {
  await Promise.all(browser.contexts().map((context) => context.close()));
  stopServer();
  expect(faults.splice(0)).toEqual([]);
});
afterAll(async () => {
  await browser?.close();
  rmSync(host, { recursive: true });
});

/** A first visit, up to when the service worker has the site. */
async function visit() {
  const server = createSiteServer(host);
  await new Promise<void>((listening) => server.listen(0, "127.0.0.1", listening));
  stopServer = () => server.close().closeAllConnections();
  const origin = `http://127.0.0.1:${server.address().port}`;
  const context = await browser.newContext({ ...DESKTOP, reducedMotion: "reduce" });
  // Each core costs a worker on every load, and a share of the long solve.
  await context.addInitScript(() => Object.defineProperty(navigator, "hardwareConcurrency", { value: 1 }));
  await markAdvised(context);
  await watchForFaults(context, origin);
  const page = await context.newPage();
  await page.goto(`${origin}/a%20shop/index.html`);
  await page.waitForFunction(() => navigator.serviceWorker.controller?.state === "activated");
  return new Planner(page);
}

const storedFiles = ({ page }: Planner) =>
  page.evaluate(async () => {
    const lists = await Promise.all((await caches.keys()).map(async (name) => (await caches.open(name)).keys()));
    return lists.flat().map(({ url }) => decodeURI(new URL(url).pathname).split("/a shop/")[1]);
  });

test("after one visit it installs, and opens, solves and loads its other parts with the server gone", async () => {
  const planner = await visit();
  const { page } = planner;
  const session = await page.context().newCDPSession(page);
  const { installabilityErrors } = await session.send("Page.getInstallabilityErrors");
  expect(installabilityErrors.filter(({ errorId }) => errorId !== "in-incognito")).toEqual([]);

  const sizeOf = (file: string) => statSync(join(site, file)).size;
  const assets = readdirSync(join(site, "assets")).map((name) => `assets/${name}`);
  const stored = await storedFiles(planner);
  const large = assets.filter((file) => !stored.includes(file));
  expect(large.filter((file) => !/NotoSansSC/.test(file))).toEqual([]);
  expect(stored.filter((file) => sizeOf(file) > 6e6)).toEqual([]);
  const fetchLarge = () =>
    page.evaluate((files) => Promise.all(files.map(async (file) => (await (await fetch(file)).blob()).size)), large);
  await fetchLarge();
  await expect.poll(() => storedFiles(planner)).toEqual(expect.arrayContaining(large));

  stopServer();
  await session.send("Network.clearBrowserCache");
  await page.context().setOffline(true);
  await page.goto(new URL("./", page.url()).href);
  await planner.choose("Examples", "Benchmark sheet A1");
  await planner.waitForStatus("Proven optimal");
  expect(await planner.figure("Value")).toBe("166");
  await planner.choose("File", "Share");
  await page.getByRole("img", { name: "QR code" }).waitFor();
  expect(await fetchLarge()).toEqual(large.map(sizeOf));
});

/** Its page differs, and it lacks one asset, whose path this returns. */
function publishNextVersion() {
  const worker = join(site, "service-worker.js");
  const dropped = `assets/${readdirSync(join(site, "assets")).find((name) => name.startsWith("dxf-"))}`;
  const code = readFileSync(worker, "utf8")
    .replace(/\w+(","url":"index.html")/, "next$1")
    .replace(`{"revision":null,"url":"${dropped}"},`, "");
  writeFileSync(worker, code);
  rmSync(join(site, dropped));
  appendFileSync(join(site, "index.html"), '<html data-next="new">');
  return dropped;
}

test("an update is offered, waits for the solve, keeps the work, and leaves another tab its files", async () => {
  const planner = await visit();
  const { page } = planner;
  const version = () => page.evaluate(() => document.documentElement.dataset.next ?? "old");
  const dropped = publishNextVersion();
  await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
  await planner.button("Update").waitFor();
  await page.reload();
  await planner.button("Update").waitFor();
  expect(await version()).toBe("old");
  const other = await page.context().newPage();
  await other.goto(page.url());
  await page.bringToFront();

  await planner.open(JSON.stringify(hardJob()));
  await expect.poll(() => planner.box("Job name").inputValue()).toBe(hardJob().name);
  await planner.button("Solve").click();
  await planner.button("Update").click();
  await page.getByText("The page reloads when the solve has ended").waitFor();
  await page.locator(".figures").waitFor();
  expect(await version()).toBe("old");
  await planner.box("Job name").fill("Kept");
  // The solve may end by its own time limit first.
  await page.evaluate(() =>
    [...document.querySelectorAll("button")].find((each) => each.textContent === "Stop")?.click(),
  );
  await page.locator("html[data-next]").waitFor({ state: "attached" });
  await page.locator(".figures").waitFor();
  expect(await planner.box("Job name").inputValue()).toBe("Kept");

  // The other tab still runs the old version, and may yet load any of its files.
  expect(await other.evaluate(async (file) => (await fetch(file)).status, dropped)).toBe(200);
  await other.close();
  await page.reload();
  await expect.poll(() => storedFiles(planner)).not.toContain(dropped);
  expect((await storedFiles(planner)).filter((file) => file === "index.html")).toHaveLength(1);
});
