import type { Route } from "playwright-core";
import { expect, test } from "vitest";
import { DESKTOP, PHONE, servePlanner, type Planner } from "./harness.ts";
import { shopOrder } from "./shop-order.ts";

const visit = servePlanner();

async function opened({ job, plan }) {
  const planner = await visit();
  await planner.open(JSON.stringify(job), JSON.stringify(plan));
  await planner.page.getByRole("list", { name: "Sheets to buy" }).waitFor();
  return planner;
}

const oneLine = (text: string) => text.replace(/\s+/g, " ").trim();
const textOf = async ({ page }: Planner, selector: string) => oneLine(await page.locator(selector).innerText());
const lines = async ({ page }: Planner, name: string) =>
  (await page.getByRole("list", { name }).getByRole("listitem").allInnerTexts()).map(oneLine);

test("the pattern does not wait for the summary's code to load", async () => {
  const planner = await visit({ ownTab: true });
  const { page } = planner;
  const asked = new Promise<Route>((resolve) => void page.route(/\/Summary-[^/]*\.js$/, resolve));
  await planner.choose("Examples", "Oak kitchen");
  const held = await asked;
  await page.locator('[data-drop-layout="1"]').waitFor();
  await page.getByTestId("sheet-canvas").getByText("Cut level").waitFor();
  await held.continue();
  await page.getByRole("list", { name: "Sheets to buy" }).waitFor();
});

test("the summary says what to buy, to band and to keep, and a sheet is titled by its material", async () => {
  const planner = await opened(shopOrder());
  expect(await textOf(planner, ".yield")).toBe("4 sheets 100.0% yield");
  // The file calls its plan optimal, which only a solve can show.
  expect(await planner.page.locator(".verdict").count()).toBe(0);
  const figures = await Promise.all(["Cost", "Cuts", "Cut length"].map((name) => planner.figure(name)));
  expect(figures).toEqual(["272.50", "10", "10 m"]);
  expect(await lines(planner, "Sheets to buy")).toEqual([
    "3 × Oak, 19 mm 2000 × 1000 240.00",
    "1 × White, 16 mm 2000 × 1000 32.50",
  ]);
  expect(await lines(planner, "Edge banding")).toEqual(["Oak ABS, 2 mm 18.1 m", "White, 1 mm 1 m"]);
  expect(await lines(planner, "Offcuts kept")).toEqual(["1 × 1600 × 1000 White, 16 mm"]);
  await planner.button("Mark the plan as cut").waitFor();
  expect(await planner.violations(".plan-pane")).toEqual([]);

  expect(await textOf(planner, ".canvas-title")).toBe("Oak, 19 mm Layout 1 of 2 Cut 3 sheets");
  await expect.poll(() => textOf(planner, ".canvas-legend")).toMatch(/Grain Banding Oak ABS$/);
  const firstOfWhite = planner.page.locator(".sheet-strip [data-starts-material]");
  await expect.poll(() => firstOfWhite.getAttribute("aria-label")).toContain("White");
  await planner.page.locator(".sheet-strip").press("End");
  await expect.poll(() => textOf(planner, ".canvas-legend")).toBe("Cut level 1 Banding White");
  expect(await planner.violations(".workspace")).toEqual([]);
  await planner.solve();
  expect(await textOf(planner, ".verdict")).toBe("No plan uses fewer sheets");
});

test("parts that cannot be placed are listed with their causes, and the rest is planned", async () => {
  const { job } = shopOrder({ trim: { left: 10, right: 10, bottom: 10, top: 10 } });
  const oak = (id, width, height, quantity) => ({ id, width, height, quantity, material: "Oak" });
  const parts = [oak("Plinth", 2000, 100, 1), oak("Side", 400, 1500, 2), oak("Door", 600, 400, 2)];
  const planner = await visit();
  await planner.open(JSON.stringify({ ...job, parts }));
  await planner.waitForStatus("Not solved");
  await planner.button("Solve").click();
  await planner.waitForStatus("Parts left over");
  await planner.page.getByRole("heading", { name: "3 parts not placed" }).waitFor();
  expect(await lines(planner, "Parts left over")).toEqual([
    "1 × Plinth: 2000 long, but 1980 is left after trim",
    expect.stringMatching(/^2 × Side: .*fits if it may turn/),
  ]);
  expect(await planner.figure("Parts")).toBe("2");
  expect(await planner.page.locator(".verdict").count()).toBe(0);
});

