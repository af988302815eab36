import { expect, test } from "vitest";
import { jobFromJson } from "../../src/formats/job-file.ts";
import { writeAnswerLink, writeExerciseLink } from "../../src/formats/link/exercise-link.ts";
import { ODD_JOB, ODD_PLAN, oddName } from "../odd-names.ts";
import { servePlanner, type Planner } from "./harness.ts";

const visit = servePlanner();

async function showsAsText({ page }: Planner, within: string, kind: string) {
  await page.locator(within).getByText(`=${kind}<img src=x>&amp;`).first().waitFor({ state: "attached" });
  expect(await page.locator("img[src=x]").count()).toBe(0);
}

test("odd names stay text in the page, in print and in the names of files", async () => {
  const planner = await visit();
  const { page } = planner;
  await planner.open(JSON.stringify(ODD_JOB), JSON.stringify(ODD_PLAN));
  for (const [name, ...kinds] of [
    ["Parts", "part"],
    ["Stock", "sheet", "material"],
    ["Rules", "group"],
  ]) {
    await page.getByRole("tab", { name }).click();
    for (const kind of kinds) await showsAsText(planner, "main", kind);
  }

  await planner.button("Keep plan").click();
  await planner.button("1 kept plan").click();
  await planner.box("Name of Plan 1").fill("=kept<img src=x>&amp;");
  await page.keyboard.press("Enter");
  await planner.button("Delete =kept<img src=x>&amp;").waitFor();
  await planner.button("Close").click();
  await planner.choose("Learn", "Analyse the job");
  await showsAsText(planner, "[role=dialog]", "stack");
  await planner.button("Close").click();

  const [download] = await Promise.all([page.waitForEvent("download"), planner.choose("File", "Save job")]);
  expect(download.suggestedFilename()).toMatch(/^=job[^\p{Cc}/\\<>]+\.job\.json$/u);
  expect((await planner.savedJob()).name).toBe(oddName("job"));

  await page.evaluate(() => void (window.print = () => dispatchEvent(new Event("beforeprint"))));
  await page.keyboard.press("Control+P");
  for (const kind of ["job", "part", "band"]) await showsAsText(planner, "#paper", kind);
  expect(await page.locator("parsererror").count()).toBe(0);
});

test("odd names stay text in an exercise and in its answer", async () => {
  const planner = await visit();
  const address = planner.page.url();
  const job = jobFromJson({
    ...{ name: oddName("exercise"), goal: "most-value" },
    sheets: [{ id: oddName("sheet"), width: 10, height: 10 }],
    parts: [{ id: oddName("id"), width: 4, height: 5, quantity: null }],
  });
  await planner.page.goto(address + (await writeExerciseLink(job)));
  await showsAsText(planner, "body", "exercise");
  await planner.page.goto(address + (await writeAnswerLink({ job, student: oddName("student"), layouts: [] })));
  await showsAsText(planner, "body", "student");
});
