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

test("the palette finds a command, says why one cannot be done, and gives the focus back", async () => {
  const planner = await visit();
  const { page } = planner;
  const sheet = page.getByRole("application", { name: "Sheet drawing" });
  const find = async (text: string) => {
    await page.keyboard.press("Control+k");
    await page.getByRole("combobox", { name: "Find a command" }).fill(text);
  };
  await sheet.focus();
  await find("redo");
  await page.keyboard.press("Enter");
  expect(await page.getByRole("option", { selected: true }).innerText()).toContain("There is nothing to redo");
  expect(await planner.violations("[role=dialog]")).toEqual([]);
  await page.keyboard.press("Escape");
  await sheet.and(page.locator(":focus")).waitFor();

  await find("dxf");
  await page.keyboard.press("Enter");
  await planner.button("Save DXF").waitFor();
});

test("a piece has a menu by the right button and by key, and a notice moves nothing", async () => {
  const planner = await visit();
  const { page } = planner;
  const sheet = page.getByRole("application", { name: "Sheet drawing" });
  await planner.waitForStatus("Proven optimal");
  await page.mouse.click(...(await planner.onScreen(100, 100)), { button: "right" });
  await page.getByRole("menuitem", { name: "Pin" }).click();
  await planner.button("Unpin").waitFor();
  await sheet.and(page.locator(":focus")).waitFor();
  await page.keyboard.press("Shift+F10");
  await page.getByRole("menuitem", { name: "Unpin" }).waitFor();
  expect(await planner.violations(".popover")).toEqual([]);
  await page.keyboard.press("Escape");
  await sheet.and(page.locator(":focus")).waitFor();

  const before = await sheet.boundingBox();
  await planner.drop({ "broken.json": "{" });
  const notice = page.getByRole("alert").filter({ hasText: "Nothing was opened" });
  const body = page.locator("#job-pane .pane-body");
  const bottomOf = ({ y, height }) => Math.round(y + height);
  await expect.poll(async () => bottomOf(await body.boundingBox())).toBe(Math.round((await notice.boundingBox()).y));
  expect(await sheet.boundingBox()).toEqual(before);
  await planner.button("Dismiss").click();
  await sheet.and(page.locator(":focus")).waitFor();
});
