import type { Browser, Page } from "playwright-core";
import type { JobFile } from "../src/formats/file-types.ts";
import { crowdedSheet, glassJob, hardJob, largestOrder } from "./page-jobs.ts";
import { framesFor, longestTask, ms, NEXT_FRAME, open, traced, withPlanner, worstFrame } from "./page-trace.ts";
import type { Result } from "./suite.ts";

// Given as text, since benchmarks compile without the DOM's types.
const WATCH_STOP = `window.stopTook = new Promise((done) => {
  const button = document.querySelector(".solve-button");
  let released;
  addEventListener("pointerup", (event) => (released = event.timeStamp), { capture: true });
  new MutationObserver(() => button.textContent === "Solve" && done(performance.now() - released))
    .observe(button, { subtree: true, childList: true, characterData: true });
}); undefined`;

/** Measures the built site in Chromium. */
export function benchPage(site = "dist/site"): Promise<Result[]> {
  return withPlanner(site, async (browser, page) => [
    ...(await moveCrowded(browser, page)),
    ...(await solveAndStop(browser, page, hardJob(), "one sheet")),
    ...(await solveAndStop(browser, page, glassJob(), "700 parts")),
    await browseLargest(browser, page),
  ]);
}

async function moveCrowded(browser: Browser, page: Page): Promise<Result[]> {
  await open(page, "Crowded sheet", crowdedSheet());
  const results = [
    await play(browser, page, "sheet and tree"),
    await explode(browser, page),
    await panAndZoom(browser, page, "sheet"),
  ];
  await page.getByLabel("Fill the window with the tree").click();
  await page.getByLabel("Unfold all").click();
  await page.waitForTimeout(1000);
  results.push(await play(browser, page, "whole tree"), await panAndZoom(browser, page, "tree"));
  await page.getByLabel("Show the sheet too").click();
  return results;
}

/** From the middle of the plan, where there is the most to show of both the cut and the uncut. */
async function play(browser: Browser, page: Page, subject: string): Promise<Result> {
  const scrubber = page.locator(".player-scrubber");
  await scrubber.fill("2500");
  await page.locator(".player-play").hover();
  await page.waitForTimeout(1000);
  const events = await traced(browser, page, async () => {
    // Playwright's own checks before a click would count as the page's script.
    await page.mouse.down();
    await page.mouse.up();
    await page.evaluate(framesFor(2000));
  });
  if (!(Number(await scrubber.inputValue()) > 2500)) throw new Error("The player did not play.");
  await page.getByLabel("Show the finished pattern").click();
  return worstFrame(`script per frame of a playback, 5,000 pieces, ${subject}`, events);
}

async function explode(browser: Browser, page: Page): Promise<Result> {
  const slider = page.locator(".player-explode input");
  await slider.focus();
  const events = await traced(browser, page, async () => {
    for (const key of ["End", "Home"]) await Promise.all([page.evaluate(framesFor(1000)), page.keyboard.press(key)]);
  });
  return worstFrame("script per frame of an explosion, 5,000 pieces", events);
}

async function panAndZoom(browser: Browser, page: Page, subject: "sheet" | "tree"): Promise<Result> {
  const canvas = page.getByTestId(`${subject}-canvas`);
  await canvas.hover();
  const box = await canvas.boundingBox();
  if (!box) throw new Error(`The ${subject} is not shown.`);
  const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
  const view = async (): Promise<string> => (await canvas.getAttribute("data-view")) ?? "";
  const fitted = await view();

  async function pan(...steps: number[]): Promise<void> {
    // The main button would pick up a part.
    await page.mouse.down({ button: "middle" });
    for (const by of steps) {
      await page.mouse.move(x + by, y + by);
      await page.evaluate(NEXT_FRAME);
    }
    await page.mouse.up({ button: "middle" });
  }

  // Pans at every zoom, from all pieces in sight to a few, since labels cost the most in between.
  const events = await traced(browser, page, async () => {
    for (let notch = 0; notch < 12; notch++) {
      await pan(15, 30, 15, 0);
      await page.mouse.wheel(0, -100);
      await page.evaluate(NEXT_FRAME);
    }
  });
  const zoomed = await view();
  if (!(Number.parseFloat(zoomed) > Number.parseFloat(fitted))) throw new Error(`The ${subject} did not zoom.`);
  await pan(15);
  if ((await view()) === zoomed) throw new Error(`The ${subject} did not pan.`);
  return worstFrame(`script per frame of a pan or a zoom, 5,000 pieces, ${subject}`, events);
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
  await page.getByTestId("tree-canvas").waitFor();
  return [
    longestTask(`longest task during a solve, ${subject}`, events, 50),
    { name: `time for Stop to answer, ${subject}`, figure: ms(stopMs), target: "100 ms", holds: stopMs <= 100 },
  ];
}

async function browseLargest(browser: Browser, page: Page): Promise<Result> {
  await open(page, "Largest order", largestOrder());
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
