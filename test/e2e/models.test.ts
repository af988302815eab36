import { readFile } from "node:fs/promises";
import { expect, test } from "vitest";
import { servePlanner } from "./harness.ts";

const visit = servePlanner();

const jobWith = (quantity) =>
  JSON.stringify({
    name: "Panes",
    goal: "least-stock",
    sheets: [{ id: "S", width: 2000, height: 1000, quantity: null }],
    parts: [
      { id: "A", width: 600, height: 400, quantity },
      { id: "B", width: 1000, height: 300, rotate: true },
    ],
    rules: { stages: 3, extraCut: "split", firstCut: "vertical", offcuts: "last-strip" },
  });

async function openWith(method, quantity = 2) {
  const planner = await visit();
  await planner.open(jobWith(quantity));
  await planner.waitForStatus("Not solved");
  await planner.button("Solve settings").click();
  await planner.box("Time limit").fill("100");
  await planner.page.getByText("Advanced").click();
  await planner.page.getByRole("combobox", { name: "Method" }).selectOption(method);
  return planner;
}

test.each([
  ["complete-mip", "owg", "Minimize"],
  ["iterative-mip", "our", "Maximize"],
])("%s shows its size, saves its model, and solves with %s", async (method, objective, sense) => {
  const planner = await openWith(method);
  const { page } = planner;
  await page.getByRole("combobox", { name: "Objective" }).selectOption(objective);
  await planner.box("Bins").fill("2x2");
  await planner.box("Bins").press("Enter");
  await planner.waitForAlert("three whole numbers");
  await planner.box("Bins").fill("2x3x2");
  await planner.box("Bins").press("Enter");
  await page.getByText(/Model: \d+ variables .* for (12|24) bins on 1 sheet/).waitFor();
  const [download] = await Promise.all([page.waitForEvent("download"), planner.button("Save as LP file").click()]);
  expect(download.suggestedFilename()).toBe(`Panes ${method}.lp`);
  expect(await readFile(await download.path(), "utf8")).toContain(`\n${sense}\n`);

  await planner.box("Seed").press("Escape");
  await planner.button("Solve").click();
  await planner.waitForStatus("Best found");
  await planner.button("Keep improving").waitFor();
  const plan = JSON.parse(await planner.save("Save plan"));
  expect(plan).toMatchObject({ method, status: "feasible", summary: { waste: 120_000, bound: null } });
});

test("a model that is too large is refused with its numbers", async () => {
  const planner = await openWith("complete-mip", 50_000);
  await planner.page.getByText(/too large to build: 50,001 parts/).waitFor();
  expect(await planner.button("Save as LP file").isDisabled()).toBe(true);
  await planner.box("Seed").press("Escape");
  await planner.button("Solve").click();
  await planner.waitForAlert("the limit is 100,000");
});
