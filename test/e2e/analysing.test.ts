import { readFile } from "node:fs/promises";
import { expect, test } from "vitest";
import { servePlanner, type Planner } from "./harness.ts";

const visit = servePlanner();

const ORDER = {
  name: "Panes",
  goal: "least-stock",
  sheets: [{ id: "S", width: 100, height: 100, quantity: null, defects: [{ x: 90, y: 90, width: 2, height: 3 }] }],
  parts: Array.from({ length: 12 }, (_, at) => ({ id: `P${at}`, width: 51 + at, height: 60, stack: `rack ${at % 2}` })),
};
const ONE_SHEET = {
  name: "Board",
  goal: "most-value",
  sheets: [{ id: "S", width: 100, height: 50 }],
  parts: [{ id: "A", width: 30, height: 20, quantity: null }],
};
/** No method proves this one, so a run lasts until its limit. */
const HARD = {
  ...ORDER,
  sheets: [{ id: "S", width: 6000, height: 3210, quantity: null }],
  parts: Array.from({ length: 200 }, (_, n) => ({
    ...{ id: `P${n}`, width: 401 + ((n * 137) % 1700), height: 373 + ((n * 211) % 1500) },
    ...{ stack: `rack ${n % 5}`, sequence: n },
  })),
  rules: { stages: 3, offcuts: "last-strip" },
};

async function opened(job, view: string) {
  const planner = await visit();
  await planner.open(JSON.stringify(job));
  await expect.poll(() => planner.page.title()).toContain(job.name);
  await planner.choose("Learn", view);
  return planner;
}

const rowsOf = ({ page }: Planner, table: string) =>
  page.getByRole("group", { name: table, exact: true }).locator("tbody tr");

async function chooseOnly({ page }: Planner, ...titles: string[]) {
  const methods = page.getByRole("group", { name: "Methods" });
  await methods.waitFor();
  for (const box of await methods.locator("input:enabled").all()) await box.uncheck();
  for (const title of titles) await methods.getByRole("checkbox", { name: new RegExp(`^${title}`, "i") }).check();
}

test("the analysis shows bounds, sizes, stacks and defects", async () => {
  const planner = await opened(ORDER, "Analyse the job");
  const { page } = planner;
  await page.getByText("The parts fit on 12 sheets, and on no fewer.").waitFor();
  const bounds = await rowsOf(planner, "Bounds by material").locator("td").allInnerTexts();
  expect(bounds).toEqual(["12", "12", "5", "12", "12", "40,680 mm²"]);
  expect(await page.getByRole("img", { name: "12 sizes of parts" }).locator("circle").count()).toBe(12);
  expect(await rowsOf(planner, "Stacks").count()).toBe(2);
  expect(await rowsOf(planner, "Defects per sheet").innerText()).toMatch(/No limit\s+1\s+6 mm²/);
  await planner.button("Show 4 more").press("Enter");
  expect(await rowsOf(planner, "Part sizes").count()).toBe(12);
  expect(await planner.violationsInBothThemes("[role=dialog]")).toEqual([]);
});

test("a job with no sheets is analysed, and told why no method can run", async () => {
  const planner = await opened({ ...ORDER, sheets: [] }, "Analyse the job");
  await planner.page.getByText("There is no sheet to cut these parts from.").waitFor();
  await planner.button("Close").click();
  await planner.choose("Learn", "Compare methods");
  await planner.page.getByRole("dialog").getByText("The job has no sheets to cut from.").waitFor();
});

test("methods are compared, saved and taken into use", async () => {
  const planner = await opened(ONE_SHEET, "Compare methods");
  const { page } = planner;
  await chooseOnly(planner, "Exact", "QHDP");
  await planner.box("Seeds").fill("2");
  await planner.box("Time limit").fill("60");
  await planner.button("Run").click();
  const [download] = await Promise.all([page.waitForEvent("download"), planner.button("Save as CSV").click()]);
  expect(download.suggestedFilename()).toBe("Board-methods.csv");
  const csv = await readFile(await download.path(), "utf8");
  expect(csv).toMatch(/Best part area \(mm²\)[^]*\nexact,Proven optimal,2,3600,3600,0,1,[^]*\nqhdp,Valid plan,2,3600,/);
  expect(await rowsOf(planner, "Results").first().innerText()).toMatch(/Proven optimal\s+3,600\s+3,600\s+0\s+2\s/);
  expect(await page.getByRole("img", { name: "Part area (mm²) over time" }).locator(".trials-line").count()).toBe(2);
  expect(await planner.violationsInBothThemes("[role=dialog]")).toEqual([]);

  await planner.button("Show patterns").click();
  await page.getByRole("group", { name: "Plans side by side" }).waitFor();
  expect(await planner.violationsInBothThemes(".compare")).toEqual([]);
  await page.getByRole("button", { name: /^Use this plan: QHDP/i }).click();
  await planner.waitForStatus("Best found");
  expect(JSON.parse(await planner.save("Save plan"))).toMatchObject({ method: "qhdp", summary: { value: 3600 } });

  await planner.choose("Learn", "Compare methods");
  await planner.button("Show patterns").click();
  await page.getByText("In use").waitFor();
  await page.keyboard.press("Escape");
  await page.locator(".compare").waitFor({ state: "detached" });
  await planner.button("Close").click();
  await planner.typeInCell("Parts", 0, 1, "31");
  await planner.choose("Learn", "Compare methods");
  await page.getByText("Run the methods on this job").waitFor();
});

test("a method says why it cannot take the job, and Stop keeps what was found", async () => {
  const planner = await opened(HARD, "Compare methods");
  const { page } = planner;
  expect(await page.getByRole("checkbox", { name: /^Exact Cannot take this job: \w/ }).isDisabled()).toBe(true);
  await chooseOnly(planner, "Automatic");
  await planner.box("Seeds").fill("3");
  await planner.box("Time limit").fill("600");
  await planner.button("Run").click();
  await page.getByRole("img", { name: "Waste (mm²) over time" }).waitFor();
  await page.getByRole("dialog").getByRole("button", { name: "Stop" }).click();
  await page.getByText("Stopped. Valid plan").waitFor();

  await planner.button("Run").click();
  await page.getByText("Running…").waitFor();
  await planner.button("Close").click();
  await planner.choose("Learn", "Compare methods");
  await page.getByText(/^Stopped\./).waitFor();
});
