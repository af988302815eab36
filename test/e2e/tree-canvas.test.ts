import { expect, test } from "vitest";
import { servePlanner } from "./harness.ts";

const visit = servePlanner();

test("the tree is chosen from, folded, panned and fitted, and opens again for the player", async () => {
  const planner = await visit();
  const { page } = planner;
  const tree = page.getByTestId("tree-canvas");
  const nodes = async () => Number(await tree.getAttribute("data-nodes"));
  const view = async () => (await tree.getAttribute("data-view"))!.split(",").map(Number);
  const atFirst = await nodes();
  expect(atFirst).toBeGreaterThan(3);

  await planner.showOutline();
  await tree.press("ArrowDown");
  await tree.press("ArrowDown");
  await page.locator('[role=treeitem][aria-selected=true][aria-level="2"][aria-posinset="1"]').waitFor();
  await tree.press("Home");
  await tree.press("Enter");
  await expect.poll(nodes).toBe(1);
  await planner.button("Next cut").click();
  await expect.poll(nodes).toBeGreaterThanOrEqual(atFirst);

  await tree.press("0");
  const [scale, left] = await view();
  const { x, y, height } = (await tree.boundingBox())!;
  await page.mouse.move(x + 200, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + 240, y + height / 2, { steps: 2 });
  await page.mouse.up();
  await expect.poll(async () => (await view())[1]).toBeCloseTo(left + 40);
  await page.mouse.wheel(0, -100);
  await expect.poll(async () => (await view())[0]).toBeGreaterThan(scale);
  await planner.button("Fit the tree").click();
  await expect.poll(async () => (await view())[0]).toBe(scale);
});
