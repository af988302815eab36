import { expect, test } from "vitest";
import { setsIn } from "../../src/core/grain-sets.ts";
import { jobFromJson } from "../../src/formats/job-file.ts";
import { readPlan } from "../../src/formats/plan-file.ts";
import { CHEST, CHEST_GROUP } from "./chest.ts";
import { servePlanner } from "./harness.ts";
import { shopOrder } from "./shop-order.ts";

const visit = servePlanner();

async function opened(part: string, ...files: object[]) {
  const planner = await visit();
  await planner.open(...files.map((file) => JSON.stringify(file)));
  await planner.rows("Parts").getByText(part, { exact: true }).waitFor();
  return planner;
}

test("a group is built and ordered from the keyboard, says what is wrong, and is cut in sets", async () => {
  const planner = await opened("Deep drawer", CHEST);
  const { page } = planner;
  await planner.tab("Rules");
  await planner.button("Add a grain group").press("Enter");
  await planner.enter("Name", "Chest");
  for (const part of ["high", "low", "high", "side"]) {
    await page.getByRole("combobox", { name: "Part to add" }).selectOption(part);
    await planner.button("Add front").press("Enter");
  }
  await planner.waitForAlert('"Side" is cut 700 mm across the group, but "Drawer" 800 mm');
  await planner.button("Remove front 4").press("Enter");
  await planner.button("Move front 2 down").press("Enter");
  await expect.poll(() => page.locator(":focus").getAttribute("aria-label")).toBe("Move front 1 up");
  await planner.enter("Sets", "3");
  await planner.waitForAlert('It takes 3 of "Deep drawer", but the job has 2');
  expect(await planner.violations("[role=dialog]")).toEqual([]);
  await planner.button("Close").click();
  await planner.button("Solve").click();
  await planner.waitForAlert('The grain group "Chest" cannot be cut from one piece');

  await planner.button("Undo").click();
  await planner.solve();
  const job = jobFromJson(await planner.savedJob());
  expect(job.grainGroups).toEqual([CHEST_GROUP]);
  const { layouts } = readPlan(await planner.save("Save plan"));
  expect(layouts.flatMap(({ root }) => setsIn(job, root))).toHaveLength(2);

  await page.getByRole("button", { name: "Chest 3 fronts, 2 sets" }).click();
  await planner.button("Delete the group").click();
  await page.getByRole("list", { name: "Grain groups" }).waitFor({ state: "detached" });
});

test("an edit shows what it changed, and plans are kept, compared, renamed, deleted and used", async () => {
  const { job, plan } = shopOrder();
  const planner = await opened("Door", job, plan);
  const { page } = planner;
  await planner.button("Keep plan").click();
  await page.locator(".workspace-canvas [data-view]").waitFor();
  await page.mouse.click(...(await planner.onScreen(1500, 750)));
  await page.keyboard.press("Delete");
  const changes = page.getByRole("list", { name: "What the last edit changed" });
  await changes.getByText(/^Parts −\d$/).waitFor();
  const parts = await planner.figure("Parts");
  expect(Number(parts)).toBeLessThan(13);

  await planner.button("1 kept plan").click();
  const dialog = page.getByRole("dialog", { name: "Kept plans" });
  await dialog.getByText(`Lacks ${13 - Number(parts)} part`).waitFor();
  expect(await dialog.locator(".difference[data-moved='1']").count()).toBe(1);
  await dialog.getByRole("button", { name: "Keep plan" }).click();
  await planner.enter("Name of Plan 2", "Plan 1");
  await planner.waitForAlert("Another plan is called “Plan 1”");
  await planner.enter("Name of Plan 2", "Short");
  await planner.button("Delete Plan 1").click();
  await dialog.getByText("“Plan 1” was deleted.").waitFor();
  await page.keyboard.press("Enter");
  await planner.box("Name of Plan 1").waitFor();
  expect(await planner.violations("[role=dialog]")).toEqual([]);
  await planner.button("Use this plan: Plan 1").click();
  await planner.waitForStatus("Best found");
  expect(await planner.figure("Parts")).toBe("13");

  await planner.typeInCell("Parts", 0, 1, "900");
  await planner.waitForStatus("Out of date");
  await page.reload();
  await planner.button("2 kept plans").click();
  await dialog.getByText("No longer suits the job").first().waitFor();
  await planner.button("Restore its job…: Short").click();
  await page.getByRole("list", { name: "What changes" }).getByText("goes back to").waitFor();
  await planner.button("Restore the job").click();
  await planner.waitForStatus("Parts left over");
  expect(await planner.figure("Parts")).toBe(parts);
});
