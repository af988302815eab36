import { expect, test } from "vitest";
import { examined } from "../../../src/app/storage/document.ts";
import { createPlannerStore } from "../../../src/app/store/create-store.ts";
import { makeEdit } from "../../../src/app/store/hand/hand-edits.ts";
import { handToolsOf } from "../../../src/app/store/hand/hand-tools.ts";
import { applyReorder } from "../../../src/app/store/hand/reordering.ts";
import { begunSheets } from "../../../src/app/store/saw/cut-facts.ts";
import { planTheRest } from "../../../src/app/store/saw/plan-the-rest.ts";
import { isSawingBehind } from "../../../src/app/store/saw/saw-slice.ts";
import { checkPlan } from "../../../src/core/check.ts";
import { convertJob } from "../../../src/core/convert-job.ts";
import { finishEdit } from "../../../src/core/edit/finish.ts";
import { takeOut } from "../../../src/core/edit/move.ts";
import { removeSheet } from "../../../src/core/edit/sheets.ts";
import { toLength } from "../../../src/core/length.ts";
import { verbatim } from "../../../src/core/message.ts";
import { markOffcuts } from "../../../src/core/offcuts.ts";
import { sawPlan, withDone } from "../../../src/core/saw/saw-plan.ts";
import { Random } from "../../../src/solvers/shared/random.ts";
import { solveInPool } from "../../../src/workers/pool.ts";
import { horizontal, jobOf, layout, part, rect, vertical, waste } from "../../core/build.ts";
import { randomJob } from "../../solvers/random-job.ts";
import { IN_PROCESS } from "../../solvers/run.ts";
import { saying } from "./fixtures.ts";

function planner(job, layouts?) {
  const solve = (request, watcher) => solveInPool(IN_PROCESS, request, watcher);
  const store = createPlannerStore({ threads: 1, solve });
  store.getState().changeSettings({ work: 300 });
  store.getState().openJob(job, layouts && examined(job, finishEdit(job, layouts, null)));
  return { store, state: store.getState };
}

const JOB = jobOf({
  goal: "least-stock",
  sheets: [{ id: "S", width: 100, height: 50, quantity: null }],
  parts: [
    { id: "A", width: 30, height: 20, quantity: 2 },
    { id: "B", width: 30, height: 20 },
    { id: "C", width: 40, height: 50 },
  ],
});
const strip = (first, second) =>
  horizontal([0, 0, 30, 50], part(first, [0, 0, 30, 20]), part(second, [0, 20, 30, 20]), waste([0, 40, 30, 10]));
const lone = horizontal([30, 0, 30, 50], part("A", [30, 0, 30, 20]), waste([30, 20, 30, 30]));
const first = (a = "A", b = "B") => layout(vertical([0, 0, 100, 50], strip(a, b), lone, waste([60, 0, 40, 50])));
const SECOND = layout(vertical([0, 0, 100, 50], part("C", [0, 0, 40, 50]), waste([40, 0, 60, 50])));
const ticks = (done, at = 0) => [{ layout: at, copy: 0, done, spoiled: [] }];
const withPart = (job, id, changes) => ({
  ...job,
  parts: job.parts.map((each) => (each.id === id ? { ...each, ...changes } : each)),
});

/** A plan of two sheets where one would do, with its first passes ticked off. */
function begun(done = 3) {
  const opened = planner(JOB, [first(), SECOND]);
  opened.state().setSawProgress(ticks(done));
  return opened;
}

/** What has gone through the saw, sheet by sheet. */
function work({ job, plan }, progress) {
  const saw = sawPlan(job, plan.layouts);
  return progress.map(({ layout: at, done }) => [
    saw.sheetOf(at).id,
    saw
      .passesOf(at)
      .slice(0, done)
      .map(({ board: { x, y, width, height }, side, fence, comesOff }) => {
        return [x, y, width, height, side, fence, comesOff?.node?.part];
      }),
  ]);
}

test.each(["solve", "keepImproving"])("%s plans only what is uncut", async (command) => {
  const { state } = begun();
  await state()[command]();
  expect(state().solved.plan.layouts).toMatchObject([{ count: 1, root: { children: { 0: strip("A", "B") } } }]);
  expect([isSawingBehind(state()), state().job.pins, state().notices]).toEqual([false, undefined, []]);
});

test("a strip that has come off keeps its size when the parts that it was to give change", async () => {
  const { state } = begun(1);
  state().edit({ job: withPart(JOB, "B", { width: toLength(25) }) });
  await state().solve();
  expect(state().solved.plan).toMatchObject({
    unplaced: [],
    layouts: [{ root: { children: { 0: rect(0, 0, 30, 50) } } }],
  });
  expect(isSawingBehind(state())).toBe(false);
});

test("whatever is ticked off and added to the order, a solve keeps every cut", async () => {
  let replanned = 0;
  for (let seed = 1; seed <= 14; seed++) {
    const random = new Random(seed);
    const job = { ...randomJob(seed), cutOrder: random.pick(["depth-first", "rips-first"]) };
    const { state } = planner(job);
    await state().solve();
    const before = state().solved;
    if (!before?.plan.layouts.length) continue;
    const saw = sawPlan(before.job, before.plan.layouts);
    let progress = [];
    for (let place = 0; place < Math.min(2, saw.sheetCount); place++) {
      const copy = saw.copyAt(place);
      progress = withDone(saw, progress, copy, 1 + random.below(saw.passesOf(copy.layout).length));
    }
    state().setSawProgress(progress);
    const added = { ...job.parts[0], id: "new", quantity: 2, stack: null };
    state().edit({ job: { ...state().job, parts: [...job.parts, added] } });
    await state().solve();
    const { solved, sawing, notices } = state();
    expect([seed, notices, isSawingBehind(state()), checkPlan(state().job, solved.plan)]).toEqual([
      seed,
      [],
      false,
      [],
    ]);
    expect(work(solved, sawing.progress)).toEqual(work(before, progress));
    if (JSON.stringify(solved.plan.layouts).includes('"new"')) replanned++;
  }
  expect(replanned).toBeGreaterThan(5);
});

