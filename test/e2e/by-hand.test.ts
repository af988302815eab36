import { expect, test } from "vitest";
import { checkPlan } from "../../src/core/check.ts";
import { writeJob } from "../../src/formats/job-file.ts";
import { readPlan, writePlan } from "../../src/formats/plan-file.ts";
import { handJob, leavesIn, partsByLayout } from "../app/hand-job.ts";
import { DESKTOP, PHONE, servePlanner } from "./harness.ts";
import { Planner } from "./planner.ts";

const visit = servePlanner();
const START = [["Door 0,0", "Side 404,0"], ["Shelf 0,0"]];

async function middleOf(locator): Promise<[number, number]> {
  const { x, y, width, height } = await locator.boundingBox();
  return [x + width / 2, y + height / 2];
}

/** The tree can be a moment behind the plan, so this waits until it shows the one that was opened. */
async function showOutline(page) {
  await new Planner(page).showOutline();
  await page.getByRole("treeitem", { name: "Layout 2" }).waitFor();
}

async function atWork({ job, plan } = handJob(), options = DESKTOP) {
  const planner = await visit(options);
  const { page } = planner;
  await planner.open(writeJob(job), writePlan(plan));
  await page.locator('[data-drop-layout="1"]').waitFor();
  await page.getByTestId("hand-remark").waitFor({ state: "attached" });
  const saved = async () => {
    const text = await planner.save("Save plan");
    expect(checkPlan(job, readPlan(text))).toEqual([]);
    return JSON.parse(text);
  };
  return {
    planner,
    page,
    saved,
    parts: async () => partsByLayout(await saved()),
    said: (text) => page.getByTestId("hand-remark").filter({ hasText: text }).waitFor({ state: "attached" }),
    async hold(from: [number, number], to: [number, number]) {
      await page.mouse.move(...from);
      await page.mouse.down();
      await page.mouse.move(...to, { steps: 5 });
    },
    async press(...keys: string[]) {
      for (const key of keys) await page.keyboard.press(key);
    },
  };
}

test("a drag moves, turns or swaps a part as one undo step, and Escape or a lack of room changes nothing", async () => {
  const { planner, page, parts, said, hold, press } = await atWork();
  await hold(await planner.onScreen(500, 150), await planner.onScreen(120, 430));
  await press("r");
  await page.mouse.up();
  await said("Side placed at 0, 304");
  await planner.waitForStatus("Made by hand");
  await press("Control+z");

  await hold(await planner.onScreen(500, 150), await planner.onScreen(900, 150));
  await press("Escape");
  await page.mouse.up();
  await said("Side put back");

  await hold(await planner.onScreen(200, 150), await planner.onScreen(500, 470));
  await page.locator(".carried-note [data-refused]", { hasText: "too small" }).waitFor();
  await page.mouse.up();
  await press("r");
  await page.locator(".hand-refusal", { hasText: '"Door" may not be turned' }).waitFor();
  expect(await parts()).toEqual(START);

  await hold(await planner.onScreen(500, 150), await planner.onScreen(200, 150));
  await page.locator(".carried-note", { hasText: "Swap with Door" }).waitFor();
  await page.mouse.up();
  await said("Side swapped with Door");
});

test("a strip goes to another sheet, and a part to the tray and back", async () => {
  const { planner, page, parts, said, hold } = await atWork();
  await page.mouse.dblclick(...(await planner.onScreen(200, 150)));
  await page.getByRole("group", { name: "Selected piece" }).getByText("Strip of 2 parts").waitFor();
  await hold(await planner.onScreen(200, 150), await middleOf(page.locator('[data-drop-layout="1"]')));
  await page.mouse.up();
  await said("Strip of 2 parts placed");

  const player = page.getByRole("group", { name: "Cut player" });
  const before = await player.boundingBox();
  expect(await page.locator(".part-tray").count()).toBe(0);
  await hold(await planner.onScreen(150, 100), await middleOf(player));
  await page.locator(".tray-drop[data-aimed]").waitFor();
  expect(await player.boundingBox()).toEqual(before);
  await page.mouse.up();
  const chip = page.getByRole("button", { name: /^Place Shelf/ });
  await chip.waitFor();
  await hold(await middleOf(chip), await planner.onScreen(860, 100));
  await page.mouse.up();
  await said("Shelf placed");
  expect((await parts()).flat()).toEqual(["Shelf 700,0", "Door 0,204", "Side 404,204"]);
});

