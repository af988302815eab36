import { expect, test } from "vitest";
import { servePlanner } from "./harness.ts";

const visit = servePlanner();

const sheet = { id: "S1", width: 1000, height: 400 };
const parts = ["Left", "Right"].map((id) => ({ id, width: 500, height: 400, quantity: 1 }));
const job = { format: "sheetwise-job", version: 1, unit: "mm", goal: "most-value", sheets: [sheet], parts };
const children = parts.map(({ id, width, height }, index) => {
  return { kind: "part", part: id, rotated: false, x: 500 * index, y: 0, width, height };
});
const root = { kind: "cut", direction: "vertical", x: 0, y: 0, width: 1000, height: 400, children };
const plan = {
  ...{ format: "sheetwise-plan", version: 1, method: "auto", status: "feasible", unplaced: [] },
  layouts: [{ sheet: "S1", count: 1, root }],
  summary: { value: 400_000, cost: 400_000, sheets: 1, waste: 0, bound: null, seconds: 0 },
};

test("the sheet comes apart on the canvas, a piece is chosen where it lies, and a tool puts it together", async () => {
  const planner = await visit({ reducedMotion: "no-preference" });
  const { page } = planner;
  await planner.open(JSON.stringify(job), JSON.stringify(plan));
  await page.locator(".player-caption", { hasText: /^1 cut/ }).waitFor({ state: "attached" });
  const ground = page.getByTestId("sheet-canvas").locator("canvas").first();
  const isBare = async (x) =>
    ground.evaluate(
      (canvas: HTMLCanvasElement, [left, top]) => {
        const box = canvas.getBoundingClientRect();
        const ratio = canvas.width / box.width;
        return canvas.getContext("2d").getImageData((left - box.x) * ratio, (top - box.y) * ratio, 1, 1).data[3] === 0;
      },
      await planner.onScreen(x, 130),
    );
  const becomesBare = (x, bare) => expect.poll(() => isBare(x), { timeout: 5000 }).toBe(bare);

  await planner.button("Next cut").click();
  await becomesBare(496, true);
  expect(await isBare(480)).toBe(false);

  const slider = page.getByRole("slider", { name: "Explode the sheet" });
  await planner.button("Show the finished pattern").click();
  await slider.press("End");
  await becomesBare(480, true);
  await page.mouse.click(...(await planner.onScreen(540, 130)));
  await page.getByRole("group", { name: "Selected piece" }).getByText("Right").waitFor();
  await page.mouse.click(...(await planner.onScreen(510, 130)));
  await page.getByRole("group", { name: "Selected piece" }).getByText("Right").waitFor({ state: "detached" });

  await page.getByRole("radio", { name: "Defect" }).click();
  await becomesBare(496, false);
  expect(await slider.inputValue()).toBe("0");
});
