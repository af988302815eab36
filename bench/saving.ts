import type { Page } from "playwright-core";
import { largestOrder } from "./page-jobs.ts";
import { longestTask, open, traced, withPlanner } from "./page-trace.ts";
import type { Result } from "./suite.ts";

const LIMIT_MS = 200;

// Given as text, since benchmarks compile without the DOM's types. The page tells its other tabs of each save.
const WATCH_SAVE = `window.saved = new Promise((done) => ((window.tabs = new BroadcastChannel("sheetwise-jobs")).onmessage = () => done())); undefined`;

/** Any edit saves the whole job. This one changes nothing else that would take time. */
async function rename(page: Page, name: string): Promise<void> {
  await page.evaluate(WATCH_SAVE);
  await page.locator('input[aria-label="Job name"]').fill(name);
  await page.keyboard.press("Enter");
  await page.evaluate("window.saved");
}

/** How long the page stands still for a save of the largest plan. */
export function benchSaving(site = "dist/site"): Promise<Result[]> {
  return withPlanner(site, async (browser, page) => {
    await open(page, "Largest order", largestOrder());
    await rename(page, "Saved");
    const later = await traced(browser, page, () => rename(page, "Saved again"));

    await page.reload();
    await page.locator(".sheet-strip").waitFor({ timeout: 60_000 });
    await page.waitForTimeout(2000);
    const first = await traced(browser, page, () => rename(page, "Saved after a reload"));
    return [
      longestTask("longest task in saving 5,000 layouts after an edit", later, LIMIT_MS),
      longestTask("the same, first after a reload", first, LIMIT_MS),
    ];
  });
}