test("no opened or kept plan takes the place of one whose cut parts it moves", () => {
  const { state } = begun();
  const { solved } = state();
  const swapped = examined(JOB, finishEdit(JOB, [first("B", "A"), SECOND], null));
  for (const take of [state().replacePlan, state().takeKeptPlan]) {
    take(swapped);
    expect(state().solved).toBe(solved);
    expect(state().notices).toMatchObject([{ detail: saying(expect.stringContaining("already cut on sheet 1")) }]);
  }
});

test("undo stops at a plan that lacks the cuts, and goes on once they are unticked", () => {
  const { state } = planner(JOB, [first("B", "A"), SECOND]);
  const earlier = state().solved;
  state().replacePlan(examined(JOB, finishEdit(JOB, [first(), SECOND], null)));
  state().setSawProgress(ticks(3));
  state().undo();
  expect([state().solved.plan.layouts, state().future]).toEqual([[first(), SECOND], []]);
  state().setSawProgress(ticks(1));
  state().undo();
  expect([state().solved, state().sawing.plan]).toEqual([earlier, earlier.plan]);
});

test("by hand, what is cut is refused with the cause, and what is uncut moves", () => {
  const { store, state } = begun();
  const edit = (change, at) => makeEdit(store, verbatim(""), ({ job, layouts }) => change(job, layouts, at));
  const refusal = { isRefusal: true, text: saying(expect.stringContaining("already cut")) };
  for (const attempt of [
    () => edit(takeOut, { layout: 0, path: [0, 1] }),
    () => edit(removeSheet, 0),
    () => applyReorder(state(), { layout: 0, path: [0] }, 1),
    () =>
      handToolsOf(store)
        .getState()
        .lift({ layout: 0, path: [0, 0] }),
  ]) {
    state().say(verbatim(""));
    attempt();
    expect([state().remark, state().solved.plan.layouts]).toEqual([refusal, [first(), SECOND]]);
  }
  expect(edit(takeOut, { layout: 0, path: [1, 0] })).toBe(true);
  state().undo();
  expect(state().solved.plan.layouts).toEqual([first(), SECOND]);
});

test("the ticks go with their sheet when the sheets are reordered", () => {
  const { state } = begun();
  const [{ id }] = begunSheets(state());
  applyReorder(state(), { layout: 0, path: [] }, 1);
  expect([state().sawing.progress, begunSheets(state())[0].id]).toEqual([ticks(3, 1), id]);
});

test("an edit of a cut part is taken, stops a solve with the cause, and goes into the rest", async () => {
  const { store, state } = begun();
  state().edit({ job: withPart(withPart(JOB, "B", { width: toLength(25) }), "C", { quantity: 2 }) });
  await state().solve();
  expect(state().notices).toMatchObject([{ detail: saying(expect.stringMatching(/Part "B".*must be cut at 25/)) }]);
  expect(state().sawing).toMatchObject({ job: JOB, progress: ticks(3) });
  await planTheRest(store);
  expect(state().job.parts).toMatchObject([
    { id: "A", quantity: 1 },
    { id: "B", quantity: 1, width: toLength(25) },
    { id: "C", quantity: 2 },
  ]);
});

test("the rest of a job whose unit has changed counts the cut parts, and has its loose piece in that unit", async () => {
  const { store, state } = begun();
  state().edit({ job: convertJob(JOB, "cm") });
  await planTheRest(store);
  expect(state().job).toMatchObject({
    parts: [{ id: "A", quantity: 1 }, { id: "C" }],
    sheets: { 0: { width: toLength(7) } },
  });
});

test("the ticks follow their plan into another unit", () => {
  const { state } = begun();
  const tenth = (key, value) => (["x", "y", "width", "height"].includes(key) ? value / 10 : value);
  const [job, layouts] = [convertJob(JOB, "cm"), JSON.parse(JSON.stringify([first(), SECOND]), tenth)];
  state().edit({ job });
  state().replacePlan(examined(job, finishEdit(job, layouts, null)));
  expect([isSawingBehind(state()), state().sawing.job.unit, state().sawing.progress]).toEqual([false, "cm", ticks(3)]);
});

test("the offcut of a finished sheet takes no part that is added later", async () => {
  const job = { ...JOB, parts: JOB.parts.slice(2), rules: { ...JOB.rules, offcuts: { width: 1, height: 1 } } };
  const { state } = planner(job, markOffcuts(job, [SECOND]));
  state().tickAll();
  state().edit({ job: withPart(job, "C", { quantity: 2 }) });
  const both = vertical([0, 0, 100, 50], part("C", [0, 0, 40, 50]), part("C", [40, 0, 40, 50]), waste([80, 0, 20, 50]));
  state().replacePlan(examined(state().job, finishEdit(state().job, [layout(both)], null)));
  await state().solve();
  expect([state().solved.plan.summary.sheets, isSawingBehind(state())]).toEqual([2, false]);
});
