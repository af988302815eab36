import { expect, test } from "vitest";
import { jobFromJson } from "../../src/formats/job-file.ts";
import { run } from "../solvers/run.ts";
import { servePlanner, type Planner } from "./harness.ts";

const visit = servePlanner();

const choice = ({ page }: Planner, name: string) => page.getByRole("combobox", { name, exact: true });

/** Types each row from the keyboard alone, starting where a new job leaves the cursor. */
async function newJob(planner: Planner, ...rows: string[][]) {
  const { page } = planner;
  await planner.choose("File", "New job");
  await page.locator(".cell-editor:focus").waitFor();
  for (const row of rows) {
    for (const [column, text] of row.entries()) {
      await page.keyboard.type(text);
      await page.keyboard.press(column < row.length - 1 ? "Tab" : "Enter");
    }
  }
}

test("a part joins the tray once its size is typed", async () => {
  const planner = await visit();
  const tray = planner.page.locator(".part-tray");
  await newJob(planner, ["Side", "720"]);
  expect(await tray.count()).toBe(0);
  await planner.typeInCell("Parts", 0, 2, "560");
  await expect.poll(() => tray.innerText()).toContain("720 × 560");
});

test("a new job is ready for parts, and shows a panel shop's rules and those that are set", async () => {
  const planner = await visit();
  const { page } = planner;
  await newJob(planner, ["Side", "720", "560", "2"], ["Top", "800", "300"]);
  await page.getByRole("tab", { name: "Rules" }).click();
  await planner.button("Preset: Panel saw").waitFor();
  await page.getByRole("button", { name: /^Cuts/ }).click();
  await choice(planner, "Cut order").selectOption("Rips first");
  expect(await planner.savedJob()).toMatchObject({
    goal: "least-stock",
    sheets: [{ width: 2440, quantity: null }],
    parts: [
      { name: "Side", width: 720, height: 560, quantity: 2 },
      { name: "Top", width: 800, quantity: 1 },
    ],
    rules: { cutThroughDefects: true, cutOrder: "rips-first" },
  });

  const limits = page.getByRole("button", { name: /^Size limits/ });
  expect(await limits.count()).toBe(0);
  await planner.button("All rules").click();
  await limits.click();
  await planner.enter("Least waste", "20");
  await planner.button("Fewer rules").click();
  expect([await planner.box("Least waste").count(), await planner.box("Least strip").count()]).toEqual([1, 0]);
});

test("materials are added, chosen, renamed and deleted", async () => {
  const planner = await visit();
  const { page } = planner;
  await newJob(planner, ["Door", "700", "400"], ["Back", "700", "600"]);
  expect(await page.getByRole("columnheader", { name: "Material" }).count()).toBe(0);
  const openMaterials = async () => {
    await page.getByRole("tab", { name: "Stock" }).click();
    await page.getByRole("button", { name: /^Materials? / }).click();
  };
  await openMaterials();
  await planner.typeInCell("Materials", 0, 0, "Oak\noak");
  await planner.waitForAlert('Another material is already named "Oak"');
  await planner.typeInCell("Materials", 1, 0, "HDF");
  await planner.typeInCell("Materials", 1, 1, "3");
  expect(await planner.violations("[role=dialog]")).toEqual([]);
  await planner.button("Close").click();

  await page.getByRole("tab", { name: "Parts" }).click();
  await planner.button("More for the parts").click();
  await page.getByRole("menuitemcheckbox", { name: "Material" }).click();
  await planner.cell("Parts", 1, 3).click();
  await page.keyboard.press("ArrowRight");
  await page.keyboard.type("h");
  await planner.solve();
  await openMaterials();
  await planner.typeInCell("Materials", 0, 0, "Ash");
  await page.getByRole("checkbox", { name: "Ash has a grain" }).uncheck();
  await planner.button("Close").click();
  await planner.waitForStatus("Proven optimal");
  expect(await planner.savedJob()).toMatchObject({
    materials: [
      { name: "Ash", grain: false },
      { name: "HDF", thickness: 3 },
    ],
    sheets: [{ material: "Ash" }, { material: "HDF", quantity: null }],
    parts: [{ material: "Ash" }, { material: "HDF", rotate: true }],
  });

  await openMaterials();
  await planner.button("Remove HDF").click();
  await planner.button("Delete").click();
  await planner.button("Close").click();
  expect(await planner.savedJob()).toMatchObject({
    sheets: { length: 1 },
    parts: [{ material: "Ash" }, { material: "Ash" }],
  });
});

