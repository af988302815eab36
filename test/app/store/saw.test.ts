import { expect, test } from "vitest";
import { examined } from "../../../src/app/storage/document.ts";
import { fromRecord, toRecord } from "../../../src/app/storage/record.ts";
import { planTheRest } from "../../../src/app/store/saw/plan-the-rest.ts";
import { beingCut, isSawingBehind } from "../../../src/app/store/saw/saw-slice.ts";
import { english } from "../../../src/core/message.ts";
import { JOB, planWith, puppetStore } from "./fixtures.ts";

const ticks = (done, spoiled = []) => [{ layout: 0, copy: 0, done, spoiled }];
const reloaded = (document) => fromRecord(JSON.parse(JSON.stringify(toRecord(document))));

function begun() {
  const puppet = puppetStore();
  puppet.state().openJob(JOB, examined(JOB, planWith(3)));
  puppet.state().setSawProgress(ticks(1, [[0]]));
  return puppet;
}

test("ticks stay with their plan through an edit, a new plan and a reload", () => {
  const { state } = begun();
  state().edit({ job: { ...JOB, rules: { ...JOB.rules, stages: 2 } } });
  state().replacePlan(examined(state().job, planWith(2)));
  for (const work of [state(), reloaded(state()).document]) {
    expect(isSawingBehind(work)).toBe(true);
    expect(beingCut(work)).toEqual({ job: JOB, plan: planWith(3), progress: ticks(1, [[0]]) });
  }
  state().setSawProgress([]);
  expect(beingCut(state()).plan).toEqual(planWith(2));
});

test("a new name, or the same layouts found again, is still the same plan", () => {
  const { state } = begun();
  state().edit({ job: { ...JOB, name: "Renamed" } });
  state().replacePlan(examined(state().job, planWith(3)));
  expect(isSawingBehind(state())).toBe(false);
  expect(beingCut(state())).toMatchObject({ job: { name: "Renamed" }, progress: ticks(1, [[0]]) });
});

test("undoing an edit keeps the ticks made since, and a tick is no undo step", () => {
  const { state, undoSteps } = begun();
  state().edit({ job: { ...JOB, name: "Renamed" } });
  const steps = undoSteps();
  state().setSawProgress(ticks(2));
  expect(undoSteps()).toBe(steps);
  state().undo();
  expect([state().job, state().sawing.progress]).toEqual([JOB, ticks(2)]);
});

test("planning the rest solves a new job, and one undo returns to the first with its ticks", () => {
  const { store, state, solves } = begun();
  void planTheRest(store);
  expect(solves[0].request.job).toMatchObject({
    name: "Untitled (the rest)",
    parts: [{ quantity: 3 }],
    sheets: [{ id: "Loose 1" }],
  });
  expect(state().sawing).toBeNull();
  state().undo();
  expect([state().job, state().sawing.progress]).toEqual([JOB, ticks(1, [[0]])]);
});

test.each([[[{ layout: 1, copy: 0, done: 1, spoiled: [] }]], [ticks(-1)], ["none"]])(
  "damaged progress is named, and the plan is kept: %j",
  (progress) => {
    const record = toRecord(begun().state());
    const { document, planFault } = fromRecord({ ...record, sawing: { ...record.sawing, progress } });
    expect(english(planFault)).toBe("The progress at the saw is damaged");
    expect([document.solved.plan, document.sawing]).toEqual([planWith(3), null]);
  },
);
