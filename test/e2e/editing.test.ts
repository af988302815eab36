import { expect, test } from "vitest";
import { servePlanner, type Planner } from "./harness.ts";

const visit = servePlanner();

async function setUnit({ page }: Planner, name: string, thenShow = "Parts") {
  await page.getByRole("tab", { name: "Rules" }).click();
  await page.getByRole("radio", { name, exact: true }).click();
  await page.getByRole("tab", { name: thenShow }).click();
}

test("one gesture is one undo step, and undo brings back the plan", async () => {
  const planner = await visit();
  await planner.page.getByRole("radio", { name: "Defect" }).click();
  await planner.drag([200, 200], [400, 350]);
  await planner.typeInCell("Defects", 3, 1, "222.5");
  expect(await planner.cell("Defects", 3, 1).innerText()).toBe("222.5");

  await planner.page.keyboard.press("Control+z");
  expect(await planner.cell("Defects", 3, 1).innerText()).not.toBe("222.5");
  await planner.button("Undo").click();
  expect(await planner.rows("Defects").count()).toBe(3);
  expect(await planner.button("Undo").isDisabled()).toBe(true);
  await planner.waitForStatus("Proven optimal");

  await planner.button("Redo").click();
  await planner.page.keyboard.press("Control+Shift+z");
  expect(await planner.cell("Defects", 3, 1).innerText()).toBe("222.5");
});

test("a bad cell keeps its text, says why, and holds up Solve until it is mended", async () => {
  const planner = await visit();
  await planner.typeInCell("Parts", 1, 1, "59o");
  expect(await planner.cell("Parts", 1, 1).innerText()).toMatch(/^59o\s*, invalid/);
  await planner.waitForAlert('Length of Door: "59o" is not a length');
  await planner.page.getByRole("tab", { name: "Rules" }).click();
  await planner.button("Solve").click();
  await planner.waitForAlert("cannot be solved");
  await planner.page.getByRole("tab", { name: "Parts has an error" }).click();

  await planner.typeInCell("Parts", 1, 1, "590");
  expect(await planner.page.getByRole("alert").count()).toBe(0);
  await planner.solve();
});

test("a converted length shows rounded and stays exact, and inches are typed and shown as fractions", async () => {
  const planner = await visit();
  await setUnit(planner, "in");
  expect(await planner.cell("Parts", 0, 1).innerText()).toBe("29.764");
  await planner.cell("Parts", 0, 1).dblclick();
  expect(await planner.box("Length").inputValue()).toBe("29.763779");
  await planner.box("Length").press("Enter");
  await setUnit(planner, "mm");
  expect(await planner.cell("Parts", 0, 1).innerText()).toBe("756");

  await planner.choose("Examples", "Maple panel");
  await planner.typeInCell("Parts", 0, 1, "23 15/16");
  await planner.typeInCell("Parts", 0, 2, "11.75");
  expect(await planner.cell("Parts", 0, 2).innerText()).toBe("11 3/4");
  expect((await planner.savedJob()).parts[0].width).toBe(23.9375);
  await setUnit(planner, "mm", "Stock");
  expect(await planner.box("Sheet length").inputValue()).toBe("2438.4");
  await setUnit(planner, "in");
  expect(await planner.cell("Parts", 0, 1).innerText()).toBe("23 15/16");
});

test("a name may start with a shortcut's letter, hold markup or be long, and only other edits date the plan", async () => {
  const planner = await visit();
  await planner.typeInCell("Parts", 0, 0, "Divider\n<b>Gable</b>\nLeft side of the tall cabinet by the window");
  expect(await planner.cell("Parts", 0, 0).innerText()).toBe("Divider");
  expect(await planner.cell("Parts", 1, 0).innerText()).toBe("<b>Gable</b>");
  await planner.waitForStatus("Proven optimal");
  await planner.page.getByRole("tab", { name: "Rules" }).click();
  await planner.enter("Kerf", "6");
  await planner.waitForStatus("Out of date");
  await planner.button("Solve again").click();
  await planner.waitForStatus("Proven optimal");

  await setUnit(planner, "in");
  const grid = planner.page.getByRole("grid", { name: "Parts" });
  expect(await grid.evaluate(({ scrollWidth, clientWidth }) => scrollWidth - clientWidth)).toBeLessThanOrEqual(1);
});

test("a reload keeps the job, its old plan, a bad cell and the theme", async () => {
  const planner = await visit();
  const parts = await planner.figure("Parts");
  await planner.typeInCell("Parts", 0, 1, "700");
  await planner.typeInCell("Parts", 2, 2, "wide");
  await planner.choose("File", "Dark theme");
  await planner.page.reload();
  await planner.waitForStatus("Out of date");
  expect(await planner.figure("Parts")).toBe(parts);
  expect(await planner.cell("Parts", 0, 1).innerText()).toBe("700");
  expect(await planner.cell("Parts", 2, 2).innerText()).toContain("wide");
  expect(await planner.page.locator("html").getAttribute("data-theme")).toBe("dark");
});

test("saved files open again, by the menu and by dropping, and a wrong one changes nothing", async () => {
  const planner = await visit();
  const [job, plan] = [await planner.save("Save job"), await planner.save("Save plan")];
  await planner.choose("File", "New job");
  const [chooser] = await Promise.all([planner.page.waitForEvent("filechooser"), planner.choose("File", "Open")]);
  await chooser.setFiles({ name: "plan.json", mimeType: "application/json", buffer: Buffer.from(plan) });
  await planner.waitForAlert("a plan for another job");
  await planner.open("{ broken");
  await planner.waitForAlert("file-0.json: ");
  expect(await planner.box("Job name").inputValue()).toBe("Untitled job");

  await planner.open(plan, job);
  await planner.waitForStatus("Best found");
  expect(JSON.parse(await planner.save("Save plan")).layouts).toEqual(JSON.parse(plan).layouts);
});

test("typing follows a sort and a search, and selected rows are edited as one step", async () => {
  const planner = await visit();
  const { page } = planner;
  const parts = [300, 100, 400, 200].map((width, n) => ({ id: `P${n + 1}`, name: "ABCD"[n], width, height: 50 }));
  await planner.open(JSON.stringify({ goal: "least-stock", sheets: [{ id: "S", width: 900, height: 900 }], parts }));
  await planner.waitForStatus("Not solved");
  const saved = async () =>
    (await planner.savedJob()).parts.map(({ name, width, quantity = 1 }) => `${name}${width}x${quantity}`).join(" ");
  await page.getByRole("columnheader", { name: "Length" }).click();
  await planner.typeInCell("Parts", 0, 1, "800\n700");
  await planner.cell("Parts", 2, 1).click({ modifiers: ["Shift"] });
  await planner.cell("Parts", 0, 1).click({ modifiers: ["Control"] });
  await planner.button("Edit").click();
  await planner.enter("Quantity", "6668");
  expect(await planner.violations("[role=dialog]")).toEqual([]);
  await planner.button("Close").click();
  expect(await saved()).toBe("A300x6668 B800x6668 C400x1 D700x1");
  const isCut = (text: Element) => text.scrollWidth > text.clientWidth;
  expect(await planner.cell("Parts", 0, 3).locator(".cell-text").evaluate(isCut)).toBe(false);
  await planner.button("Undo").click();

  await page.getByRole("searchbox", { name: "Search the parts" }).fill("700x50");
  await planner.cell("Parts", 0, 0).click();
  for (const key of ["Control+a", "Delete"]) await page.keyboard.press(key);
  expect(await saved()).toBe("A300x1 B800x1 C400x1");
});
