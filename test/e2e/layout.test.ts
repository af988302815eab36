import { expect, test } from "vitest";
import { PHONE, servePlanner, type Planner } from "./harness.ts";

const visit = servePlanner();
const LAPTOP = { width: 1366, height: 650 };

/** Of the window, for a sheet of 2440 × 1220 that is wholly in it. */
async function sheetShare(planner: Planner): Promise<number> {
  const { width, height } = planner.page.viewportSize()!;
  const corners = [await planner.onScreen(0, 0), await planner.onScreen(2440, 1220)];
  const [[x1, y1], [x2, y2]] = corners;
  const isInside = corners.every(([x, y]) => x >= 0 && x <= width && y >= 0 && y <= height);
  return isInside ? Math.abs((x2 - x1) * (y2 - y1)) / (width * height) : 0;
}

const controlsInView = ({ page }: Planner) =>
  page
    .locator("button, input, select, a[href], [role=tab], [role=switch], [role=slider], [role=option]")
    .filter({ visible: true })
    .evaluateAll((all) => all.filter((each) => each.getBoundingClientRect().top < innerHeight).length);

/** The texts that are wider than the box that clips them. */
const cutOffTexts = ({ page }: Planner) =>
  page.locator(".app *:visible").evaluateAll((all) =>
    all.flatMap((each) => {
      const text = each instanceof HTMLInputElement ? each.value : each.textContent;
      const { overflowX, opacity } = getComputedStyle(each);
      // An exact length lies unseen under its rounded form.
      const clips = /hidden|clip/.test(overflowX) && each.clientWidth > 1 && opacity !== "0";
      const isLine = each.clientHeight < 60;
      return text && clips && isLine && each.scrollWidth > each.clientWidth ? [text] : [];
    }),
  );

test("a first visit gives the sheet 30% of the window, with few controls and no text cut off", async () => {
  const planner = await visit({ isFirst: true, viewport: LAPTOP });
  const { page } = planner;
  await page.locator(".headline", { hasText: "3 sheets" }).waitFor();
  await page.getByTestId("tree-canvas").waitFor();
  await expect.poll(() => sheetShare(planner)).toBeGreaterThanOrEqual(0.3);
  expect(await controlsInView(planner)).toBeLessThan(61);

  await page.setViewportSize({ width: 1440, height: 900 });
  await expect.poll(() => sheetShare(planner)).toBeGreaterThanOrEqual(0.3);

  await page.setViewportSize({ width: 1280, height: 720 });
  await planner.showPane("plan");
  await page.getByRole("list", { name: "Sheets to buy" }).waitFor();
  for (const unit of ["mm", "in"]) {
    await planner.tab("Rules");
    await page.getByRole("radio", { name: unit, exact: true }).click();
    await page.getByRole("textbox", { name: "Kerf" }).waitFor();
    expect(await cutOffTexts(planner)).toEqual([]);
    await planner.tab("Stock");
    await planner.cell("Defects", 0, 1).waitFor();
    expect(await cutOffTexts(planner)).toEqual([]);
    await planner.tab("Parts");
    await planner.cell("Parts", 0, 1).waitFor();
    expect(await cutOffTexts(planner)).toEqual([]);
  }
});

test("on a phone the sheet has 30% of the window too", async () => {
  const planner = await visit({ ...PHONE, isFirst: true, viewport: { width: 390, height: 664 } });
  await planner.page.locator(".headline", { hasText: "3 sheets" }).waitFor();
  await expect.poll(() => sheetShare(planner)).toBeGreaterThanOrEqual(0.3);
});

test("panes fold and resize, the browser remembers them, and a dialog outlasts a change of width", async () => {
  const planner = await visit();
  const { page } = planner;
  const edge = page.getByRole("separator", { name: "Width of the job pane" });
  const jobWidth = async () => (await page.locator("#job-pane").boundingBox())?.width;
  await edge.hover();
  await page.mouse.down();
  await page.mouse.move(500, 300);
  await page.mouse.up();
  const dragged = (await jobWidth())!;
  expect(Math.abs(dragged - 500)).toBeLessThan(5);
  await edge.press("ArrowLeft");
  await planner.button("Fold the tree away").press("Enter");
  await planner.button("Cut tree").and(page.locator(":focus")).waitFor();

  await page.reload();
  await expect.poll(jobWidth).toBe(dragged - 24);
  await planner.button("Cut tree").click();
  await planner.button("Fill the window with the tree").click();
  expect(await jobWidth()).toBeUndefined();
  await page.keyboard.press("Escape");
  await page.keyboard.press("Escape");

  await page.locator("#job-pane").waitFor();
  await planner.choose("File", "Offcut stock");
  const dialog = await page.getByRole("dialog").elementHandle();
  await page.setViewportSize(PHONE.viewport);
  await page.locator(".pane-bar").waitFor();
  expect(await dialog.isVisible()).toBe(true);
});
