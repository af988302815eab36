import { existsSync } from "node:fs";
import type { Browser, Page } from "playwright-core";
import type { JobFile } from "../src/formats/file-types.ts";
import { withSite } from "./in-chromium.ts";
import { crowdedSheet, glassJob, hardJob, largestOrder } from "./page-jobs.ts";
import type { Result } from "./suite.ts";

/** Times are in microseconds: `dur` by the clock, `tdur` on the processor. */
interface TraceEvent {
  readonly name: string;
  readonly pid: number;
  readonly tid: number;
  readonly ts: number;
  readonly dur?: number;
  readonly tdur?: number;
  readonly args?: { readonly data?: { readonly message?: string } };
}

/** Benchmarks compile without the DOM's types. */
declare const document: { readonly title: string };

const MARK = "sheetwise-bench";
const SCRIPT_EVENTS = ["FunctionCall", "RunMicrotasks"];

// What runs in the page is given as text, since benchmarks compile without the DOM's types.
const NEXT_FRAME = `new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))
  .then(() => console.timeStamp("${MARK}"))`;
const WATCH_STOP = `window.stopTook = new Promise((done) => {
  const button = document.querySelector(".solve-button");
  let released;
  addEventListener("pointerup", (event) => (released = event.timeStamp), { capture: true });
  new MutationObserver(() => button.textContent === "Solve" && done(performance.now() - released))
    .observe(button, { subtree: true, childList: true, characterData: true });
}); undefined`;

/** Measures the built site in Chromium. */
export async function benchPage(site = "dist/site"): Promise<Result[]> {
  if (!existsSync(site)) throw new Error(`${site} is missing: run npm run build first.`);
  return withSite(site, async (browser, address) => {
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, serviceWorkers: "block" });
    // Listening from the start, since the first chooser can open before a later listener is in place.
    page.on("filechooser", () => {});
    await page.goto(address);
    await page.getByText("Proven optimal").first().waitFor();
    return [
      await panAndZoom(browser, page),
      ...(await solveAndStop(browser, page, hardJob(), "one sheet")),
      ...(await solveAndStop(browser, page, glassJob(), "700 parts")),
      await browseLargest(browser, page),
    ];
  });
}

export async function open(page: Page, name: string, files: readonly object[]): Promise<void> {
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), page.keyboard.press("ControlOrMeta+o")]);
  await chooser.setFiles(
    files.map((file, index) => ({
      name: `${index}.json`,
      mimeType: "application/json",
      buffer: Buffer.from(JSON.stringify(file)),
    })),
  );
  await page.waitForFunction((start) => document.title.startsWith(start), name, { timeout: 60_000 });
  await page.waitForTimeout(1000);
}

/** The main thread's events while `work` runs, in order of their start. */
export async function traced(browser: Browser, page: Page, work: () => Promise<void>): Promise<TraceEvent[]> {
  await browser.startTracing(page, {
    categories: ["devtools.timeline", "disabled-by-default-devtools.timeline", "v8.execute"],
  });
  await page.evaluate(NEXT_FRAME);
  await work();
  const { traceEvents } = JSON.parse((await browser.stopTracing()).toString()) as { traceEvents: TraceEvent[] };
  const first = traceEvents.find(isMark);
  if (!first) throw new Error("Chromium's trace does not show the page's main thread.");
  return traceEvents
    .filter(({ pid, tid, ts }) => pid === first.pid && tid === first.tid && ts >= first.ts)
    .sort((a, b) => a.ts - b.ts);
}

function isMark(event: TraceEvent): boolean {
  return event.args?.data?.message === MARK;
}

