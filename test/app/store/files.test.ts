import { expect, test } from "vitest";
import { openFiles } from "../../../src/app/store/files/files.ts";
import { toLength } from "../../../src/core/length.ts";
import { CHALLENGE, solution } from "../challenge-samples.ts";
import { FIRST_EXAMPLE, puppetStore, saying } from "./fixtures.ts";

const TEXTS = { ...CHALLENGE, "T1_solution.csv": solution(0, 1) };
const [BATCH, DEFECTS, PARAMS] = Object.keys(TEXTS);

function visit() {
  const puppet = puppetStore();
  puppet.state().openJob(FIRST_EXAMPLE);
  puppet.store.commit("load", {});
  const drop = (name, text = TEXTS[name]) => openFiles(puppet.store, [new File([text], name)]);
  return { ...puppet, drop, defectCounts: () => puppet.state().job.sheets.map(({ defects }) => defects.length) };
}

const orders = (items) =>
  items.length === 0 ? [[]] : items.flatMap((item, i) => orders(items.toSpliced(i, 1)).map((rest) => [item, ...rest]));

test.each(orders(Object.keys(TEXTS)))("%s, %s, %s and %s give what they give together", async (...names) => {
  const together = visit();
  await openFiles(
    together.store,
    names.map((name) => new File([TEXTS[name]], name)),
  );
  expect(together.defectCounts()).toEqual([1, 1, 0]);
  expect(together.state().job.rules.minWaste).toBe(toLength(25));

  const { state, drop, undoSteps } = visit();
  for (const name of names) await drop(name);
  expect(state().job).toEqual(together.state().job);
  expect(state().solved.job).toBe(state().job);
  expect([state().solved.faults, state().notices]).toEqual([[], []]);
  // A solution that comes after its batch is a step of its own, and so is what follows it.
  if (names.indexOf("T1_solution.csv") < names.indexOf(BATCH)) expect(undoSteps()).toBe(1);
});

test.each(orders([BATCH, DEFECTS, PARAMS]))("%s, %s and %s are one undo step", async (...names) => {
  const { state, drop, defectCounts } = visit();
  for (const name of names) await drop(name);
  state().undo();
  expect(state().job).toBe(FIRST_EXAMPLE);
  state().redo();
  expect(defectCounts()).toEqual([1, 1, 0]);
});

test("late files keep the edits made since the batch", async () => {
  const { state, drop, defectCounts } = visit();
  await drop(BATCH);
  state().edit({ job: { ...state().job, name: "Mine" } });
  await drop(PARAMS);
  await drop(DEFECTS);
  expect([state().job.name, defectCounts()]).toEqual(["Mine", [1, 1, 0]]);
  state().undo();
  expect([state().job.name, defectCounts()]).toEqual(["Mine", [0, 0, 0]]);
});

test("the next instance keeps the parameters, and takes only its own defects", async () => {
  const { state, drop, defectCounts } = visit();
  for (const name of [BATCH, DEFECTS, PARAMS]) await drop(name);
  await drop("T2_batch.csv", TEXTS[BATCH]);
  expect([state().job.name, defectCounts()]).toEqual(["T2", [0, 0, 0]]);
  await drop("T3_defects.csv", TEXTS[DEFECTS]);
  expect([state().job.name, defectCounts()]).toEqual(["T2", [0, 0, 0]]);
  await drop("T3_batch.csv", TEXTS[BATCH]);
  expect([state().job.name, defectCounts()]).toEqual(["T3", [1, 1, 0]]);
});

test("dismissing the wait forgets the files that were waiting", async () => {
  const { state, drop, defectCounts } = visit();
  await drop(DEFECTS);
  state().dismiss("challenge");
  await drop(BATCH);
  expect(Math.max(...defectCounts())).toBe(0);
});

test("a solution that breaks a rule opens with its faults, and late defects judge it again", async () => {
  const { state, drop } = visit();
  const broken = () => state().solved.faults.map(({ rule }) => rule);
  await drop(BATCH);
  await drop("theirs.csv", solution(1, 0));
  expect(broken()).toEqual(["stack"]);
  await drop(DEFECTS, TEXTS[DEFECTS].replace("5000.0", "500.0"));
  expect(broken().toSorted()).toEqual(["defect", "stack"]);
});

test.each([
  [BATCH, TEXTS[BATCH].replace("800", "8oo"), "T1_batch.csv: Row 3, column LENGTH_ITEM"],
  ["notes.csv", "<html>", "notes.csv: This is HTML"],
])("a bad %s is named, and changes nothing", async (name, text, cause) => {
  const { state, drop } = visit();
  await drop(name, text);
  expect(state().job).toBe(FIRST_EXAMPLE);
  expect(state().notices).toMatchObject([{ detail: saying(expect.stringContaining(cause)) }]);
});

test("a batch with another instance's defects opens only on the user's word, or with the right file", async () => {
  for (const settle of [({ state }) => state().notices[0].action.run(), ({ drop }) => drop(DEFECTS)]) {
    const page = visit();
    await openFiles(page.store, [new File([TEXTS[BATCH]], BATCH), new File([TEXTS[DEFECTS]], "T5_defects.csv")]);
    expect(page.state().job).toBe(FIRST_EXAMPLE);
    expect(page.state().notices).toMatchObject([{ detail: saying(expect.stringContaining("different instances")) }]);
    await settle(page);
    expect([page.state().job.name, page.defectCounts().slice(0, 3), page.state().notices]).toEqual([
      "T1",
      [1, 1, 0],
      [],
    ]);
  }
});

test("after a reload, defects and parameters find their open job, and a renamed one is offered", async () => {
  const first = visit();
  await first.drop(BATCH);
  const reloaded = (name) => {
    const page = visit();
    page.state().openJob({ ...first.state().job, name });
    return page;
  };
  const same = reloaded("T1");
  await same.drop(DEFECTS);
  await same.drop(PARAMS);
  expect([same.defectCounts(), same.state().notices]).toEqual([[1, 1, 0], []]);

  const renamed = reloaded("Monday");
  await renamed.drop(DEFECTS);
  expect(Math.max(...renamed.defectCounts())).toBe(0);
  renamed.state().notices[0].action.run();
  expect([renamed.state().job.name, renamed.defectCounts().slice(0, 3)]).toEqual(["Monday", [1, 1, 0]]);
});
