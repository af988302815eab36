import { expect, test } from "vitest";
import { xlsx } from "../formats/tables/read.ts";
import { servePlanner } from "./harness.ts";

const visit = servePlanner();

const paste = ({ page }, text) =>
  page.evaluate((pasted) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", pasted);
    document.activeElement.dispatchEvent(
      new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }),
    );
  }, text);

test("a pasted list is previewed, settled and undone in one step, and a small range fills cells", async () => {
  const planner = await visit();
  const { page } = planner;
  await planner.choose("File", "New job");
  await page.locator(".cell-editor").waitFor();
  await paste(
    planner,
    "Hall\nName\tLength\tWidth\tQty\tMaterial\nA\t1.200\t400\t2\tOak\nB\t500\t300\t1\tMDF\nC\t5o\t3\t1\tMDF\n",
  );
  await page.getByText('Row 3, column "Length": "1.200" could mean 1200 or 1.2').waitFor();
  expect(await page.getByRole("button", { name: /^Import \d/ }).isDisabled()).toBe(true);
  expect(await planner.violations(".dialog")).toEqual([]);
  await planner.button("1200 (decimal comma)").click();
  await planner.button("Import 2 parts, leave out 1 row").click();
  const imported = await planner.savedJob();
  expect(imported.parts).toMatchObject([{ name: "A", width: 1200, height: 400, material: "Oak" }, { name: "B" }]);
  expect(imported.sheets.map(({ material }) => material)).toEqual(["Oak", "MDF"]);

  expect(await planner.rows("Parts").first().innerText()).toMatch(/1200\s+400/);
  await planner.cell("Parts", 0, 1).click();
  await paste(planner, "610\t410,5\r\n510\t310\r\n");
  await planner.cell("Parts", 1, 2).getByText("310").waitFor();
  expect((await planner.savedJob()).parts[0]).toMatchObject({ width: 610, height: 410.5 });
  await page.keyboard.press("Control+z");
  expect(await planner.savedJob()).toEqual(imported);
  await page.keyboard.press("Control+z");
  expect(await planner.savedJob()).toMatchObject({ parts: [], sheets: [{ id: "S1" }] });
});

test("a long workbook starts a job, and a column's meaning is remembered for the next", async () => {
  const planner = await visit();
  const { page } = planner;
  const rows = Array.from({ length: 1000 }, (_, n) => [`Part ${n + 1}`, 300 + n / 10, 200, 2]);
  const buffer = Buffer.from(xlsx({ Notes: [["Hello"]], Hall: [["Name", "Length", "Width", "Need"], ...rows] }));
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), planner.button("Import a list").click()]);
  await chooser.setFiles({ name: "hall.xlsx", mimeType: "application/octet-stream", buffer });
  await page.getByText('Column "Need": Its cells (2) could be quantities').waitFor();
  expect(await page.getByRole("button", { name: /^Import \d/ }).isDisabled()).toBe(true);
  await page.getByLabel("Meaning of column D").selectOption("quantity");
  await page.getByRole("region", { name: "Preview" }).evaluate((table) => table.scrollTo(0, 1e7));
  await page.getByText("Part 1000").waitFor();
  expect(await page.locator(".import-table tr").count()).toBeLessThan(40);
  await planner.button("Import 1,000 parts").click();
  const { parts } = await planner.savedJob();
  expect([parts.length, parts.at(-1)]).toMatchObject([1000, { width: 399.9, height: 200, quantity: 2 }]);

  const list = (name) => [
    ["Name", "Length", "Width", "Need"],
    [name, 600, 400, 7],
  ];
  const [again] = await Promise.all([page.waitForEvent("filechooser"), planner.button("Import a list").click()]);
  await again.setFiles({
    name: "two.xlsx",
    mimeType: "application/octet-stream",
    buffer: Buffer.from(xlsx({ Hall: list("A"), Bath: list("B") })),
  });
  await planner.button("Each in turn").click();
  for (const name of ["A", "B"]) {
    await page.getByRole("region", { name: "Preview" }).getByText(name, { exact: true }).waitFor();
    if (name === "A") await page.getByText("Replace them").click();
    await planner.button("Import 1 part").click({ clickCount: name === "A" ? 2 : 1 });
  }
  expect((await planner.savedJob()).parts).toMatchObject([
    { name: "A", quantity: 7 },
    { name: "B", quantity: 7 },
  ]);
});
