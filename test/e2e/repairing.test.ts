import { expect, test } from "vitest";
import { DESKTOP, PHONE, servePlanner } from "./harness.ts";
import { shopOrder } from "./shop-order.ts";

const visit = servePlanner();

async function opened(options = DESKTOP) {
  const planner = await visit(options);
  const { page } = planner;
  const { job, plan } = shopOrder();
  await page.setViewportSize(DESKTOP.viewport);
  await planner.open(JSON.stringify(job), JSON.stringify(plan));
  await page.waitForFunction(() => document.title.startsWith("Shop order"));
  const note = page.getByRole("region", { name: "Repair" });
  const saw = page.getByRole("dialog", { name: "At the saw" });
  return {
    ...{ planner, page, note, saw },
    says: (text: string) => note.getByText(text).waitFor(),
    async drawDefect(x: number, y: number) {
      await page.getByRole("radio", { name: "Defect" }).click();
      await planner.drag([x, y], [x + 150, y + 100]);
    },
    /** Frees the two doors of the first strip, and stays at the saw. */
    async cutFirstStrip() {
      await planner.button("At the saw").click();
      for (const cut of [1, 2]) {
        await saw.getByRole("heading", { name: `Cut ${cut}` }).waitFor();
        await planner.button("Done").click();
      }
      await saw.getByRole("heading", { name: "Cut 3" }).waitFor();
    },
    async leaveSaw() {
      await page.keyboard.press("Escape");
      await saw.waitFor({ state: "detached" });
    },
  };
}

const partsIn = (node) => node.children?.flatMap(partsIn) ?? (node.kind === "part" ? [node] : []);
const quantities = (entries) => entries.map(({ id, quantity = 1 }) => [id, quantity]);

test("a defect drawn on one of three equal sheets is repaired, in one undo step", async () => {
  const { planner, page, note, says, drawDefect } = await opened();
  await drawDefect(1300, 150);
  await says("A defect hits Door");
  await planner.waitForStatus("Not valid");
  expect(await planner.violations(".repair-note")).toEqual([]);

  await planner.button("Repair").press("Enter");
  await says("1 part placed anew. 1 sheet more.");
  const [job, plan] = [await planner.savedJob(), JSON.parse(await planner.save("Save plan"))];
  expect(quantities(job.sheets)).toEqual([
    ["oak", null],
    ["oak-2", 1],
    ["white", null],
  ]);
  const sheets = plan.layouts.map(({ sheet, count, root }) => `${count} ${sheet}: ${partsIn(root).length}`);
  expect(sheets.toSorted()).toEqual(["1 oak-2: 3", "1 oak: 1", "1 white: 1", "2 oak: 4"]);
  expect(partsIn(plan.layouts[0].root).map(({ x, y }) => [x, y])).toEqual([
    [0, 0],
    [0, 500],
    [1000, 500],
  ]);

  await page.keyboard.press("Control+z");
  await says("A defect hits Door");
  await page.keyboard.press("Control+z");
  await note.waitFor({ state: "detached" });
  await planner.waitForStatus("Best found");
});

test("a defect found at the saw is late, and the repair keeps the ticks", async () => {
  const { planner, saw, says, drawDefect, cutFirstStrip, leaveSaw } = await opened();
  await cutFirstStrip();
  await leaveSaw();
  await drawDefect(300, 700);
  await planner.button("Repair").click();
  await says("The cuts that are made stay.");
  expect((await planner.savedJob()).sheets[1].defects).toMatchObject([{ late: true }]);

  await planner.button("At the saw").click();
  await saw.getByRole("heading", { name: "Cut 3 Sheet 1 of 5" }).waitFor();
  expect(await saw.locator(".saw-note").count()).toBe(0);
});

test("after a breakage at the saw, work continues on a phone with what is left", async () => {
  const { planner, page, saw, cutFirstStrip, leaveSaw } = await opened(PHONE);
  await cutFirstStrip();
  await page.setViewportSize(PHONE.viewport);
  await planner.button("Sheets").tap();
  await planner.button("Continue from here…").tap();
  await planner.button("Plan 11 parts").waitFor();
  await page.getByRole("button", { name: /^Door/ }).first().press("Space");
  await planner.button("Plan 12 parts").waitFor();
  expect(await planner.violations(".saw-panel")).toEqual([]);
  await planner.button("Plan 12 parts").tap();

  await page.waitForFunction(() => document.title.startsWith("Shop order (the rest)"));
  await saw.getByRole("heading", { name: "Cut 1" }).waitFor();
  await leaveSaw();
  await page.setViewportSize(DESKTOP.viewport);
  const job = await planner.savedJob();
  expect(quantities(job.parts)).toEqual([
    ["Door", 11],
    ["Shelf", 1],
  ]);
  expect(job.sheets[0]).toMatchObject({ id: "Loose 1", width: 2000, height: 500 });
});

test("the planner continues from where the player stands, without the piece that broke", async () => {
  const { planner, page } = await opened();
  await planner.button("Next cut").click();
  await planner.button("Continue from here…").click();
  await page.getByText("The cuts up to cut 1").waitFor();
  await page.getByRole("button", { name: "Piece of sheet 1" }).first().click();
  await planner.button("Plan 13 parts").press("Enter");
  await page.waitForFunction(() => document.title.startsWith("Shop order (the rest)"));
  expect(quantities((await planner.savedJob()).sheets)).toEqual([
    ["Loose 1", 1],
    ["oak", null],
    ["white", null],
  ]);
});
