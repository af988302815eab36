import { expect, test, vi } from "vitest";
import { removeSelection } from "../../../src/app/store/hand/hand-commands.ts";
import { finishEdit } from "../../../src/core/edit/finish.ts";
import { toLength } from "../../../src/core/length.ts";
import { english } from "../../../src/core/message.ts";
import { layoutsOfPins } from "../../../src/core/pins/match.ts";
import { run } from "../../solvers/run.ts";
import { JOB, planWith, puppetStore, saying } from "./fixtures.ts";

/** `sheets` equal sheets with `parts` squares on each. */
function opened(parts, sheets = 1, quantity = null) {
  const job = { ...JOB, sheets: [{ ...JOB.sheets[0], quantity: sheets }], parts: [{ ...JOB.parts[0], quantity }] };
  const plan = finishEdit(job, [{ ...planWith(parts).layouts[0], count: sheets }], null);
  const puppet = puppetStore();
  const { state, solves } = puppet;
  state().openJob(job, { job, plan, faults: [] });
  const pin = (path, layout = 0) => (state().showPiece(layout, path), state().togglePin());
  async function startFilling(path) {
    state().showPiece(0, path);
    const done = state().fillLeftover();
    await vi.waitFor(() => expect(solves).toHaveLength(1));
    return async (failure = null) => (solves[0].end(await run(solves[0].request.job), failure), done);
  }
  const pinnedAt = () => state().job.pins?.map(({ pieces }) => pieces.map(({ x }) => x / toLength(1)));
  const counts = () => state().solved.plan.layouts.map(({ count }) => count);
  return { ...puppet, job, plan, pin, startFilling, pinnedAt, counts };
}

test("pins in one undo step, and keeps the plan current and the piece selected", async () => {
  const { state, pin, pinnedAt, job, plan } = opened(2);
  await pin([1]);
  expect(pinnedAt()).toEqual([[10]]);
  expect(state()).toMatchObject({
    selected: [1],
    solved: { job: state().job, plan },
    remark: { text: saying("A pinned") },
  });
  state().undo();
  expect(state().job).toBe(job);
});

test("frees one part of a pinned sheet, and leaves the other parts pinned", async () => {
  const { state, pin, pinnedAt } = opened(3);
  await pin([0]);
  await pin([]);
  expect(state().job.pins[0].pieces).toMatchObject([{ kind: "cut" }]);
  await pin([1]);
  expect(pinnedAt()).toEqual([[0, 20]]);
  state().unpinAll();
  expect(state().job).not.toHaveProperty("pins");
  expect(state().solved.job).toBe(state().job);
});

test("splits off one of several equal sheets, and the pin stays on it when either is edited", async () => {
  const { store, state, pin, counts } = opened(3, 4);
  await pin([0]);
  expect(counts()).toEqual([1, 3]);
  for (const layout of [0, 1]) {
    state().showPiece(layout, [2 - layout]);
    removeSelection(store);
    expect(layoutsOfPins(state().job, state().solved.plan.layouts)).toEqual([0]);
  }
  expect(counts()).toEqual([1, 1, 2]);
});

test("names a pin that an edit has spoilt, and solves once that is dropped", async () => {
  const { state, solves, pin, pinnedAt } = opened(3);
  await pin([0]);
  await pin([2]);
  state().sizeSheet({ width: toLength(25), height: toLength(10) });
  await state().solve();
  expect(english(state().notices[0].detail)).toMatch(/^Part "A" at 20, 0 is pinned on sheet "S", but reaches past/);
  state().unpinMisfits();
  expect(pinnedAt()).toEqual([[0]]);
  void state().solve();
  expect(solves[0].request.job.pins).toHaveLength(1);
});

test("fills a leftover on one copy of its sheet, with no more parts than are left", async () => {
  const { state, startFilling, counts, plan } = opened(1, 2, 3);
  const finish = await startFilling([1]);
  await finish();
  expect(counts()).toEqual([1, 1]);
  expect(state()).toMatchObject({ stopFilling: null, solved: { faults: [], plan: { summary: { value: 300 } } } });
  state().undo();
  expect(state().solved.plan).toBe(plan);
});

test("a filling whose worker dies keeps what it found, and says so", async () => {
  const { state, startFilling } = opened(1, 2, 3);
  const finish = await startFilling([1]);
  await finish("gone");
  expect(state()).toMatchObject({
    solved: { plan: { summary: { value: 300 } } },
    notices: [{ detail: saying("gone") }],
  });
});

test("calls a filling off when the job changes", async () => {
  const { state, solves, startFilling, plan } = opened(1);
  const finish = await startFilling([1]);
  state().sizeSheet({ width: toLength(25), height: toLength(10) });
  expect(solves[0].signal.aborted).toBe(true);
  await finish();
  expect(state().solved.plan).toBe(plan);
});

test("says why a leftover cannot be filled", async () => {
  const { state, solves, pin } = opened(2, 1, 2);
  state().showPiece(0, [2]);
  await state().fillLeftover();
  expect(state().remark).toMatchObject({
    isRefusal: true,
    text: saying(expect.stringContaining("Every part has its place")),
  });
  await pin([2]);
  await state().fillLeftover();
  expect(english(state().remark.text)).toContain("This leftover is pinned");
  expect(solves).toEqual([]);
});
