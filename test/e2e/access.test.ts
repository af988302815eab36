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
  await planner.page.getByRole("radio", { name: "Outline" }).click();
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
  await planner.page.getByRole("radio", { name: "Outline" }).click();
  await planner.button("Overview").click();
  await planner.page.getByRole("listbox", { name: "Overview" }).waitFor();
  expect(await planner.violationsInBothThemes()).toEqual([]);
});

const focusOn = (target: Locator) => target.and(target.page().locator(":focus")).waitFor();

test.each([
  ["light", DESKTOP, "Learn"],
  ["dark", PHONE, "Menu"],
] as const)("nor in a lesson, an exercise or the hand tools, in the %s theme", async (colorScheme, screen, menu) => {
  const planner = await visit({ ...screen, colorScheme });
  const { page } = planner;
  expect(await page.locator("html").getAttribute("data-theme")).toBe(colorScheme);
  await planner.choose(menu, "Lessons");
  expect(await planner.violations("[role=dialog]")).toEqual([]);
  await page.getByRole("button", { name: "The guillotine cut" }).click();
  await page.getByRole("radio", { name: "Knife" }).click();
  await planner.button("Cut").waitFor();
  expect(await planner.violations("main")).toEqual([]);

  await planner.choose(menu, "Beat the solver");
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

test("on a phone the panes are tabs, and a cell is edited with one tap", async () => {
  const planner = await visit(PHONE);
  const { page } = planner;
  expect(await planner.button("Next cut").isVisible()).toBe(true);
  expect(await planner.box("Sheet width").isVisible()).toBe(false);
  expect(await planner.violations()).toEqual([]);

  await page.getByRole("tab", { name: "Job" }).tap();
  await planner.cell("Parts", 0, 1).tap();
  await planner.box("Width").fill("700");
  await page.getByRole("tab", { name: "Cuts" }).tap();
  await planner.waitForStatus("Out of date");
  expect(await planner.button("Next cut").isVisible()).toBe(false);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.viewport.width);
});
