import { expect, test } from "vitest";
import { PHONE, servePlanner } from "./harness.ts";

const visit = servePlanner();

const job = JSON.stringify({
  format: "sheetwise-job",
  version: 1,
  name: "Canvas",
  unit: "mm",
  goal: "most-value",
  sheets: [{ id: "S1", width: 1000, height: 600, defects: [{ x: 400, y: 300, width: 100, height: 60 }] }],
  parts: [{ id: "P1", width: 300, height: 200, quantity: null }],
});

async function opened() {
  const planner = await visit();
  await planner.open(job);
  await expect.poll(() => planner.box("Sheet length on the drawing").inputValue()).toBe("1000");
  return planner;
}

const scaleOf = async (page) =>
  Number((await page.getByTestId("sheet-canvas").getAttribute("data-view")).split(",")[0]);

test("a defect is dragged, typed and nudged, Escape drops a drag, and a bad size changes nothing", async () => {
  const planner = await opened();
  const { mouse, keyboard } = planner.page;
  await planner.drag([450, 330], [250, 130]);
  await planner.box("Chosen defect's length").fill("2 cm");
  await keyboard.press("Enter");
  await keyboard.press("ArrowRight");
  await mouse.move(...(await planner.onScreen(211, 130)));
  await mouse.down();
  await mouse.move(...(await planner.onScreen(700, 400)), { steps: 3 });
  await keyboard.press("Escape");
  await mouse.up();

  const width = planner.box("Sheet length on the drawing");
  await width.fill("0");
  await width.press("Enter");
  await planner.waitForAlert("more than 0");
  await width.fill("1200");
  await width.press("Escape");
  expect(await width.inputValue()).toBe("1000");
  const [sheet] = (await planner.savedJob()).sheets;
  expect([sheet.width, sheet.defects]).toEqual([1000, [{ x: 201, y: 100, width: 20, height: 60 }]]);
});

test("two fingers zoom", async () => {
  const { page } = await visit(PHONE);
  const before = await scaleOf(page);
  const session = await page.context().newCDPSession(page);
  const touch = (type, ...xs) =>
    session.send("Input.dispatchTouchEvent", { type, touchPoints: xs.map((x, id) => ({ x, y: 400, id })) });
  await touch("touchStart", 140, 220);
  await touch("touchMove", 100, 260);
  await touch("touchEnd");
  await expect.poll(() => scaleOf(page)).toBeCloseTo(2 * before, 3);
});
