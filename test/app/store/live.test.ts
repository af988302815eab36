import "fake-indexeddb/auto";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { openJobDatabase } from "../../../src/app/storage/database.ts";
import { createPlannerStore } from "../../../src/app/store/create-store.ts";
import { withPart, withSheet } from "../../../src/app/store/editing/job-edits.ts";
import { resumeWork } from "../../../src/app/store/saving/persistence.ts";
import { hasPlanToCut } from "../../../src/app/store/saw/saw-slice.ts";
import { isLive, shownState } from "../../../src/app/store/solving/live-slice.ts";
import { rememberSettings } from "../../../src/app/store/solving/remember-settings.ts";
import { checkPlan } from "../../../src/core/check.ts";
import { partsIn, pathOfPiece } from "../../../src/core/cut-tree/tree.ts";
import { finishEdit } from "../../../src/core/edit/finish.ts";
import { toLength } from "../../../src/core/length.ts";
import { measure } from "../../../src/core/measures.ts";
import { jobFromJson } from "../../../src/formats/job-file.ts";
import { liveSolver } from "../../../src/workers/live.ts";
import { JOB, planWith } from "./fixtures.ts";
import { storedRecords } from "./tabs.ts";

const ORDER = jobFromJson({
  ...{ format: "sheetwise-job", version: 1, goal: "least-stock", rules: { kerf: 1 } },
  sheets: [{ id: "S", width: 100, height: 60, quantity: null }],
  parts: [
    { id: "A", width: 45, height: 28, quantity: 4 },
    { id: "B", width: 30, height: 20, quantity: 3 },
  ],
});

const knot = (x: number, y = 4) => ({ x: toLength(x), y: toLength(y), width: 1e6, height: 1e6, late: false });
const turn = () => new Promise<void>((resume) => setImmediate(resume));

/** A store with the real searches behind Live, and the job solved. */
async function liveStore(job = ORDER, choice: boolean | null = true) {
  const real = liveSolver(turn);
  const calls = new Set<Promise<unknown>>();
  const watched = (call) => (calls.add(call), call.finally(() => calls.delete(call)));
  const live = {
    replan: vi.fn((request) => watched(real.replan(request))),
    reaches: vi.fn((...values) => watched(real.reaches(...values))),
  };
  async function solve(request) {
    const plan = await liveSolver(turn).replan({ ...request, from: [] });
    return { plan, measures: measure(request.job, plan.layouts), isAnswer: true, failure: null };
  }
  const store = createPlannerStore({ threads: 1, solve, live });
  const state = store.getState;
  async function settle() {
    for (await turn(); calls.size > 0; await turn()) await Promise.allSettled(calls);
  }
  state().changeSettings({ work: 300 });
  if (choice !== null) state().setLive(choice);
  state().openJob(job);
  await state().solve();
  await settle();
  const resize = (part: number, width: number) =>
    state().edit({ job: withPart(state().job, part, { width: toLength(width) }) });
  return { store, state, live, settle, resize, shown: () => shownState(state()) };
}

function expectSound(state): void {
  expect(hasPlanToCut(state)).toBe(true);
  expect(checkPlan(state.job, state.solved.plan)).toEqual([]);
}

describe("an edit", () => {
  test("and its plan are one undo step, with no run and no notice, and undo and redo start no search", async () => {
    const { store, state, live, settle, resize } = await liveStore();
    const before = state();
    const stirs = [];
    store.subscribe(({ run, notices }) => stirs.push(...(run ? [run] : []), ...notices));
    resize(0, 47);
    expect(state().isReplanning).toBe(true);
    await settle();
    const after = state();
    expectSound(after);
    expect([after.isReplanning, after.past.length, stirs]).toEqual([false, before.past.length + 1, []]);

    live.replan.mockClear();
    state().undo();
    await settle();
    expect([state().job, state().solved]).toEqual([before.job, before.solved]);
    state().redo();
    await settle();
    expect(state().solved).toBe(after.solved);
    expect(live.replan).not.toHaveBeenCalled();
  });

  test("loses to a later one, and to undo", async () => {
    const { state, settle, resize } = await liveStore();
    resize(0, 47);
    await turn();
    resize(0, 70);
    await settle();
    expectSound(state());
    const { solved } = state();
    resize(0, 90);
    await turn();
    state().undo();
    await settle();
    expect([state().solved, state().isReplanning]).toEqual([solved, false]);
  });

  test("keeps a plan that is still valid, unless there is a gain", async () => {
    const { state, settle } = await liveStore();
    const { layouts } = state().solved.plan;
    const priced = withPart(state().job, 1, { rotate: true });
    state().edit({ job: priced });
    await settle();
    expect(state().solved.plan.layouts).toEqual(layouts);

    state().openJob(JOB, { job: JOB, plan: planWith(2), faults: [] });
    state().edit({ job: withPart(JOB, 0, { rotate: true }) });
    await settle();
    expect(state().solved.plan).toMatchObject({ status: "optimal", summary: { value: 300, bound: 300 } });
  });

  test("keeps pins", async () => {
    const { state, settle, resize } = await liveStore();
    const layout = state().solved.plan.layouts.findIndex(({ root }) => partsIn(root).some(({ part }) => part === "A"));
    const { root } = state().solved.plan.layouts[layout];
    const pinned = partsIn(root).findLast(({ part }) => part === "A");
    state().showPiece(layout, pathOfPiece(root, pinned));
    await state().togglePin();
    resize(1, 62);
    await settle();
    expect(state().job.pins).toHaveLength(1);
    expectSound(state());
  });

  test.each([
    [
      "made by hand",
      (state) => state.replacePlan({ ...state.solved, plan: finishEdit(ORDER, state.solved.plan.layouts, null) }),
    ],
    ["being cut", (state) => state.setSawProgress([{ layout: 0, copy: 0, done: 1, spoiled: [] }])],
    ["on show at the saw", (state) => state.showSaw(true)],
    ["of another method", (state) => state.changeSettings({ method: "ihts-p" })],
    ["with Live off", (state) => state.setLive(false)],
  ])("or a drag never replaces a plan %s", async (_, prepare) => {
    const { state, live, settle, resize } = await liveStore();
    prepare(state());
    const { plan } = state().solved;
    state().previewSheet({ defects: [knot(5)] });
    state().previewSheet(null);
    resize(0, 47);
    await settle();
    expect([state().solved.plan, state().isReplanning]).toEqual([plan, false]);
    expect(live.replan).not.toHaveBeenCalled();
  });

  test("is left out of date, quietly, if the worker fails", async () => {
    const { state, live, settle, resize } = await liveStore();
    live.replan.mockRejectedValueOnce(new Error("gone"));
    resize(0, 47);
    await settle();
    expect([hasPlanToCut(state()), state().isReplanning, state().notices]).toEqual([false, false, []]);
  });
});

