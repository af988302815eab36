import { expect, test } from "vitest";
import { readAnswerLink, writeAnswerLink } from "../../src/formats/link/exercise-link.ts";
import { stackedOrder } from "./stacked-order.ts";
import { DESKTOP, PHONE, servePlanner, type Planner } from "./harness.ts";

const visit = servePlanner();

function studentAt(planner: Planner) {
  const { page } = planner;
  const chip = (part: string) => page.getByRole("button", { name: `Place ${part},` });
  const press = async (...keys: string[]) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  /** The task is open, and the hand tools have come with its sheet. */
  const ready = async (task: string) => {
    await page.locator(".coach-task:not([data-done])", { hasText: task }).waitFor();
    await page.getByTestId("hand-remark").waitFor({ state: "attached" });
  };
  const done = () => page.locator(".coach-task[data-done]").waitFor();
  return {
    ...{ planner, page, chip, press, ready, done },
    async begin(lesson: string, task: string) {
      await planner.choose("Learn", "Lessons");
      await page.getByRole("button", { name: lesson }).click();
      await ready(task);
    },
    async next(task: string) {
      await done();
      await planner.button("Next").press("Enter");
      await ready(task);
    },
    /** Drags a part from the tray, until its middle is at this point of the sheet. */
    async place(part: string, x: number, y: number) {
      await chip(part).hover();
      await page.mouse.down();
      await page.mouse.move(...(await planner.onScreen(x, y)), { steps: 6 });
      await page.mouse.up();
    },
    async cutAt(x: number, y: number) {
      await page.mouse.move(...(await planner.onScreen(x, y)), { steps: 2 });
      await page.mouse.click(...(await planner.onScreen(x, y)));
    },
    async finished(lesson: string) {
      await done();
      await planner.button("Back to your job").click();
      await page.reload();
      await planner.choose("Learn", "Lessons");
      await page.getByRole("button", { name: lesson }).getByText("Finished").waitFor();
      expect(await page.getByText("Finished", { exact: true }).count()).toBe(1);
    },
  };
}

const arrive = async (options = DESKTOP) => studentAt(await visit(options));

test("a lesson gives hints and guides, follows the knife, and leaves the user's job as it was", async () => {
  const { planner, page, begin, next, cutAt, press, ready, done } = await arrive();
  await planner.box("Job name").fill("My shelf");
  await press("Enter");
  const plan = await planner.save("Save plan");
  await begin("The guillotine cut", "cut the sheet anywhere");
  expect(await planner.button("Next").isDisabled()).toBe(true);
  await planner.button("Hint").click();
  await page.getByText("or press K").waitFor();
  await press("k");
  await cutAt(7, 4);
  await next("horizontally");
  await page.reload();
  await ready("horizontally");
  await press("k", "r");
  await cutAt(8, 3);
  await next("spares all four");
  await press("k");
  await cutAt(6, 4);
  await page.locator(".coach-guides [data-spoiled]").first().waitFor();
  await done();

  await planner.button("Back to your job").click();
  expect(await planner.save("Save plan")).toBe(plan);
  expect(await planner.box("Job name").inputValue()).toBe("My shelf");
});

test("the lesson on stages is finished by taps on a phone", async () => {
  const { planner, begin, ready, chip, done } = await arrive(PHONE);
  const tapIn = async (part: string) => {
    await chip(part).tap();
    await planner.button("Drop").tap();
  };
  await begin("Stages", "the one part");
  await tapIn("A");
  await planner.button("Next").tap();
  await ready("value of 48");
  await tapIn("B");
  await planner.button("Next").tap();
  await ready("Fill the sheet");
  await tapIn("C");
  await tapIn("C");
  await done();
});

test("the lesson on the cut tree is finished from the keyboard, and remembered", async () => {
  const { page, begin, next, press, finished } = await arrive();
  await begin("The cut tree", "holds both C");
  await press("n", "n", "u");
  await next("frees A");
  await press(".", ".", ".", ".");
  await next("come off first");
  await press("n", "n", "n", "n");
  await page.getByTestId("tree-canvas").press("Alt+ArrowUp");
  await finished("The cut tree");
});

test("presenting enlarges the type, and the arrows step through cuts and lessons", async () => {
  const { planner, page, begin, ready, done, press } = await arrive();
  const caption = page.locator(".player-caption");
  const typeSize = () => caption.evaluate((element) => parseFloat(getComputedStyle(element).fontSize));
  const usual = await typeSize();
  await planner.choose("Learn", "Present");
  await page.getByRole("region", { name: "Job", exact: true }).waitFor({ state: "hidden" });
  await expect.poll(typeSize).toBeGreaterThan(1.3 * usual);
  await page.getByRole("application", { name: "Sheet drawing" }).focus();
  await press("ArrowRight", "ArrowRight", "PageDown", "ArrowLeft");
  await caption.getByText(/^Cut 2 of/).waitFor();

  await begin("The cut tree", "holds both C");
  await planner.showOutline();
  await page.getByRole("treeitem").nth(3).click();
  await done();

  await begin("Stages", "the one part");
  await page.getByRole("dialog").waitFor({ state: "detached" });
  await press("ArrowRight");
  await done();
  await press("ArrowRight");
  await ready("value of 48");
  await press("ArrowLeft");
  await ready("the one part");
  await planner.button("Stop presenting").click();
  await planner.button("Back to your job").click();
  await expect.poll(typeSize).toBe(usual);
});

