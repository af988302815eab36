import { AxeBuilder } from "@axe-core/playwright";
import type { Locator } from "playwright-core";
import { expect, test } from "vitest";
import { DESKTOP, PHONE, servePlanner, type Planner } from "./harness.ts";
import { stackedOrder } from "./stacked-order.ts";

const visit = servePlanner();

async function violations({ page }: Planner, within = "html") {
  const results = await new AxeBuilder({ page }).include(within).analyze();
  return results.violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
}

test.each(["light", "dark"] as const)("axe finds nothing in the %s theme", async (colorScheme) => {
  const planner = await visit({ ...DESKTOP, colorScheme, reducedMotion: "reduce" });
  expect(await planner.page.locator("html").getAttribute("data-theme")).toBe(colorScheme);
  expect(await violations(planner)).toEqual([]);

  await planner.typeInCell("Parts", 0, 1, "700");
  await planner.typeInCell("Parts", 1, 1, "wide");
  await planner.page.getByRole("radio", { name: "Outline" }).click();
  await planner.button("Solve").click();
  await planner.button("Solve settings").click();
  await planner.page.getByText("Advanced").click();
  expect(await violations(planner, "[role=dialog]")).toEqual([]);
  await planner.page.keyboard.press("Escape");
  await planner.page.getByRole("dialog").waitFor({ state: "detached" });
  expect(await violations(planner)).toEqual([]);
});

test.each(["light", "dark"] as const)("nor among sheets, stacks and faults, in the %s theme", async (colorScheme) => {
  const planner = await visit({ ...DESKTOP, colorScheme, reducedMotion: "reduce" });
  const { job, plan } = stackedOrder();
  plan.layouts.reverse();
  await planner.open(JSON.stringify(job), JSON.stringify(plan));
  await planner.waitForStatus("Not valid");
  await planner.button("Colour by stacks").click();
  await planner.page.getByRole("radio", { name: "Outline" }).click();
  await planner.button("Overview").click();
  await planner.page.getByRole("listbox", { name: "Overview" }).waitFor();
  expect(await violations(planner)).toEqual([]);
});

const focusOn = (target: Locator) => target.and(target.page().locator(":focus")).waitFor();

test.each([
  ["light", DESKTOP, "Learn"],
  ["dark", PHONE, "Menu"],
] as const)("nor in a lesson, an exercise or the hand tools, in the %s theme", async (colorScheme, screen, menu) => {
  const planner = await visit({ ...screen, colorScheme, reducedMotion: "reduce" });
  const { page } = planner;
  await planner.choose(menu, "Lessons");
  expect(await violations(planner, "[role=dialog]")).toEqual([]);
  await page.getByRole("button", { name: "The guillotine cut" }).click();
  await page.getByRole("radio", { name: "Knife" }).click();
  await planner.button("Cut").waitFor();
  expect(await violations(planner, "main")).toEqual([]);

  await planner.choose(menu, "Beat the solver");
  await page.getByRole("button", { name: "The knot" }).press("Enter");
  await focusOn(page.getByRole("group", { name: "Score and rules" }));
  await page.getByRole("button", { name: "Place A," }).press("Enter");
  await planner.button("Drop").waitFor();
  expect(await violations(planner, "main")).toEqual([]);
  await planner.button("Drop").press("Enter");
  await planner.button("Hand in…").press("Enter");
  await planner.box("Link").waitFor();
  expect(await violations(planner, "[role=dialog]")).toEqual([]);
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
  const planner = await visit({ ...PHONE, reducedMotion: "reduce" });
  const { page } = planner;
  expect(await planner.button("Next cut").isVisible()).toBe(true);
  expect(await planner.box("Sheet width").isVisible()).toBe(false);
  expect(await violations(planner)).toEqual([]);

  await page.getByRole("tab", { name: "Job" }).tap();
  await planner.cell("Parts", 0, 1).tap();
  await planner.box("Width").fill("700");
  await page.getByRole("tab", { name: "Cuts" }).tap();
  await planner.waitForStatus("Out of date");
  expect(await planner.button("Next cut").isVisible()).toBe(false);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.viewport.width);
});
