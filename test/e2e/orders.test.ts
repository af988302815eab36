import { expect, test } from "vitest";
import { CHALLENGE, solution } from "../app/challenge-samples.ts";
import { servePlanner, type Planner } from "./harness.ts";

const visit = servePlanner();

const sheetIds = async (planner: Planner) => (await planner.savedJob()).sheets.map(({ id }) => id);
const sheetList = ({ page }: Planner) =>
  page.getByRole("listbox", { name: "Sheets", exact: true }).and(page.locator(".job-pane *"));
const sheetRow = (planner: Planner, id: string) => sheetList(planner).getByRole("option", { name: `Sheet ${id},` });

async function tick(
  planner: Planner,
  menu: string,
  item: string,
  role: "menuitemcheckbox" | "menuitemradio" = "menuitemcheckbox",
) {
  await planner.button(menu).click();
  await planner.page.getByRole(role, { name: item }).click();
  await planner.page.getByRole("menu").waitFor({ state: "detached" });
}

test("the challenge's files set up a glass job in one undo step, and its solution saves again", async () => {
  const planner = await visit();
  const { "T1_batch.csv": batch, ...others } = CHALLENGE;
  await planner.drop(others);
  await planner.page.getByText("Waiting for the batch file").waitFor();
  await planner.drop({ "T1_batch.csv": batch });
  await planner.rows("Parts").getByText("Stack 0, no.").first().waitFor();
  await planner.tab("Stock");
  await sheetRow(planner, "S1").click();
  expect(await planner.cell("Defects", 0, 1).innerText()).toBe("40");
  await planner.button("Undo").click();
  expect(await planner.box("Job name").inputValue()).toBe("Plywood with knots");
  await planner.button("Redo").click();

  await planner.drop({ "theirs.csv": solution(0, 1) });
  await planner.page.locator(".figures").waitFor();
  expect(await planner.save("Save challenge solution")).toBe(solution(0, 1));
});

test("sheets are added, copied, priced, trimmed, reordered and deleted", async () => {
  const planner = await visit();
  const { page } = planner;
  await planner.tab("Stock");
  await planner.button("Add a sheet").click();
  await planner.enter("Sheet length (sheet S2)", "1220");
  await planner.enter("Sheet cost (sheet S2)", "30");
  await tick(planner, "More for this sheet", "Own trim");
  await planner.enter("Sheet trim left (sheet S2)", "0");
  await sheetRow(planner, "S1").click();
  await planner.button("Copy the sheet").click();
  expect((await planner.savedJob()).sheets).toMatchObject([
    { id: "S1", cost: 60 },
    { id: "S3", cost: 60, defects: { length: 3 } },
    { id: "S2", cost: 30, width: 1220, trim: { left: 0, right: 10 } },
  ]);

  await sheetRow(planner, "S2").hover();
  await page.mouse.down();
  const { x, y } = (await sheetRow(planner, "S1").boundingBox())!;
  await page.mouse.move(x + 100, y + 10, { steps: 4 });
  await page.mouse.up();
  expect(await sheetIds(planner)).toEqual(["S2", "S1", "S3"]);
  await sheetList(planner).press("Shift+ArrowDown");
  expect(await sheetIds(planner)).toEqual(["S1", "S2", "S3"]);
  await sheetList(planner).press("Delete");
  expect(await sheetIds(planner)).toEqual(["S1", "S3"]);
});

test("1,000 sheets and 700 parts hold only the rows in view", async () => {
  const planner = await visit();
  const items = Array.from({ length: 700 }, (_, i) => `${i};${300 + i};400;${i % 9};${i}\n`).join("");
  await planner.drop({
    "big_batch.csv": `ITEM_ID;LENGTH_ITEM;WIDTH_ITEM;STACK;SEQUENCE\n${items}`,
    "global_param.csv": "NAME;VALUE\nnPlates;1000\n",
  });
  await planner.rows("Parts").getByText("Stack 0, no.").first().waitFor();
  expect(await planner.rows("Parts").count()).toBeLessThan(50);
  const frame = planner.page.locator(".edit-grid-frame").last();
  expect(await frame.evaluate(({ scrollWidth, clientWidth }) => scrollWidth - clientWidth)).toBeLessThanOrEqual(1);
  await planner.tab("Stock");
  await sheetList(planner).press("End");
  await planner.box("Sheet length (sheet S999)").waitFor();
  expect(await sheetList(planner).getByRole("option").count()).toBeLessThan(30);
  await planner.button("Copy the sheet").click();
  await planner.waitForAlert("the limit is 1,000");
});

