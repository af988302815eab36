import { expect, test } from "vitest";
import { examined, newDocument } from "../../../src/app/storage/document.ts";
import { fromRecord, toRecord } from "../../../src/app/storage/record.ts";
import { begunSheets, continuationOf } from "../../../src/app/store/saw/cut-facts.ts";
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

test("ticks stay with their plan through an edit and a reload, until the operator starts over", () => {
  const { state } = begun();
  state().edit({ job: { ...JOB, parts: [{ ...JOB.parts[0], width: 9e6 }] } });
  for (const work of [state(), reloaded(state()).document]) {
    expect(isSawingBehind(work)).toBe(true);
    expect(beingCut(work)).toEqual({ job: JOB, plan: planWith(3), progress: ticks(1, [[0]]) });
  }
  state().startOver();
  expect([beingCut(state()), reloaded(state()).document.cuts]).toEqual([null, state().cuts]);
});

test("corrections are entries too, and a sheet keeps its id until the operator starts over", () => {
  const { state } = begun();
  const [first, [{ id }]] = [state().cuts.entries, begunSheets(state())];
  state().setSawProgress([]);
  state().setSawProgress(ticks(2));
  expect(begunSheets(state())).toMatchObject([{ id, isFinished: true }]);
  state().startOver();
  state().tickAll();
  expect(begunSheets(state())[0].id).not.toBe(id);
  expect(state().cuts.entries.slice(0, 2)).toEqual(first);
  expect(
    state()
      .cuts.entries.map(({ kind }) => kind)
      .join(),
  ).toBe("cut,spoil,untick,cut,start-over,cut");
});

test("the first release's ticks on a plan that the planner has left stay on it", () => {
  const { state, store } = begun();
  const { record: _none, ...sawing } = toRecord({ ...state(), solved: null }).sawing;
  const { document } = fromRecord({ ...toRecord(newDocument(JOB, examined(JOB, planWith(0)))), sawing });
  store.commit("load", document);
  expect([isSawingBehind(state()), state().sawing.plan]).toEqual([true, planWith(3)]);
  state().startOver();
  expect(beingCut(state()).plan).toEqual(planWith(0));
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
  const restId = state().jobId;
  state().undo();
  expect([state().job, state().sawing.progress]).toEqual([JOB, ticks(1, [[0]])]);
  expect(continuationOf(state())).toMatchObject({ restId });
  state().setSawProgress(ticks(2));
  expect(continuationOf(state())).toBeNull();
});

test.each([[[{ layout: 1, copy: 0, done: 1, spoiled: [] }]], [ticks(-1)], [ticks(3)], ["none"]])(
  "damaged progress is named, and the plan is kept: %j",
  (progress) => {
    const record = toRecord(begun().state());
    const { document, planFault } = fromRecord({ ...record, sawing: { progress } });
    expect(english(planFault)).toBe("The progress at the saw is damaged");
    expect([document.solved.plan, document.sawing]).toEqual([planWith(3), null]);
  },
);
