import { expect, test } from "vitest";
import { DESKTOP, PHONE, servePlanner } from "./harness.ts";
import { stackedOrder } from "./stacked-order.ts";

const visit = servePlanner();

async function opened({ job, plan }, status = "Best found", options = DESKTOP) {
  const planner = await visit(options);
  await planner.open(JSON.stringify(job), JSON.stringify(plan));
  await planner.waitForStatus(status);
  const strip = planner.page.locator(".sheet-strip");
  const inView = () => strip.getByRole("option", { selected: true }).getAttribute("aria-label");
  return { planner, page: planner.page, strip, inView };
}

/** How many pixels of a canvas have the red of defects and faults. */
const redPixels = (canvas) =>
  canvas.evaluate((element) => {
    const { data } = element.getContext("2d").getImageData(0, 0, element.width, element.height);
    return data.filter((red, at) => at % 4 === 0 && red > 190 && data[at + 1] < 90 && data[at + 2] < 100).length;
  });

test("the strip walks 99 layouts and an unused sheet, and holds only the thumbnails in view", async () => {
  const { planner, page, strip, inView } = await opened(stackedOrder(99));
  await expect.poll(inView).toBe("Layout 1 on sheet S1, 6000 × 3000 mm, 66.7% yield, 1 defect");
  await expect.poll(() => redPixels(strip.locator("canvas").first())).toBeGreaterThan(10);
  await strip.press("End");
  await expect.poll(inView).toMatch(/^Sheet S100, .*unused/);
  await page.getByText("The plan does not use this sheet").waitFor();
  await expect.poll(() => redPixels(page.locator(".canvas-surface canvas").last())).toBeGreaterThan(40);
  await strip.press("ArrowLeft");
  await planner.button("Next cut").click();
  await page.getByText("Cut 197 of 198").waitFor();
  expect(await strip.getByRole("option").count()).toBeLessThan(12);

  await planner.button("Overview").click();
  const overview = page.getByRole("listbox", { name: "Overview" });
  await overview.press("Home");
  expect(await overview.getByRole("option").count()).toBeLessThan(70);
  await overview.getByRole("option", { name: "Layout 5 on" }).click();
  await page.getByTestId("sheet-canvas").waitFor();
  await expect.poll(inView).toMatch(/^Layout 5 /);
});

test("in a large plan the tree unfolds only the layout in view", async () => {
  const { planner, page, inView } = await opened(stackedOrder(400));
  await planner.showOutline();
  const unfolded = page.getByRole("treeitem", { expanded: true });
  await page.getByRole("treeitem", { name: /^Layout 3,/, expanded: false }).click();
  await expect.poll(inView).toMatch(/^Layout 3 /);
  expect(await unfolded.getAttribute("aria-label")).toMatch(/^Layout 3,/);
  await page.getByRole("treeitem", { name: /freed by vertical cut 5$/ }).waitFor();
});

test("the player and the outline run across sheets, and the stacks fill in order", async () => {
  const { planner, page, inView } = await opened(stackedOrder());
  const stacks = async () => (await page.locator(".stack-list li span").allInnerTexts()).join(" ");
  await planner.button("Colour by stacks").click();
  await expect.poll(stacks).toBe("3/3 3/3");
  for (const [index, held] of ["1/3 0/3", "1/3 1/3", "2/3 1/3", "2/3 2/3", "3/3 2/3"].entries()) {
    await planner.button("Next cut").click();
    await page.getByText(`Cut ${index + 1} of 6`).waitFor();
    expect([await stacks(), await inView()]).toEqual([held, expect.stringContaining(`Layout ${(index >> 1) + 1} `)]);
  }
  await planner.showOutline();
  await page.getByRole("treeitem", { name: "B2, 2000 × 3000, freed by vertical cut 4" }).click();
  await expect.poll(inView).toMatch(/^Layout 2 /);
});

test("a plan that breaks a rule says so, and its fault leads to the piece", async () => {
  const order = stackedOrder();
  order.job.sheets[1].defects = [{ x: 3000, y: 1500, width: 2, height: 2 }];
  const { planner, page, strip, inView } = await opened(order, "Not valid");
  expect(await planner.button("Keep improving").count()).toBe(0);
  // Both thumbnails have a defect's dot, and only the second has the outline of a fault.
  const redIn = (index) => redPixels(strip.locator("canvas").nth(index));
  await expect.poll(() => redIn(0)).toBeGreaterThan(10);
  await expect.poll(() => redIn(1)).toBeGreaterThan(3 * (await redIn(0)));
  await page.getByRole("button", { name: /Part "B2".* covers the defect/ }).click();
  await expect.poll(inView).toMatch(/^Layout 2 .*1 fault/);
  await expect.poll(() => redPixels(page.locator(".canvas-surface canvas").last())).toBeGreaterThan(1000);
  await planner.showOutline();
  expect(await page.getByRole("treeitem", { selected: true }).getAttribute("aria-label")).toMatch(/^B2.*breaks a rule/);
});

test("a mangled tree, and a layout on no known sheet, can still be drawn and played", async () => {
  const order = stackedOrder();
  const [first, second, third] = order.plan.layouts;
  Object.assign(first.root.children[0], { kind: "cut", direction: "vertical", children: [] });
  Object.assign(second.root.children[1], { part: "nobody", x: -700, width: -50 });
  third.sheet = "nowhere";
  const { planner, page, inView } = await opened(order, "Not valid");
  const slider = page.getByRole("slider", { name: "Cuts made" });
  const cuts = Number(await slider.getAttribute("max"));
  for (let cut = 1; cut <= cuts; cut++) {
    await planner.button("Next cut").click();
    await page.getByText(`Cut ${cut} of ${cuts}`).waitFor();
  }
  expect(await inView()).toMatch(/^Layout 3 on sheet nowhere/);
});

test("on a phone a tap turns to a sheet", async () => {
  const { page, strip, inView } = await opened(stackedOrder(), "Best found", { ...PHONE, ...DESKTOP });
  await page.setViewportSize(PHONE.viewport);
  await expect.poll(async () => (await page.locator(".dock").boundingBox())!).toMatchObject({ width: 390, height: 48 });
  await strip.getByRole("option", { name: "Layout 2" }).tap();
  await expect.poll(inView).toMatch(/^Layout 2 /);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.viewport.width);
});
