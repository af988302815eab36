import { expect, test } from "vitest";
import { PHONE, servePlanner, type Planner } from "./harness.ts";

const visit = servePlanner();

const partsOf = ({ parts }) =>
  parts.map(({ name, width, height, quantity }) => [name, width, height, quantity ?? 1].join());

async function typeOn({ page }: Planner, text: string) {
  for (const [index, run] of text.split("\t").entries()) {
    if (index > 0) await page.keyboard.press("Tab");
    await page.keyboard.type(run);
  }
}

test("Enter, Tab and the arrows bring each entry to its own cell, in the pane and in the dialogs", async () => {
  const planner = await visit();
  const { page } = planner;
  await planner.choose("File", "New job");
  await planner.box("Name").waitFor();
  await typeOn(planner, "A\nB\nC\t30\t31\nD\t40\t41\t4\t\t\n");
  await planner.cell("Parts", 0, 1).click();
  await typeOn(planner, "10\n20");
  await page.keyboard.press("ArrowRight");
  await typeOn(planner, "21");
  await page.keyboard.press("ArrowUp");
  await typeOn(planner, "11");

  await planner.choose("More for the parts", "Expand the parts");
  await page.getByRole("dialog").getByText("New part…").click();
  await typeOn(planner, "E\t50\t51\t\t\t");
  await typeOn(planner, "l\nF\t60\t61");
  await page.mouse.click(5, 5);

  await page.getByRole("tab", { name: "Stock" }).click();
  await page.locator(".material-button").click();
  await page.getByRole("dialog").locator(".rdg-cell:focus").waitFor();
  await typeOn(planner, "MDF\t18\nMDF\t8\nOak\nAsh\nElm");
  await planner.button("Close").click();
  const job = await planner.savedJob();
  expect(partsOf(job)).toEqual(["A,10,11,1", "B,20,21,1", "C,30,31,1", "D,40,41,4", "E,50,51,1", "F,60,61,1"]);
  expect(job.materials.map(({ name, thickness }) => [name, thickness].join()).join(" ")).toBe(
    "MDF 18 mm,18 MDF,8 Oak, Ash, Elm,",
  );
});

test("an input method's Enter, a shortcut and a reload lose nothing of an entry", async () => {
  const planner = await visit();
  const { page } = planner;
  const session = await page.context().newCDPSession(page);
  await planner.cell("Parts", 0, 0).dblclick();
  await session.send("Input.imeSetComposition", { text: "たな", selectionStart: 2, selectionEnd: 2 });
  await session.send("Input.dispatchKeyEvent", { type: "rawKeyDown", key: "Enter", windowsVirtualKeyCode: 229 });
  await session.send("Input.insertText", { text: "棚" });
  await typeOn(planner, "2\t700");
  expect(partsOf(await planner.savedJob())[0]).toBe("棚2,700,336,1");

  await typeOn(planner, "\t300");
  await page.reload();
  await expect.poll(() => planner.cell("Parts", 0, 2).innerText()).toBe("300");
});

test("a tap beside a popover enters its box, and a refused entry is named when its box goes", async () => {
  const planner = await visit(PHONE);
  const { page } = planner;
  await planner.button("Solve settings").tap();
  await planner.box("Time limit").fill("soon");
  await page.touchscreen.tap(20, 400);
  await planner.waitForAlert("Time limit is still");
});

test("a phone's number pad is given the keys that a fraction needs", async () => {
  const planner = await visit(PHONE);
  const { page } = planner;
  await planner.choose("Examples", "Maple panel");
  await planner.button("Job").tap();
  await planner.cell("Parts", 0, 1).tap();
  expect(await planner.box("Length").getAttribute("inputmode")).toBe("decimal");
  for (const [digits, key] of [
    ["23", "Space"],
    ["15", "/"],
  ]) {
    await page.keyboard.type(digits);
    await planner.button(key).tap();
  }
  await page.keyboard.type("16");
  await page.getByRole("tab", { name: "Stock" }).tap();
  expect((await planner.savedJob()).parts[0].width).toBe(23.9375);
});