test("every rule has a control and a drawing, and the preset follows the rules", async () => {
  const planner = await visit();
  const { page } = planner;
  const select = (name: string, label: string) => page.getByRole("combobox", { name }).selectOption({ label });
  await planner.tab("Rules");
  await tick(planner, "Preset: Custom", "Classroom", "menuitemradio");
  await planner.button("All rules").click();
  const groups = page.locator(".rules [aria-controls][aria-expanded=false]");
  while ((await groups.count()) > 0) await groups.first().click();
  expect(await page.locator(".rule:has(input, select) > svg").count()).toBe(14);

  const drawing = () => page.locator("[data-rule=stages] > svg").innerHTML();
  const unlimited = await drawing();
  await select("Stages", "3");
  expect(await drawing()).not.toBe(unlimited);
  await select("Extra cut", "Split");
  await select("First cut", "Vertical");
  await select("Offcuts kept", "Last strip");
  await page.getByRole("switch", { name: "Use sheets in order" }).check();
  const limits = { "Least strip": "100", "Least second level": "100", "Least waste": "20", "Widest strip": "35" };
  for (const [name, text] of Object.entries(limits)) await planner.enter(name, text);
  await planner.waitForAlert("cannot be narrower than the least strip");
  await planner.enter("Widest strip", "3500");
  await planner.button("Preset: Glass line (ROADEF 2018)").waitFor();

  await select("Offcuts kept", "By size");
  await planner.enter("Least offcut width", "150");
  await page.getByRole("switch", { name: "Cuts may cross defects" }).check();
  expect((await planner.savedJob()).rules).toMatchObject({
    offcuts: { width: 300, height: 150 },
    cutThroughDefects: true,
  });
  expect(await planner.violations(".job-pane")).toEqual([]);
  await planner.tab("Stock");
  await planner.button("Add a sheet").click();
  expect(await planner.violations(".job-pane")).toEqual([]);
});

test("stacks are typed in columns that appear when wanted, and number themselves", async () => {
  const planner = await visit();
  await planner.tab("Rules");
  await planner.page.getByRole("radio", { name: "Least stock" }).click();
  await planner.page.getByText("4 parts with no limit got a quantity of 1").waitFor();
  await planner.tab("Parts");
  expect(await planner.page.getByRole("columnheader", { name: "Stack" }).count()).toBe(0);
  await tick(planner, "More for the parts", "Stack and sequence");
  await planner.typeInCell("Parts", 0, 5, "Van\nVan\nSite");
  await planner.typeInCell("Parts", 2, 6, "7");
  const { goal, parts } = await planner.savedJob();
  expect(goal).toBe("least-stock");
  expect(parts.slice(0, 3).map(({ stack, sequence }) => `${stack} ${sequence}`)).toEqual(["Van 1", "Van 2", "Site 7"]);
});

test("the job pane's width and the solve settings outlast a reload", async () => {
  const planner = await visit();
  const { page } = planner;
  await page.getByRole("separator", { name: "Width of the job pane" }).hover();
  await page.mouse.down();
  await page.mouse.move(560, 400, { steps: 3 });
  await page.mouse.up();
  const { width } = (await page.locator(".job-pane").boundingBox())!;
  expect(Math.abs(width - 560)).toBeLessThan(5);
  await planner.button("Solve settings").click();
  await planner.enter("Time limit", "42");
  await page.reload();
  await planner.button("Solve settings").click();
  expect(await planner.box("Time limit").inputValue()).toBe("42");
  expect((await page.locator(".job-pane").boundingBox())!.width).toBe(width);
});
