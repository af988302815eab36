import { expect, test } from "vitest";
import { servePlanner, type Planner } from "./harness.ts";

const visit = servePlanner();

const box = (x, width) => ({ x, y: 0, width, height: 400 });
const door = (x) => ({ kind: "part", part: "Door", rotated: false, ...box(x, 300) });
const JOB = {
  goal: "most-value",
  sheets: [{ id: "S", width: 1000, height: 400 }],
  parts: [
    { id: "Door", width: 300, height: 400, quantity: 1 },
    { id: "Shelf", width: 350, height: 200, quantity: 4 },
  ],
};
/** The door alone, in the middle, where no solver would put it. */
const PLAN = {
  ...{ format: "sheetwise-plan", version: 1, method: "auto", status: "feasible", unplaced: [] },
  layouts: [
    {
      sheet: "S",
      count: 1,
      root: {
        ...{ kind: "cut", direction: "vertical", ...box(0, 1000) },
        children: [{ kind: "waste", ...box(0, 350) }, door(350), { kind: "waste", ...box(650, 350) }],
      },
    },
  ],
  summary: { value: 120000, cost: 400000, sheets: 1, waste: 280000, bound: null, seconds: 0 },
};

async function opened() {
  const planner = await visit();
  await planner.open(JSON.stringify(JOB), JSON.stringify(PLAN));
  await planner.waitForStatus("Best found");
  await planner.page.getByTestId("hand-remark").waitFor({ state: "attached" });
  return planner;
}

const pinNote = ({ page }: Planner) => page.getByRole("region", { name: "Pins" });
const hear = ({ page }: Planner, text) => page.getByTestId("hand-remark").filter({ hasText: text }).waitFor();

async function savedParts(planner: Planner) {
  const partsOf = (node) => (node.kind === "part" ? [node] : (node.children?.flatMap(partsOf) ?? []));
  return partsOf(JSON.parse(await planner.save("Save plan")).layouts[0].root);
}

test("pins a part with the pointer, plans the rest round it, and saves the pin with the job", async () => {
  const planner = await opened();
  await planner.page.mouse.click(...(await planner.onScreen(500, 200)));
  await planner.button("Pin").click();
  await pinNote(planner).getByText("1 piece pinned on 1 sheet").waitFor();
  await planner.button("Plan the rest").click();
  await planner.waitForStatus("Proven optimal");
  const parts = await savedParts(planner);
  expect(parts).toHaveLength(5);
  expect(parts).toContainEqual(door(350));
  expect((await planner.savedJob()).pins).toMatchObject([{ sheet: "S", pieces: [door(350)] }]);

  await planner.button("Unpin all").click();
  await pinNote(planner).waitFor({ state: "detached" });
  await planner.page.keyboard.press("Control+z");
  await pinNote(planner).waitFor();
});

test("fills a leftover and pins from the keyboard, and names a pin that an edit spoils", async () => {
  const planner = await opened();
  const { keyboard } = planner.page;
  await planner.page.getByRole("application", { name: "Sheet drawing" }).focus();
  await keyboard.press("n");
  await planner.button("Fill this leftover").waitFor();
  await keyboard.press("f");
  await hear(planner, "Leftover filled with 2 parts");
  expect(await planner.figure("Parts")).toBe("3");

  await planner.page.mouse.click(...(await planner.onScreen(500, 200)));
  await keyboard.press("l");
  await hear(planner, "Door pinned");
  await keyboard.press("Delete");
  await hear(planner, "is pinned, and must stay there");

  await planner.page.getByRole("gridcell", { name: "300", exact: true }).click();
  await keyboard.type("320\n");
  await pinNote(planner).getByText('Part "Door" at 350, 0 is pinned on sheet "S", but is now 320 × 400').waitFor();
  await planner.button("Unpin what no longer fits").click();
  await pinNote(planner).waitFor({ state: "detached" });
});
