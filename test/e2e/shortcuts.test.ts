import { expect, test } from "vitest";
import { servePlanner } from "./harness.ts";

const visit = servePlanner();

test("the shortcuts are listed on ? and from the menu, but a ? in a field is text", async () => {
  const planner = await visit();
  const { page } = planner;
  const list = page.getByRole("dialog", { name: "Keyboard shortcuts" });
  await page.keyboard.press("?");
  expect(await list.locator("dl > div", { hasText: "Knife tool" }).locator("kbd").innerText()).toBe("K");
  expect(await planner.violations("[role=dialog]")).toEqual([]);
  await page.keyboard.press("Escape");
  await list.waitFor({ state: "detached" });

  await planner.typeInCell("Parts", 0, 0, "?");
  expect(await planner.cell("Parts", 0, 0).innerText()).toBe("?");
  await planner.choose("File", "Keyboard shortcuts");
  await list.waitFor();
});