async function panAndZoom(browser: Browser, page: Page): Promise<Result> {
  await open(page, "Crowded sheet", crowdedSheet());
  const canvas = page.getByTestId("sheet-canvas");
  await canvas.hover();
  const box = await canvas.boundingBox();
  if (!box) throw new Error("The canvas is not shown.");
  const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
  const fitted = await canvas.getAttribute("data-view");

  await page.mouse.down({ button: "middle" });
  await page.mouse.move(x + 15, y);
  await page.evaluate(NEXT_FRAME);
  if ((await canvas.getAttribute("data-view")) === fitted) throw new Error("The canvas did not pan.");
  await page.mouse.move(x, y);
  await page.mouse.up({ button: "middle" });

  // Pans at every zoom, from all pieces in sight to a few, since labels cost the most in between.
  const events = await traced(browser, page, async () => {
    for (let notch = 0; notch < 12; notch++) {
      // The main button would pick up a part.
      await page.mouse.down({ button: "middle" });
      for (const by of [15, 30, 15, 0]) {
        await page.mouse.move(x + by, y + by);
        await page.evaluate(NEXT_FRAME);
      }
      await page.mouse.up({ button: "middle" });
      await page.mouse.wheel(0, -100);
      await page.evaluate(NEXT_FRAME);
    }
  });
  const scaleOf = (view: string | null): number => Number.parseFloat(view ?? "");
  if (!(scaleOf(await canvas.getAttribute("data-view")) > scaleOf(fitted))) throw new Error("The canvas did not zoom.");

  const frames: number[] = [];
  let [scriptMs, counted] = [0, 0];
  for (const event of events.slice(1)) {
    if (isMark(event) && scriptMs > 0) {
      frames.push(scriptMs);
      scriptMs = 0;
    } else if (SCRIPT_EVENTS.includes(event.name) && event.ts >= counted) {
      scriptMs += (event.tdur ?? event.dur ?? 0) / 1000;
      counted = event.ts + (event.dur ?? 0);
    }
  }
  frames.sort((a, b) => a - b);
  const [median, worst] = [frames[frames.length >> 1], frames[frames.length - 1]];
  return {
    name: "script per frame, 5,000 pieces",
    figure: `${ms(worst)} at worst (median ${ms(median)})`,
    target: "16 ms of processor time",
    holds: worst <= 16,
  };
}

async function solveAndStop(browser: Browser, page: Page, job: JobFile, subject: string): Promise<Result[]> {
  await open(page, job.name ?? "", [job]);
  // By class, since a search by role is itself a long task on the page's main thread.
  const button = page.locator(".solve-button");
  let stopMs = Infinity;
  const events = await traced(browser, page, async () => {
    await button.click();
    await page.waitForTimeout(4000);
    if ((await button.textContent()) !== "Stop") throw new Error("The solve ended before Stop could be timed.");
    await page.evaluate(WATCH_STOP);
    await button.click();
    stopMs = await page.evaluate<number>("window.stopTook");
    await page.waitForTimeout(500);
  });
  await page.locator(".tree-canvas, .summary").waitFor();
  return [
    longestTask(`longest task during a solve, ${subject}`, events, 50),
    { name: `time for Stop to answer, ${subject}`, figure: ms(stopMs), target: "100 ms", holds: stopMs <= 100 },
  ];
}

async function browseLargest(browser: Browser, page: Page): Promise<Result> {
  await open(page, "Largest order", largestOrder());
  await page.locator(".cut-tree").getByText("Diagram").click();
  await page.getByTestId("tree-canvas").waitFor();
  await page.locator(".sheet-strip").focus();
  await page.waitForTimeout(2000);
  const events = await traced(browser, page, async () => {
    for (const key of ["End", "PageUp", "ArrowLeft", ".", ".", "Home", "ArrowRight", ","]) {
      await page.keyboard.press(key);
      await page.evaluate(NEXT_FRAME);
    }
  });
  const caption = await page.locator(".player-caption").textContent();
  if (!caption?.startsWith("Cut 78 of")) throw new Error("The keys did not turn the sheets and move the player.");
  return longestTask("longest task in turning and playing 200,000 pieces", events, 100);
}

export function longestTask(name: string, events: readonly TraceEvent[], limitMs: number): Result {
  const tasks = events.filter((event) => event.name === "RunTask");
  if (tasks.length === 0) throw new Error("Chromium's trace holds no tasks.");
  const longest = (time: "dur" | "tdur"): number =>
    tasks.reduce((most, task) => Math.max(most, task[time] ?? 0), 0) / 1000;
  return {
    name,
    figure: `${ms(longest("dur"))} (${ms(longest("tdur"))} of processor time)`,
    target: `under ${limitMs} ms`,
    holds: longest("dur") < limitMs,
  };
}

function ms(milliseconds: number): string {
  return `${milliseconds.toFixed(1)} ms`;
}
