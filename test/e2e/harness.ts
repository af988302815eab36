import type { BrowserContext, BrowserContextOptions, Page } from "playwright-core";
import { preview, type Plugin } from "vite";
import { afterEach, expect } from "vitest";
import { launchChromium } from "../../tooling/chromium.ts";
import { Planner } from "./planner.ts";
import { readDatabases, resetStorage, withOnlyOpenJob } from "./storage.ts";

export { Planner };

/** `npm test` builds dist/site first. Set SHEETWISE_SITE to test another build. */
export const SITE = process.env.SHEETWISE_SITE ?? "dist/site";

export const DESKTOP = { viewport: { width: 1440, height: 900 } };
export const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };

/** What has gone wrong in this test. A test that causes a fault on purpose takes it out. */
export const faults: string[] = [];

/** The advice to keep a backup has just been given, so that it covers nothing. */
const ADVISED = { "sheetwise.v1.backupAdvised": String(Date.now()) };

/** No plan changes unless a test asks for it, and the plan's figures can be read. */
const PREFERENCES = { "sheetwise.v1.live": "off", "sheetwise.v1.folded": "" };

/** Sets the preferences too, where the tab has none. A new tab is blank at first, and has no storage then. */
export const markAdvised = (target: Page | BrowserContext, preferences: object = PREFERENCES) =>
  target.addInitScript(
    ([usual, advised]) => void (location.host && Object.assign(localStorage, usual, { ...localStorage }, advised)),
    [preferences, ADVISED],
  );

/** Records each error, breach of the security policy and request to another origin, in any tab or worker. */
export async function watchForFaults(context: BrowserContext, origin: string): Promise<void> {
  context.on("weberror", (event) => faults.push(event.error().message));
  context.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  context.on("request", (request) => new URL(request.url()).origin !== origin && faults.push(request.url()));
  // The browser logs nothing for a refused eval that its caller catches.
  await context.addInitScript(() =>
    addEventListener("securitypolicyviolation", ({ effectiveDirective, blockedURI, sourceFile }) =>
      console.error(`Breach of ${effectiveDirective}: ${blockedURI} in ${sourceFile}`),
    ),
  );
}

export interface Visit extends Pick<BrowserContextOptions, "colorScheme" | "reducedMotion" | "hasTouch" | "isMobile"> {
  readonly viewport?: { width: number; height: number };
  /** For a test that adds scripts or routes to its tab, or closes it. The others share one, which loads faster. */
  readonly ownTab?: boolean;
  /** Nothing is stored, so the page solves its example, on every core. */
  readonly isFirst?: boolean;
  /** Solves stop after this much work and not by the clock, so that a busy machine finds the same plans. */
  readonly work?: number;
}

/** A page of the site's origin that runs no code, from which its storage can be changed. */
const blankPage: Plugin = {
  name: "blank-page",
  configurePreviewServer({ middlewares }) {
    middlewares.use("/shop/blank", (_, response) => response.end('<!doctype html><link rel="icon" href="icon.svg">'));
  },
};

/** One server and one browser serve all the files that a test worker runs. They end with its process. */
async function start() {
  const server = await preview({
    ...{ configFile: false, base: "/shop/", build: { outDir: SITE } },
    plugins: [blankPage],
    preview: { host: "127.0.0.1", port: 0, headers: { "Cache-Control": "max-age=3600" } },
  });
  const address = server.resolvedUrls!.local[0];
  const browser = await launchChromium({ args: ["--disable-gpu"] });

  async function newTab(options: BrowserContextOptions, hasOneCore = true) {
    // The service worker would fetch the whole site on each visit.
    const context = await browser.newContext({ ...DESKTOP, ...options, serviceWorkers: "block" });
    await watchForFaults(context, new URL(address).origin);
    // Each core costs a worker on every load.
    if (hasOneCore) {
      await context.addInitScript(() => Object.defineProperty(navigator, "hardwareConcurrency", { value: 1 }));
    }
    return context.newPage();
  }
  const leave = (page: Page) => page.goto(`${address}blank`);

  const first = await newTab({});
  await first.goto(address);
  await new Planner(first).choose("Examples", "Plywood with knots");
  const stored = async () => withOnlyOpenJob(await readDatabases(first));
  await expect.poll(async () => JSON.stringify(await stored())).toMatch(/Plywood with knots.*"optimal"/);
  await leave(first);
  const databases = await stored();
  const storageState = await first.context().storageState({ indexedDB: true });

  /** The tabs that no test is using, by whether they are a phone's. Each waits on the blank page. */
  const idle = new Map<boolean, Page[]>().set(false, [first]).set(true, []);
  const endings: ((hasFailed: boolean) => Promise<unknown>)[] = [];

  async function firstVisit(options: Visit) {
    const page = await newTab(options, false);
    await markAdvised(page, {});
    endings.push(() => page.context().close());
    return page;
  }

  async function laterVisit({ ownTab, work, isMobile = false, viewport = DESKTOP.viewport, ...media }: Visit) {
    const tab = idle.get(isMobile).pop() ?? (await newTab({ isMobile, hasTouch: isMobile, storageState }));
    const context = tab.context();
    endings.push(async (hasFailed) => {
      // After a failure it may be in any state.
      if (hasFailed) return context.close();
      for (const other of context.pages()) if (other !== tab) await other.close();
      await leave(tab);
      await tab.mouse.move(0, 0);
      return idle.get(isMobile).push(tab);
    });
    if (tab.url() === "about:blank") await leave(tab);
    const limit = work && { "sheetwise.v1.solve": JSON.stringify({ work }) };
    await resetStorage(tab, databases, { ...ADVISED, ...PREFERENCES, ...limit });
    const page = ownTab ? await context.newPage() : tab;
    await page.setViewportSize(viewport);
    await page.emulateMedia({
      colorScheme: media.colorScheme ?? "light",
      reducedMotion: media.reducedMotion ?? "reduce",
    });
    return page;
  }

  return {
    async visit(options: Visit) {
      const page = await (options.isFirst ? firstVisit(options) : laterVisit(options));
      await page.goto(address);
      return page;
    },
    async endVisits(hasFailed: boolean) {
      for (const end of endings.splice(0)) await end(hasFailed);
    },
  };
}

let started: ReturnType<typeof start> | undefined;

/**
 * Serves the built site from a sub-path. The function it returns visits it as one who has been there once, and so
 * has "Plywood with knots" and its plan. Any of the `faults` fails the test.
 */
export function servePlanner() {
  afterEach(async ({ task }) => {
    await (await started)?.endVisits(task.result?.state === "fail");
    expect(faults.splice(0)).toEqual([]);
  });
  return async (options: Visit = DESKTOP) => {
    const planner = new Planner(await (await (started ??= start())).visit(options));
    await planner.waitForStatus("Proven optimal");
    return planner;
  };
}