test("edges are banded from the keyboard, show the cut size, and are remembered", async () => {
  const planner = await visit();
  const { page } = planner;
  await newJob(planner, ["Door", "700", "400"], ["Shelf", "500", "300"]);
  await planner.cell("Parts", 0, 3).click();
  for (const key of ["ArrowRight", "ArrowRight", "a", "Enter"]) await page.keyboard.press(key);
  await planner.enter("Name of Band 1", "Oak");
  await planner.enter("Thickness of Oak", "250");
  await planner.waitForAlert("must be more than its 500 mm of edge banding");
  await planner.enter("Thickness of Oak", "2");
  await choice(planner, "Left edge").selectOption("None");
  expect(await page.getByRole("dialog").locator("dd").allInnerTexts()).toEqual(["700 × 400", "698 × 396"]);
  expect(await planner.violations("[role=dialog]")).toEqual([]);
  await page.keyboard.press("Escape");
  await page.locator(".rdg-cell:focus").waitFor();
  for (const key of ["ArrowDown", "b"]) await page.keyboard.press(key);
  expect(await planner.cell("Parts", 1, 2).innerText()).toBe("300\ncut 298");
  expect((await planner.savedJob()).parts[1].edges).toEqual({ bottom: { band: "Oak", thickness: 2 } });

  await planner.choose("More for the parts", "Expand the parts");
  await page.getByRole("dialog").getByText("500 × 298").waitFor();
  for (const key of ["x", "Escape"]) await page.keyboard.press(key);
  expect(await page.getByRole("dialog").getByText("Door", { exact: true }).count()).toBe(1);
  await planner.button("Close").click();

  await newJob(planner, ["Lid", "300", "200"]);
  await planner.button("Edges of Lid: None").click();
  await choice(planner, "All edges").selectOption("Oak");
  await page.getByRole("dialog").getByText("296 × 196").waitFor();
});

test("offcuts go into stock, serve a later job at no cost, and leave once cut", async () => {
  const planner = await visit();
  const { page } = planner;
  const listed = async () => {
    await planner.choose("File", "Offcut stock");
    await page.getByRole("dialog").waitFor();
    const rows = await planner.rows("Offcuts").allInnerTexts();
    await planner.button("Close").click();
    return rows.map((row) => row.split(/\s+/).slice(0, 7).join(" "));
  };
  await planner.open(
    JSON.stringify({
      goal: "least-stock",
      sheets: [{ id: "S", width: 2000, height: 620, defects: [{ x: 1900, y: 50, width: 20, height: 20 }] }],
      parts: [{ id: "A", width: 890, height: 600 }],
      rules: { trim: { left: 10, right: 10, bottom: 10, top: 10 }, offcuts: { width: 300, height: 300 } },
    }),
  );
  await planner.waitForStatus("Not solved");
  await planner.solve();
  await planner.button("Mark the plan as cut").click();
  await planner.button("Undo marking the plan as cut").click();
  await planner.button("Mark the plan as cut").click();
  await page.reload();
  await page.getByRole("list", { name: "Numbers to write on the offcuts" }).getByText("R1").waitFor();
  expect(await listed()).toEqual(["R1 Unnamed – 1090 600 1 Free"]);

  await newJob(planner, ["Lid", "700", "600"]);
  await page.getByRole("tab", { name: "Stock" }).click();
  const use = page.getByRole("switch", { name: "Use the 1 that fits" });
  await use.uncheck();
  expect((await planner.savedJob()).sheets.length).toBe(1);
  await use.check();
  await planner.solve();
  expect(await page.locator("main").innerText()).not.toMatch(/2,?976,?800/);
  const job = await planner.savedJob();
  expect(job.sheets[1]).toMatchObject({ cost: 0, trim: { left: 0 }, defects: [{ x: 1000, y: 40 }] });
  const { layouts, summary } = await run(jobFromJson(job));
  expect([layouts.map(({ sheet }) => sheet), summary.cost]).toEqual([["R1"], 0]);
  await planner.choose("File", "Offcut stock");
  await page.getByText("R1 is reserved by this job.").waitFor();
  expect(await planner.violations("[role=dialog]")).toEqual([]);
  await planner.button("Close").click();

  await planner.button("At the saw").click();
  const saw = page.getByRole("dialog", { name: "At the saw" });
  await saw.locator(".saw-main").click();
  await saw.getByText("Cut, and out of stock: R1.").waitFor();
  await saw.getByRole("button", { name: "Put 1 offcut in stock" }).click();
  await planner.button("Back to the planner").click();
  expect(await listed()).toEqual(["R2 Unnamed – 386.8 600 1 Free"]);
});

test("the stock list is added to and edited by hand, with an undo of its own", async () => {
  const planner = await visit();
  const { page } = planner;
  await planner.choose("File", "Offcut stock");
  await planner.box("Length of the new offcut").fill("900");
  await planner.enter("Width of the new offcut", "tall");
  await planner.waitForAlert('Width: "tall" is not a length');
  await planner.enter("Width of the new offcut", "400");
  await planner.typeInCell("Offcuts", 0, 1, "Birch");
  await planner.typeInCell("Offcuts", 0, 5, "0");
  await planner.waitForAlert("(R1): Enter a whole number from 1");
  await planner.typeInCell("Offcuts", 0, 5, "3");
  await planner.enter("Trim left of R1", "8");
  await page.getByRole("dialog").getByRole("button", { name: "Add a defect" }).click();
  expect(await planner.violations("[role=dialog]")).toEqual([]);
  await planner.button("Remove R1").click();
  await page.keyboard.press("Control+z");
  await planner.rows("Offcuts").waitFor();
  await planner.button("Close").click();

  await page.reload();
  await planner.choose("File", "Offcut stock");
  expect((await planner.rows("Offcuts").innerText()).trim().split(/\s+/)).toEqual(
    "R1 Birch – 900 400 3 Free 1".split(" "),
  );
  expect(await planner.box("Trim left of R1").inputValue()).toBe("8");
});