test.each([
  ["depth-first", "1 2 3 4 5 6", "Cut the 2000 × 500 mm piece at 1000 mm from its left edge, to free Door."],
  [
    "rips-first",
    "1 4 2 5 3 6",
    "Cut the 2000 × 1600 mm sheet at 1000 mm from its bottom edge (fence at 500), to free a strip.",
  ],
])("%s, the outline and the player number the cuts alike", async (cutOrder, numbers, second) => {
  const { job, plan } = shopOrder({ cutOrder, offcuts: undefined });
  const [{ root }] = plan.layouts;
  const [strip] = root.children;
  const at = (y) => ({ ...strip, y, children: strip.children.map((door) => ({ ...door, y })) });
  const children = [at(0), at(500), at(1000), { kind: "waste", x: 0, y: 1500, width: 2000, height: 100 }];
  const planner = await opened({
    job: { ...job, sheets: [{ ...job.sheets[0], height: 1600 }], parts: [job.parts[0]] },
    plan: {
      ...plan,
      layouts: [{ sheet: "oak", count: 2, root: { ...root, height: 1600, children } }],
      summary: { value: 6_000_000, cost: 160, sheets: 2, waste: 400_000, bound: 160, seconds: 0 },
    },
  });
  const { page } = planner;
  await planner.showOutline();
  await page.getByRole("treeitem").first().waitFor();
  expect(oneLine((await page.locator(".outline-number").allInnerTexts()).join(" "))).toBe(numbers);
  for (const cut of [1, 2]) {
    await planner.button("Next cut").click();
    await expect.poll(() => textOf(planner, ".outline-row[aria-current] .outline-number")).toBe(String(cut));
  }
  expect(await textOf(planner, ".player-caption")).toBe(`Cut 2 of 6 On each of 2 sheets: ${second}`);
});

/** The blocks fill the sheet with a third level of cuts, and a plan without them comes close to it. */
const BLOCKS = {
  ...{ format: "sheetwise-job", version: 1, name: "Blocks", goal: "most-value" },
  sheets: [{ id: "sheet", width: 1000, height: 600 }],
  parts: [
    { id: "Panel", width: 700, height: 560 },
    { id: "Door", width: 300, height: 600 },
    { id: "Block", width: 100, height: 40, quantity: 7 },
  ],
};

test.each([
  ["a desktop", DESKTOP],
  ["a phone", PHONE],
])("on %s, other plans are compared from the keyboard, and taking one is one undo step", async (_, device) => {
  const planner = await visit({ ...device, ...DESKTOP, work: 20_000 });
  const { page } = planner;
  await planner.open(JSON.stringify(BLOCKS));
  await page.getByRole("gridcell", { name: "Block", exact: true }).waitFor();
  await page.setViewportSize(device.viewport);
  const offer = page.getByRole("button", { name: /^Compare \d plans$/ });
  await planner.solve();
  await planner.showPane("plan");
  await offer.waitFor();
  const cuts = () => page.getByRole("slider", { name: "Cuts made" }).getAttribute("max");
  const before = await cuts();
  expect(await page.getByRole("dialog").count()).toBe(0);

  await offer.press("Enter");
  const dialog = page.getByRole("dialog", { name: "Compare plans" });
  const cells = (label: string) =>
    dialog
      .getByRole("row")
      .filter({ has: page.getByRole("rowheader", { name: label, exact: true }) })
      .getByRole("cell");
  await cells("Layouts").nth(1).locator("canvas").waitFor();
  const marks = (label: string) =>
    cells(label).evaluateAll((all) => all.map((cell) => !!cell.querySelector("[data-best]")));
  expect([await marks("Part area"), await marks("Turns")]).toEqual([
    [true, false],
    [false, true],
  ]);
  expect(await planner.violations("[role=dialog]")).toEqual([]);
  expect(await page.locator(".compare-body").evaluate((body) => body.scrollWidth - body.clientWidth)).toBe(0);
  const simpler = oneLine(await cells("Cuts").nth(1).locator(".compare-figure").innerText());

  await page.keyboard.press("Shift+Tab");
  await page.keyboard.press("Enter");
  await dialog.waitFor({ state: "detached" });
  expect(simpler).not.toBe(before);
  expect(await cuts()).toBe(simpler);
  await expect.poll(() => offer.evaluate((button) => button === document.activeElement)).toBe(true);
  await planner.button("Undo").click();
  expect(await cuts()).toBe(before);
  await planner.button("Redo").click();
  expect(await cuts()).toBe(simpler);
});
