import { expect, test } from "vitest";
import { DESKTOP, PHONE, servePlanner } from "./harness.ts";
import { shopOrder } from "./shop-order.ts";
import { readDatabases } from "./storage.ts";

const visit = servePlanner();

async function atTheSaw(options) {
  const planner = await visit(options);
  const { job, plan } = shopOrder();
  const { page } = planner;
  await page.setViewportSize(DESKTOP.viewport);
  await planner.open(JSON.stringify(job), JSON.stringify(plan));
  await page.waitForFunction(() => document.title.startsWith("Shop order"));
  await planner.button("At the saw").click();
  await page.setViewportSize(options.viewport);
  const view = page.getByRole("dialog", { name: "At the saw" });
  const shows = (text: string) =>
    expect.poll(async () => (await view.textContent()).replace(/\s+/g, " ")).toContain(text);
  await shows("Cut 1 Sheet 1 of 4");
  return { planner, page, view, shows };
}

test("cuts are followed by key, and the ticks outlast a reload and an edit", async () => {
  const { planner, page, view, shows } = await atTheSaw(DESKTOP);
  await shows("A new sheet: Oak, 19 mm");
  await shows("Set the fence500 mm");
  await page.keyboard.press("Space");
  await shows("The piece that came off at cut 1Turn it anticlockwise Short edge to the fence");
  await page.keyboard.press("ArrowLeft");
  await shows("Cut 1 Done");
  await page.keyboard.press("ArrowRight");
  await page.keyboard.press("Space");
  await page.keyboard.press("Space");
  await shows("Cut 1 Sheet 2 of 4 · Layout 1, copy 2 of 3");

  await planner.button("Sheets").click();
  await page.getByRole("button", { name: "Sheet 4" }).click();
  await shows("Offcut 1600 × 1000 Keep");
  await page.keyboard.press("Space");
  await shows("Cut 1 Sheet 2 of 4");
  await page.keyboard.press("Space");
  await shows("Cut 2 Sheet 2 of 4");
  await expect.poll(async () => JSON.stringify(await readDatabases(page))).toContain('"copy":1,"done":1');
  await page.reload();
  await shows("Cut 2 Sheet 2 of 4");

  await page.keyboard.press("Escape");
  await view.waitFor({ state: "detached" });
  await planner.typeInCell("Parts", 0, 1, "700");
  await page.getByText("The cuts ticked off at the saw are kept").waitFor();
  await planner.solve();
  await planner.button("At the saw").click();
  await shows("Cut 2 Sheet 2 of 4");
  await planner.button("Use the new plan…").click();
  await planner.button("Clear the ticks").click();
  await shows("Sheet 1 of");
});

test("a spoiled part is planned again on a phone, with what is still uncut", async () => {
  const { planner, page, view, shows } = await atTheSaw({ ...PHONE, colorScheme: "dark" });
  await planner.button("Done").tap();
  await planner.button("Done").tap();
  await shows("Cut 3");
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
  await shows("1 spoiled");
  await shows("Cut 3");
});
