import { expect, test } from "vitest";
import { servePlanner } from "./harness.ts";
import { hardJob, tileJob } from "./large-jobs.ts";

const visit = servePlanner();

test("a first visit solves an example with no click, and so does each example of the menu", async () => {
  const planner = await visit({ isFirst: true });
  expect(await planner.box("Job name").inputValue()).toBe("Alcove cupboards");
  await expect.poll(() => planner.page.getByRole("switch", { name: "Live" }).isChecked()).toBe(true);
  await planner.showPane("plan");
  expect(Number(await planner.figure("Parts"))).toBeGreaterThan(5);
  expect(await planner.button("Undo").isDisabled()).toBe(true);
  for (const example of ["Maple panel", "Classroom card", "Benchmark sheet A1"]) {
    await planner.choose("Examples", example);
    await planner.waitForStatus("Proven optimal");
  }
  expect(await planner.figure("Value")).toBe("166");
});

test("draws a defect with the mouse, solves, and steps through the cuts", async () => {
  const planner = await visit({ reducedMotion: "no-preference" });
  const { page } = planner;
  await page.keyboard.press("d");
  await planner.drag([200, 200], [400, 350]);
  await planner.waitForStatus("Not valid");
  await planner.solve();

  const defect = (await planner.savedJob()).sheets[0].defects[3];
  for (const [field, drawn] of Object.entries({ x: 200, y: 200, width: 200, height: 150 })) {
    expect(Math.abs(defect[field] - drawn)).toBeLessThan(30);
  }

  const cuts = Number(await planner.figure("Cuts and trims")) - 4;
  const caption = () => page.locator(".player-caption").innerText();
  for (let cut = 1; cut <= 2; cut++) {
    await (cut % 2 ? planner.button("Next cut").click() : page.keyboard.press("."));
    expect(await caption()).toMatch(new RegExp(`^Cut ${cut} of ${cuts} .*(left|bottom) edge`));
  }
  await page.getByRole("slider", { name: "Cuts made" }).press("Home");
  expect(await caption()).toContain("Before the first cut");
  await planner.button("Play the cuts").click();
  await page.getByText(`Cut 2 of ${cuts}`).waitFor();
  await planner.button("Show the finished pattern").click();
  expect(await caption()).toContain(`${cuts} cuts`);
});

test("with Live on, the plan follows a defect as it is drawn, and the browser remembers the switch", async () => {
  const planner = await visit({ work: 2000 });
  const { page } = planner;
  const live = page.getByRole("switch", { name: "Live" });
  await live.click();
  const yieldNow = () => page.locator(".headline-yield").innerText();
  const before = await yieldNow();
  async function draw() {
    await page.getByRole("application", { name: "Sheet drawing" }).press("d");
    await page.mouse.move(...(await planner.onScreen(200, 200)));
    await page.mouse.down();
    await page.mouse.move(...(await planner.onScreen(900, 700)), { steps: 3 });
    await expect.poll(yieldNow).not.toBe(before);
  }
  await draw();
  await page.keyboard.press("Escape");
  await page.mouse.up();
  await expect.poll(yieldNow).toBe(before);
  expect(await planner.button("Undo").isDisabled()).toBe(true);

  await draw();
  await page.mouse.up();
  // Only a plan that is current and valid can be kept.
  await planner.button("Keep plan").waitFor();
  await planner.button("Undo").click();
  expect([await yieldNow(), await planner.button("Undo").isDisabled()]).toEqual([before, true]);
  await page.reload();
  expect(await live.isChecked()).toBe(true);
});

test("builds a job from nothing: a drawn sheet and parts typed from the keyboard", async () => {
  const planner = await visit();
  const { page } = planner;
  await planner.open(JSON.stringify({ goal: "most-value", sheets: [], parts: [] }));
  await planner.waitForStatus("Not solved");
  await planner.button("Solve").click();
  await planner.waitForAlert("no sheets");
  await planner.drag([0, 0], [1000, 600]);
  await planner.tab("Stock");
  await planner.box("Sheet length").fill("1000");
  await planner.box("Sheet width").fill("600");

  await planner.tab("Parts");
  await planner.button("Add a part").click();
  await page.keyboard.type("Lid");
  for (const text of ["300", "500"]) {
    await page.keyboard.press("Tab");
    await page.keyboard.type(text);
  }
  for (const key of ["Tab", "Tab", "Tab", "Space", "Control+Enter"]) await page.keyboard.press(key);
  await planner.waitForStatus("Proven optimal");
  // Only three fit unless they may turn.
  expect(await planner.figure("Parts")).toBe("4");

  await planner.cell("Parts", 0, 0).click();
  await page.keyboard.press("Shift+Delete");
  expect(await planner.rows("Parts").count()).toBe(1);
});

test("a double-click solves, Stop keeps the best plan, and Keep improving never gives a worse one", async () => {
  const planner = await visit();
  await planner.open(hardJob());
  await planner.waitForStatus("Not solved");
  const valueAfterStop = async (start: string) => {
    await planner.button(start)[start === "Solve" ? "dblclick" : "click"]();
    await planner.page.getByRole("progressbar").waitFor({ state: "attached" });
    await planner.page.getByTestId("tree-canvas").waitFor();
    // A press within half a second of Solve is the rest of a double-click.
    await planner.page.getByText(/^[1-9] of 10 s$/).waitFor();
    await planner.button("Stop").click();
    await planner.waitForStatus("Best found");
    return JSON.parse(await planner.save("Save plan")).summary.value;
  };
  const first = await valueAfterStop("Solve");
  expect(first).toBeGreaterThan(0);
  expect(await valueAfterStop("Keep improving")).toBeGreaterThanOrEqual(first);
});

test("a method that does not take the job says why, and the plan stays", async () => {
  const planner = await visit();
  await planner.typeInCell("Parts", 0, 3, "1");
  await planner.button("Solve settings").click();
  await planner.page.getByText("Advanced").click();
  await planner.page.getByRole("combobox", { name: "Method" }).selectOption("qhdp");
  await planner.box("Seed").press("Escape");
  await planner.button("Solve").click();
  await planner.waitForAlert("cannot be solved");
  expect(await planner.page.getByRole("alert").innerText()).toMatch(/quantity/i);
  await planner.waitForStatus("Best found");
});

test("the outline walks 5,000 pieces from the keyboard, and holds only the rows in view", async () => {
  const planner = await visit();
  const { page } = planner;
  await planner.open(tileJob());
  await planner.waitForStatus("Not solved");
  await planner.solve();
  await planner.showOutline();
  const tree = page.getByRole("tree");
  const chosen = page.getByRole("treeitem", { selected: true });

  await tree.press("End");
  expect(await chosen.getAttribute("aria-label")).toBe("tile, 20 × 20");
  expect(await page.getByRole("treeitem").count()).toBeLessThan(80);
  await tree.press("ArrowUp");
  await tree.press("Enter");
  await page.getByText("Cut 4999 of 4999").waitFor();
  await tree.press("Home");
  await tree.press("ArrowLeft");
  await expect.poll(() => page.getByRole("treeitem").count()).toBe(1);

  await tree.press("ArrowRight");
  await page.mouse.click(...(await planner.onScreen(1010, 510)));
  expect(await chosen.getAttribute("aria-label")).toMatch(/^tile/);
});