test("Present enlarges the sheet and the tree, and in class the sheet never has under 15% of the window", async () => {
  const { planner, page, begin, chip } = await arrive();
  const windows = [{ width: 1366, height: 650 }, { width: 390, height: 664 }, DESKTOP.viewport];
  /** The shares of each window that the sheet and the tree take. */
  async function shares(length: number, width: number) {
    const found = [];
    for (const size of windows) {
      await page.setViewportSize(size);
      await page.waitForFunction(() => {
        const surface = document.querySelector<HTMLElement>(".sheet-canvas .canvas-surface")!;
        const drawn = surface.querySelector<HTMLElement>(".konvajs-content");
        const isLaidOut = !document.querySelector(".pane-grip") === innerWidth >= 1024;
        return isLaidOut && drawn?.offsetWidth === surface.offsetWidth && drawn.offsetHeight === surface.offsetHeight;
      });
      const [[x1, y1], [x2, y2]] = [await planner.onScreen(0, 0), await planner.onScreen(length, width)];
      const tree = await page.locator("#tree-pane").evaluate((pane) => pane.clientWidth * pane.clientHeight);
      found.push({ sheet: Math.abs((x2 - x1) * (y2 - y1)) / (size.width * size.height), tree });
    }
    expect(Math.min(...found.map(({ sheet }) => sheet))).toBeGreaterThanOrEqual(0.15);
    return found;
  }

  const { job, plan } = stackedOrder();
  await planner.open(JSON.stringify({ ...job, rules: { maxStrip: 3500 } }), JSON.stringify(plan));
  await page.getByText("Sheet 1 of 3").waitFor();
  const usual = await shares(6000, 3000);
  await planner.choose("Learn", "Present");
  await page.locator("html[data-presenting]").waitFor({ state: "attached" });
  (await shares(6000, 3000)).forEach(({ sheet, tree }, index) => {
    expect(sheet).toBeGreaterThan(usual[index].sheet);
    expect(tree).toBeGreaterThan(usual[index].tree);
  });
  await planner.button("Stop presenting").click();

  await planner.choose("Learn", "Beat the solver");
  await page.getByRole("button", { name: "Your open job" }).click();
  await chip("A1").waitFor();
  await page.getByRole("list", { name: "Stacks as they fill" }).waitFor();
  expect(await page.getByRole("group", { name: "Score and rules" }).innerText()).toMatch(
    /strip with parts is at most 3500 mm.*Stack A\s+1 A1.*3 A3.*Stack B/s,
  );
  await shares(6000, 3000);

  // Its strip is the thinnest sheet of any lesson.
  await begin("Few positions suffice", "Push both parts");
  await shares(13, 4);
});

test("an exercise bars the methods, and its answer is checked and scored on its return", async () => {
  const { planner, page, place } = await arrive();
  const scoreIs = (text: string | RegExp) => page.locator(".coach-score", { hasText: text }).waitFor();
  await planner.choose("Examples", "Classroom card");
  await planner.choose("Learn", "Hand out");
  const exercise = await planner.box("Link").inputValue();
  await planner.button("Close").click();
  await planner.choose("Learn", "Compare methods");
  await planner.button("Run").waitFor();
  await page.goto(exercise);
  await page.getByRole("dialog").waitFor({ state: "detached" });
  await scoreIs("0% of the proven optimum");

  await planner.button("Learn").click();
  expect(await page.getByRole("menuitem", { name: "Compare methods" }).isDisabled()).toBe(true);
  await page.getByRole("menuitem", { name: "Watch a method" }).click();
  await page.getByRole("dialog").getByText("5 × 4").first().waitFor();
  expect(await page.getByRole("radio", { name: "Open job" }).count()).toBe(0);
  await page.keyboard.press("Escape");
  await page.locator(".watch").waitFor({ state: "detached" });

  await page.getByTestId("hand-remark").waitFor({ state: "attached" });
  await place("A", 2.5, 2);
  await place("B", 11, 1.5);
  await scoreIs(/Your layout36/);
  const score = await page.locator(".coach-score [role=status]").innerText();
  const kept = async () => (await readAnswerLink(await page.evaluate(() => history.state.work))).layouts;
  await expect.poll(async () => JSON.stringify(await kept())).toContain('"P2"');
  await page.reload();
  await scoreIs(/Your layout36/);
  await planner.button("Back to your job").click();
  await planner.box("Job name").waitFor();
  await page.goBack();
  await scoreIs(/Your layout36/);
  await planner.button("Hand in…").click();
  await planner.box("Your name").fill("<b>Seat 12</b>");
  const link = () => planner.box("Link").inputValue();
  await expect.poll(async () => (await readAnswerLink(new URL(await link()).hash)).student).toContain("Seat");
  const answer = await link();

  await planner.button("Close").click();
  await page.goto(answer);
  await page.getByText("Answer from <b>Seat 12</b>").waitFor();
  await page.getByText("Its job is the one that was handed out").waitFor();
  await scoreIs(score);

  const { job, layouts } = await readAnswerLink(new URL(answer).hash);
  const open = async (forged) => page.goto(answer.split("#")[0] + (await writeAnswerLink(forged)));
  await open({ job, student: "", layouts: [{ ...layouts[0], count: 5 }] });
  await scoreIs("gets no score");
  await open({ job: { ...job, parts: job.parts.slice(0, 2) }, student: "", layouts });
  await page.getByText("not the one that was handed out").waitFor();
  await page.goto(answer.slice(0, -20));
  await planner.waitForAlert("cut off");
  await planner.button("Back to your job").click();
  expect(await planner.box("Job name").inputValue()).toBe("Classroom card");
});
