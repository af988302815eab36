import { expect, test } from "vitest";
import { servePlanner } from "./harness.ts";

const visit = servePlanner();

test("the tree folds by its arrow, and opens again for the player", async () => {
  const planner = await visit();
  const tree = planner.page.getByTestId("tree-canvas");
  const overflow = () => tree.evaluate((element) => element.scrollHeight - element.clientHeight);
  await expect.poll(overflow).toBeGreaterThan(0);
  await tree.click({ position: { x: (await tree.evaluate((element) => element.clientWidth)) - 18, y: 21 } });
  await expect.poll(overflow).toBe(0);
  await planner.button("Next cut").click();
  await expect.poll(overflow).toBeGreaterThan(0);
});