test("in the overview a part goes to another sheet by mouse, by keys and by finger, each as one undo step", async () => {
  const { planner, page, parts, said, hold, press } = await atWork(handJob(), { ...PHONE, ...DESKTOP });
  await planner.button("Overview").click();
  const on = async (card: number, x: number, y: number): Promise<[number, number]> => {
    const box = (await page.locator(".sheet-card-picture").nth(card).boundingBox())!;
    return [box.x + (box.width * x) / 1000, box.y + box.height * (1 - y / 600)];
  };
  await hold(await on(0, 200, 150), await on(0, 500, 470));
  await page.locator(".carried-note [data-refused]", { hasText: "too small" }).waitFor();
  await page.mouse.move(...(await on(1, 200, 350)));
  await page.mouse.up();
  await said("Door placed at 0, 204 on layout 2");
  await press("Control+z", "Home", "n", "m");
  await page.getByRole("group", { name: "Moving Door" }).waitFor();
  await press("Enter");
  await said("Door placed at 0, 204 on layout 2");
  await press("Control+z");
  await page
    .getByRole("option", { name: /^Layout 1 .*30.0% yield/ })
    .first()
    .waitFor();

  const screen = await page.context().newCDPSession(page);
  const touch = (type, ...points) =>
    screen.send("Input.dispatchTouchEvent", { type, touchPoints: points.map(([x, y]) => ({ x, y })) });
  await touch("touchStart", await on(0, 500, 150));
  await said("Side picked up");
  await touch("touchMove", await on(0, 500, 450));
  await touch("touchMove", await on(1, 100, 350));
  await touch("touchEnd");
  await said("Side placed at 0, 204 on layout 2");
  expect(await planner.violations(".workspace")).toEqual([]);
  expect(await parts()).toEqual([["Door 0,0"], ["Shelf 0,0", "Side 0,204"]]);
});

test("the keyboard selects, moves to another sheet, swaps and takes off", async () => {
  const { page, parts, said, press } = await atWork();
  await page.getByRole("application", { name: "Sheet drawing" }).focus();
  await press("n", "x", "Enter");
  await said("Door swapped with Side");
  await press("m", "PageDown", "Enter");
  await said("Door placed at 0, 204 on layout 2");
  await press("Delete");
  await page.getByRole("button", { name: /^Place Door/ }).press("Enter");
  await press("Enter");
  await said("Door placed");
  expect(await parts()).toEqual([["Side 0,0"], ["Shelf 0,0", "Door 0,204"]]);
});

test("a layout is built from an empty sheet with the knife, at a snapped and a typed position", async () => {
  const { planner, page, saved, said, press } = await atWork();
  await planner.choose("Plan", "Start from empty sheets");
  await press("k");
  await page.getByRole("group", { name: "Knife" }).waitFor();
  await page.mouse.move(...(await planner.onScreen(405, 300)));
  await page.getByText("Fits Door", { exact: true }).waitFor();
  await page.mouse.down();
  await page.mouse.up();
  await said("Made: Vertical cut 400 mm");

  await page.mouse.move(...(await planner.onScreen(200, 100)));
  await press("r");
  await page.keyboard.type("4500\n");
  await page.locator(".hand-refusal", { hasText: "between 0 and 600 mm" }).waitFor();
  await page.keyboard.type("333.5");
  await page.mouse.move(...(await planner.onScreen(700, 100)), { steps: 3 });
  await planner.button("Cut").click();
  await said("Made: Horizontal cut 333.5 mm");
  await page.keyboard.type("0.5");
  await said("Horizontal cut 0.5 mm");
  await press("Escape", "Escape");

  await page.getByRole("button", { name: /^Place Door/ }).click();
  await page.mouse.click(...(await planner.onScreen(200, 150)));
  await said("Door placed at 0, 0");
  await press("Control+z", "Control+z");
  const sizes = leavesIn((await saved()).layouts[0].root).map(({ width, height }) => [width, height]);
  expect(sizes.join(" ")).toBe("400,600 596,600");
});

