import type { Locator } from "playwright-core";
import { expect, test } from "vitest";
import { DESKTOP, PHONE, servePlanner } from "./harness.ts";
import { stackedOrder } from "./stacked-order.ts";

const visit = servePlanner();

test("axe finds nothing in either theme", async () => {
  const planner = await visit();
  expect(await planner.violationsInBothThemes()).toEqual([]);

  await planner.typeInCell("Parts", 0, 1, "700");
  await planner.typeInCell("Parts", 1, 1, "wide");
  await planner.showOutline();
  await planner.button("Solve").click();
  await planner.button("Solve settings").click();
  await planner.page.getByText("Advanced").click();
  expect(await planner.violationsInBothThemes("[role=dialog]")).toEqual([]);
  await planner.page.keyboard.press("Escape");
  await planner.page.getByRole("dialog").waitFor({ state: "detached" });
  expect(await planner.violationsInBothThemes()).toEqual([]);
});

test("nor among sheets, stacks and faults, in either theme", async () => {
  const planner = await visit();
  const { job, plan } = stackedOrder();
  plan.layouts.reverse();
  await planner.open(JSON.stringify(job), JSON.stringify(plan));
  await planner.waitForStatus("Not valid");
  await planner.button("Colour by stacks").click();
  await planner.showOutline();
  await planner.button("Overview").click();
  await planner.page.getByRole("listbox", { name: "Overview" }).waitFor();
  expect(await planner.violationsInBothThemes()).toEqual([]);
});

const focusOn = (target: Locator) => target.and(target.page().locator(":focus")).waitFor();

test.each([
  ["light", DESKTOP],
  ["dark", PHONE],
] as const)("nor in a lesson, an exercise or the hand tools, in the %s theme", async (colorScheme, screen) => {
  const planner = await visit({ ...screen, colorScheme });
  const { page } = planner;
  expect(await page.locator("html").getAttribute("data-theme")).toBe(colorScheme);
  await planner.choose("Learn", "Lessons");
  expect(await planner.violations("[role=dialog]")).toEqual([]);
  await page.getByRole("button", { name: "The guillotine cut" }).click();
  await page.getByRole("radio", { name: "Knife" }).click();
  await planner.button("Cut").waitFor();
  expect(await planner.violations("main")).toEqual([]);

  await planner.choose("Learn", "Beat the solver");
  await page.getByRole("button", { name: "The knot" }).press("Enter");
  await focusOn(page.getByRole("group", { name: "Score and rules" }));
  await page.getByRole("button", { name: "Place A," }).press("Enter");
  await planner.button("Drop").waitFor();
  expect(await planner.violations("main")).toEqual([]);
  await planner.button("Drop").press("Enter");
  await planner.button("Hand in…").press("Enter");
  await planner.box("Link").waitFor();
  expect(await planner.violations("[role=dialog]")).toEqual([]);
  await planner.button("Close").press("Escape");
  await focusOn(planner.button("Hand in…"));
  await planner.button("Back to your job").press("Enter");
  await focusOn(page.getByRole("application", { name: "Sheet drawing" }));
});

test("Escape and then Tab leaves a grid, in either direction", async () => {
  const planner = await visit();
  const { keyboard } = planner.page;
  const focusInGrid = planner.page.getByRole("grid", { name: "Parts" }).locator(":focus");
  for (const tab of ["Tab", "Shift+Tab"]) {
    await planner.cell("Parts", 1, 1).click();
    await keyboard.press(tab);
    await focusInGrid.waitFor();
    await keyboard.press("Escape");
    await keyboard.press(tab);
    await focusInGrid.waitFor({ state: "detached" });
  }
});

test("on a phone the panes slide up, take the focus and give it back, and Solve shows its result", async () => {
  const planner = await visit(PHONE);
  const { page } = planner;
  const job = page.getByRole("region", { name: "Job", exact: true });
  expect(await planner.button("Next cut").isVisible()).toBe(true);
  expect(await job.isVisible()).toBe(false);
  expect(await planner.violations()).toEqual([]);

  await planner.button("Job").press("Enter");
  await focusOn(job);
  await page.keyboard.press("Escape");
  await focusOn(planner.button("Job"));

  await planner.button("Job").tap();
  await planner.cell("Parts", 0, 1).tap();
  await page.keyboard.type("700\n");
  await planner.waitForStatus("Out of date");
  await planner.button("Solve").tap();
  await job.waitFor({ state: "hidden" });
  await planner.waitForStatus("Proven optimal");

  await planner.showPane("plan");
  await planner.button("Back to the sheet").hover();
  await page.mouse.down();
  await page.mouse.move(195, 300, { steps: 2 });
  await page.mouse.up();
  await page.locator(".figures").waitFor({ state: "hidden" });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.viewport.width);
});