describe("a drag", () => {
  const FLAWED = withSheet(JOB, 0, { defects: [knot(0)] });

  test("shows valid plans, saves none of them, and Escape restores all", async () => {
    const { store, state, settle, shown } = await liveStore(FLAWED);
    const { solved } = state();
    const autosave = await resumeWork(store, openJobDatabase, { openFirst: async () => true });
    state().openJob(FLAWED, solved);
    await autosave.storage.settled();
    const [before, stored] = [state(), await storedRecords()];
    for (const x of [5, 10, 15]) state().previewSheet({ defects: [knot(x)] });
    await settle();
    expect(shown().job.sheets[0].defects).toEqual([knot(15)]);
    expectSound(shown());
    autosave.saveNow();
    await autosave.storage.settled();
    expect(await storedRecords()).toEqual(stored);

    state().previewSheet({ defects: [knot(25)] });
    state().previewSheet(null);
    await settle();
    expect(shown()).toEqual(before);
  });

  test("is one undo step, which ends on the plan that it showed", async () => {
    const { state, settle, shown } = await liveStore(FLAWED);
    const before = state();
    const sizes = [35, 45].map((width) => ({ width: toLength(width), height: toLength(10) }));
    for (const size of sizes) state().previewSheet(size);
    await settle();
    const { plan } = shown().solved;
    expect(plan).toMatchObject({ status: "optimal", summary: { value: 400 } });
    state().sizeSheet(sizes[1]);
    state().previewSheet(null);
    expect(shown().solved.plan).toBe(plan);
    await settle();
    expect([state().solved.plan, state().preview]).toEqual([plan, null]);
    expectSound(state());
    state().undo();
    expect([state().job, state().solved]).toEqual([before.job, before.solved]);
  });

  test("that splits a sheet off a stack stays on it, and still offers to mark every copy", async () => {
    const { state, settle, shown } = await liveStore();
    state().previewSheet({ defects: [knot(5)] });
    await settle();
    expectSound(shown());
    state().setDefects([knot(5)]);
    state().selectDefect(0);
    state().previewSheet(null);
    await settle();
    expect(state().job.sheets[state().activeSheet].defects).toHaveLength(1);
    state().markEveryCopy();
    await settle();
    expect(state().job.sheets).toHaveLength(1);
    expectSound(state());
  });
});

describe("the switch", () => {
  test("follows how soon a solve reaches the job's plan, until the user chooses", async () => {
    const { state, live, settle } = await liveStore(ORDER, null);
    expect(isLive(state())).toBe(true);
    live.reaches.mockResolvedValueOnce(false);
    state().openJob(JOB, { job: JOB, plan: planWith(3), faults: [] });
    await settle();
    expect(isLive(state())).toBe(false);
    state().edit({ job: withPart(JOB, 0, { width: toLength(7) }) });
    await settle();
    expect(hasPlanToCut(state())).toBe(false);
    state().setLive(true);
    await settle();
    expectSound(state());
  });

  test("keeps its verdicts for the next visit, and times no opened job once the user has chosen", async () => {
    const items = new Map<string, string>();
    vi.stubGlobal("localStorage", { getItem: (key) => items.get(key) ?? null, setItem: items.set.bind(items) });
    onTestFinished(() => void vi.unstubAllGlobals());
    const first = await liveStore(ORDER, null);
    rememberSettings(first.store);
    await first.state().timeSolve();

    const next = createPlannerStore(first.store.solver);
    rememberSettings(next);
    expect(next.getState().quickJobs).toEqual({ [first.state().jobId]: true });

    first.state().setLive(true);
    await first.settle();
    first.live.reaches.mockClear();
    first.state().openJob(JOB, { job: JOB, plan: planWith(3), faults: [] });
    expect(first.live.reaches).not.toHaveBeenCalled();
  });

  test("is off in a lesson", async () => {
    const { store } = await liveStore();
    const lesson = createPlannerStore(store.solver, store);
    lesson.getState().setLive(true);
    expect(isLive(lesson.getState())).toBe(false);
  });
});