test("siblings in the cut tree change places by a drag, and by Alt and an arrow", async () => {
  const { page, parts, said, hold, press } = await atWork();
  await showOutline(page);
  const row = (name) => page.getByRole("treeitem", { name });
  const [x, y] = await middleOf(row("Door"));
  await hold(await middleOf(row("Side")), [x, y - 8]);
  await press("Escape");
  await page.mouse.up();
  expect(await parts()).toEqual(START);

  await hold(await middleOf(row("Side")), [x, y - 8]);
  await page.mouse.up();
  await said("Moved to place 1 of 3");
  await row("Side").and(page.locator('[aria-posinset="1"]')).waitFor();
  await page.getByRole("tree").press("Alt+ArrowDown");
  await said("Moved to place 2 of 3");
  expect(await parts()).toEqual(START);
});

test("a row that is pressed just before the tree changes is still dragged", async () => {
  const { page } = await atWork();
  await showOutline(page);
  const row = (name: string) => page.getByRole("treeitem", { name });
  const comesFirst = (name: string) => row(name).and(page.locator('[aria-posinset="1"]')).waitFor();
  await row("Door").click();
  await page.keyboard.press("Alt+ArrowDown");
  await comesFirst("Side");
  await row("Side").hover();
  await page.mouse.down();
  await page.keyboard.press("Control+z");
  await comesFirst("Door");
  const [x, y] = await middleOf(row("Side"));
  await page.mouse.move(x + 20, y, { steps: 5 });
  await expect.poll(() => page.locator(".row-lifted").count()).toBe(1);
  await page.mouse.up();
});

test("a defect that forbids an order is named while a row is dragged", async () => {
  const { page, parts, said, hold } = await atWork(handJob({}, [{ x: 900, y: 100, width: 20, height: 20 }]));
  await showOutline(page);
  // The rows are the sheet, its strip, the door, the side and the strip's waste.
  const row = (index: number) => middleOf(page.getByRole("treeitem").nth(index));
  const [[x, side], [, waste]] = [await row(3), await row(4)];
  await hold(await row(2), [x, waste + 8]);
  await page.locator(".row-drop[data-refused]", { hasText: "defect" }).waitFor();
  await page.mouse.move(x, side + 8);
  await page.mouse.up();
  await said("Moved to place 2 of 3");
  expect((await parts())[0]).toEqual(["Side 0,0", "Door 204,0"]);
});

test("a finger carries a part, reorders a row and a sheet, aims the knife and draws a defect", async () => {
  const { planner, page, said } = await atWork(handJob(), { ...PHONE, ...DESKTOP });
  const screen = await page.context().newCDPSession(page);
  const touch = (type, ...points) =>
    screen.send("Input.dispatchTouchEvent", { type, touchPoints: points.map(([x, y]) => ({ x, y })) });
  await touch("touchStart", await planner.onScreen(500, 150));
  await said("Side picked up");
  await touch("touchMove", await planner.onScreen(700, 150));
  await touch("touchMove", await planner.onScreen(890, 150));
  await page.locator('.carried[data-aim="place"]').waitFor({ state: "attached" });
  await touch("touchEnd");
  await said("Side placed at 800, 0");

  await showOutline(page);
  const row = (name) => page.getByRole("treeitem", { name });
  const [x, y] = await middleOf(row("Door"));
  await touch("touchStart", await middleOf(row("Side")));
  await page.locator(".row-lifted").waitFor();
  await touch("touchMove", [x, y - 8]);
  await touch("touchEnd");
  await said("Moved to place 1 of");

  await page.getByRole("radio", { name: "Knife" }).tap();
  await page.touchscreen.tap(...(await planner.onScreen(305, 450)));
  await planner.button("Cut").tap();
  await said("Made: Vertical cut 300 mm");

  const slide = async (from, to) => {
    await touch("touchStart", from);
    await touch("touchMove", [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2]);
    await touch("touchMove", to);
    await touch("touchEnd");
  };
  await page.getByRole("radio", { name: "Defect" }).tap();
  await slide(await planner.onScreen(600, 400), await planner.onScreen(700, 500));
  await planner.tab("Stock");
  await planner.button("Add a sheet").tap();
  const grips = page.locator(".sheet-grip");
  await grips.nth(2).waitFor();
  const [left, top] = await middleOf(grips.first());
  await slide(await middleOf(grips.last()), [left, top - 8]);
  const { sheets } = await planner.savedJob();
  // The marked copy became a sheet of its own, and the added one went from last to first.
  expect(sheets.map(({ id }) => id).slice(0, 2)).toEqual(["S3", "S"]);
  expect(sheets[2].defects).toEqual([{ x: 600, y: 400, width: 100, height: 100 }]);
});
