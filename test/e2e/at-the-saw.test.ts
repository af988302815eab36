import { expect, test } from "vitest";
import { DESKTOP, PHONE, servePlanner } from "./harness.ts";
import { shopOrder } from "./shop-order.ts";
import { readDatabases } from "./storage.ts";

const visit = servePlanner();

async function atTheSaw(options) {
  const planner = await visit(options);
  const { job, plan } = shopOrder();
  const { page } = planner;
  // As in WebKit, the first request for the screen comes too long after the tap.
  await page.evaluate(() => {
    const asked = (window.wakeLocks = []);
    navigator.wakeLock.request = async () => {
      if (asked.push({ released: false, release() {} }) === 1) throw new Error("Not allowed");
      return asked.at(-1);
    };
  });
  await page.setViewportSize(DESKTOP.viewport);
  await planner.open(JSON.stringify(job), JSON.stringify(plan));
  await page.waitForFunction(() => document.title.startsWith("Shop order"));
  await planner.button("At the saw").click();
  await page.setViewportSize(options.viewport);
  const view = page.getByRole("dialog", { name: "At the saw" });
  const shows = (text: string) =>
    expect.poll(async () => (await view.textContent()).replace(/\s+/g, " ")).toContain(text);
  await shows("Cut 1 Sheet 1 of 4");
  /** A press counts only once the last has settled. */
  const ready = () => view.locator(".saw-main:not([data-pending])").waitFor();
  const space = () => ready().then(() => page.keyboard.press("Space"));
  return { planner, page, view, shows, ready, space };
}

test("cuts are followed by key, and the ticks outlast a reload and an edit", async () => {
  const { planner, page, view, shows, space } = await atTheSaw(DESKTOP);
  await shows("A new sheet: Oak, 19 mm");
  await shows("Set the fence500 mm");
  await space();
  await page.keyboard.press("Space");
  await shows("The piece that came off at cut 1Turn it anticlockwise Short edge to the fence");
  await page.keyboard.press("ArrowLeft");
  await shows("Cut 1 Done");
  await page.keyboard.press("ArrowRight");
  await space();
  await space();
  await shows("Cut 1 Sheet 2 of 4 · Layout 1, copy 2 of 3");

  await planner.button("Sheets").click();
  await page.getByRole("button", { name: "Sheet 4" }).click();
  await shows("Offcut 1600 × 1000 Keep");
  await space();
  await shows("Cut 1 Sheet 2 of 4");
  await space();
  await shows("Cut 2 Sheet 2 of 4");
  await expect.poll(async () => JSON.stringify(await readDatabases(page))).toContain('"copy":1,"done":1');
  await page.reload();
  await shows("Cut 2 Sheet 2 of 4");

  await page.keyboard.press("Escape");
  await view.waitFor({ state: "detached" });
  await planner.typeInCell("Parts", 0, 1, "700");
  await page.getByText("The job and the cuts differ").waitFor();
  await planner.button("Solve").click();
  await planner.waitForAlert("does not agree with the cuts");
  await planner.button("At the saw").click();
  await shows("Cut 2 Sheet 2 of 4");
  await planner.button("Sheets").click();
  await planner.button("Start over…").click();
  // The second half of a double tap must not reach the button that has opened under the finger.
  const isInReach = (button: Element) => {
    const opening = document.getAnimations().find((each) => each.animationName === "saw-panel-opening");
    if (opening) opening.currentTime = 0;
    const { x, y, width, height } = button.getBoundingClientRect();
    return button.contains(document.elementFromPoint(x + width / 2, y + height / 2));
  };
  expect(await planner.button("Start on new sheets").evaluate(isInReach)).toBe(false);
  await planner.button("Start on new sheets").click();
  await shows("No plan to cut");
});

test("a spoiled part is planned again on a phone, with what is still uncut", async () => {
  const { planner, page, view, shows, ready } = await atTheSaw({ ...PHONE, colorScheme: "dark" });
  await planner.button("Done").dblclick();
  await shows("Cut 2");
  await planner.button("Done").tap();
  await ready();
  await shows("Cut 3");
  expect(await page.evaluate(() => window.wakeLocks.length)).toBe(2);
  await page.evaluate(() => {
    window.wakeLocks[1].released = true;
    document.dispatchEvent(new Event("visibilitychange"));
  });
  expect(await page.evaluate(() => window.wakeLocks.length)).toBe(3);
  expect(await planner.violations(".saw")).toEqual([]);
  const boxes = await Promise.all((await view.getByRole("button").all()).map((button) => button.boundingBox()));
  expect(Math.min(...boxes.flatMap(({ width, height }) => [width, height]))).toBeGreaterThanOrEqual(48);

  await planner.button("Spoiled").tap();
  await page.getByRole("button", { name: "Door" }).first().tap();
  await planner.button("Plan the rest again").tap();
  await shows("An offcut: Oak, 19 mm · Loose 1");
  await planner.button("Leave the saw").tap();
  await page.setViewportSize(DESKTOP.viewport);
  const rest = await planner.savedJob();
  expect(rest.parts.map(({ id, quantity = 1 }) => [id, quantity])).toEqual([
    ["Door", 11],
    ["Shelf", 1],
  ]);
  expect(rest.sheets[0]).toMatchObject({ width: 2000, height: 500, cost: 0 });

  await planner.button("Undo").click();
  await planner.button("At the saw").click();
  await shows("is cut as “Shop order (the rest)”");
  await planner.button("Cut this plan after all").click();
  await shows("1 spoiled");
  await shows("Cut 3");
});
