import { existsSync } from "node:fs";
import type { Browser, Page } from "playwright-core";
import { withSite } from "./in-chromium.ts";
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
/** Chromium does this once in each frame, after its script and layout. */
const END_OF_FRAME = "PrePaint";
const FRAME_MS = 16;

// What runs in the page is given as text, since benchmarks compile without the DOM's types.
/** Waits for all that one input has caused. The mark tells which thread of a trace is the page's. */
export const NEXT_FRAME = `new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))
  .then(() => console.timeStamp("${MARK}"))`;
/** Waits while something moves by itself. */
export const framesFor = (milliseconds: number): string => `(async (end) => {
  while (await new Promise(requestAnimationFrame) < end);
})(performance.now() + ${milliseconds})`;

/** Runs `action` on a first visit to the built site, once its example is solved. */
export async function withPlanner<Found>(
  site: string,
  action: (browser: Browser, page: Page) => Promise<Found>,
): Promise<Found> {
  if (!existsSync(site)) throw new Error(`${site} is missing: run npm run build first.`);
  return withSite(site, async (browser, address) => {
    const viewport = { width: 1440, height: 900 };
    const page = await browser.newPage({ viewport, serviceWorkers: "block", reducedMotion: "no-preference" });
    // The advice on backups would else arrive in the middle of a measurement.
    await page.addInitScript(`localStorage["sheetwise.v1.backupAdvised"] = Date.now()`);
    // Listening from the start, since the first chooser can open before a later listener is in place.
    page.on("filechooser", () => {});
    await page.goto(address);
    await page.getByText("Proven optimal").first().waitFor();
    return action(browser, page);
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

/** The script between one frame that the browser draws and the next. */
export function worstFrame(name: string, events: readonly TraceEvent[]): Result {
  const frames: number[] = [];
  let [scriptMs, counted] = [0, 0];
  for (const event of events.slice(1)) {
    if (event.name === END_OF_FRAME && scriptMs > 0) {
      frames.push(scriptMs);
      scriptMs = 0;
    } else if (SCRIPT_EVENTS.includes(event.name) && event.ts >= counted) {
      scriptMs += (event.tdur ?? event.dur ?? 0) / 1000;
      counted = event.ts + (event.dur ?? 0);
    }
  }
  if (frames.length === 0) throw new Error("Chromium's trace holds no frames.");
  frames.sort((a, b) => a - b);
  const [median, worst] = [frames[frames.length >> 1], frames[frames.length - 1]];
  return {
    name,
    figure: `${ms(worst)} at worst (median ${ms(median)})`,
    target: `${FRAME_MS} ms of processor time`,
    holds: worst <= FRAME_MS,
  };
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

export function ms(milliseconds: number): string {
  return `${milliseconds.toFixed(1)} ms`;
}
