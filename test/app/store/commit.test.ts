import { expect, test } from "vitest";
import { examined } from "../../../src/app/storage/document.ts";
import { fromRecord, inEnglish, toRecord } from "../../../src/app/storage/record.ts";
import { english, msg, verbatim } from "../../../src/core/message.ts";
import { JOB, planWith, puppetStore } from "./fixtures.ts";

function solving() {
  const puppet = puppetStore();
  puppet.store.commit("load", { job: JOB });
  void puppet.state().solve();
  puppet.solves[0].report(planWith(2));
  const causes = [];
  puppet.store.onCommit((cause) => causes.push(cause));
  return { ...puppet, causes, rename: (name) => puppet.state().edit({ job: { ...puppet.state().job, name } }) };
}

test("an edit ends a solve only if it changes the problem, and then takes its last plan first", () => {
  const { state, causes, rename, undoSteps } = solving();
  rename("Renamed");
  rename("Renamed");
  expect([causes, state().run !== null]).toEqual([["edit"], true]);
  state().edit({ job: { ...state().job, rules: { ...JOB.rules, stages: 2 } } });
  expect([causes, state().run, undoSteps()]).toEqual([["edit", "improved", "solved", "edit"], null, 2]);
  state().undo();
  expect(state().solved).toMatchObject({ job: { name: "Renamed" }, plan: planWith(2) });
});

test("holding still ends a solve on the plan in sight", () => {
  const { state, solves } = solving();
  state().holdStill();
  expect([state().solved, state().run, solves[0].signal.aborted]).toEqual([null, null, true]);
});

test("edits make one step together, and join the last only while nothing is undone", () => {
  const { state, rename, undoSteps } = solving();
  state().asOneStep(() => ["A", "B"].forEach(rename));
  state().asOneStep(() => rename("C"), true);
  expect(undoSteps()).toBe(1);
  state().undo();
  expect(state().job).toBe(JOB);
  state().asOneStep(() => rename("D"), true);
  expect([undoSteps(), state().future]).toEqual([1, []]);
});

test("the history holds no cut, and each job finds its own again", () => {
  const { state } = puppetStore();
  const ticks = (done) => [{ layout: 0, copy: 0, done, spoiled: [] }];
  for (const done of [1, 2]) {
    state().openJob(JOB, examined(JOB, planWith(3)));
    state().setSawProgress(ticks(done));
  }
  state().undo();
  expect(state().sawing.progress).toEqual(ticks(1));
  state().redo();
  expect(state().sawing.progress).toEqual(ticks(2));
  expect(JSON.stringify(state().past)).not.toContain("done");
});

test("a draft is stored as messages, beside the English that an earlier release reads and writes", () => {
  const draft = { text: "x", reason: msg`Enter a name`, label: msg`Name of ${"Door"}` };
  const record = toRecord({ ...puppetStore().state(), job: JOB, drafts: { key: draft } });
  const earlier = { key: { text: "x", reason: english(draft.reason), label: "Name of Door" } };
  const read = (drafts) => fromRecord({ ...record, drafts }).document.drafts.key;
  expect(inEnglish([record.drafts])).toBe(JSON.stringify([earlier]));
  expect(read(record.drafts)).toEqual(draft);
  for (const drafts of [earlier, { key: { ...earlier.key, messages: 7 } }]) {
    expect(read(drafts)).toEqual({ text: "x", reason: verbatim("Enter a name"), label: verbatim("Name of Door") });
  }
  expect(() => read({ key: { text: 7 } })).toThrow("damaged");
});
