import { expect, test } from "vitest";
import { examined } from "../../../src/app/storage/document.ts";
import { createPlannerStore } from "../../../src/app/store/create-store.ts";
import { workSoFar } from "../../../src/app/store/saw/plan-the-rest.ts";
import { repairNewsOf } from "../../../src/app/store/saw/repair-slice.ts";
import { isSawingBehind } from "../../../src/app/store/saw/saw-slice.ts";
import { damageText, repairDetail } from "../../../src/app/ui/repair/RepairNote.tsx";
import { finishEdit } from "../../../src/core/edit/finish.ts";
import { toLength } from "../../../src/core/length.ts";
import { withPins } from "../../../src/core/pins/match.ts";
import { remainingJob } from "../../../src/core/saw/remaining-job.ts";
import { sawPlan } from "../../../src/core/saw/saw-plan.ts";
import { partsIn } from "../../../src/core/cut-tree/tree.ts";
import { jobFromJson } from "../../../src/formats/job-file.ts";
import { planFromJson } from "../../../src/formats/plan-file.ts";
import { repairs } from "../../../src/solvers/auto/repair/repair.ts";
import { jobOf, layout, part, vertical, waste } from "../../core/build.ts";
import { shopOrder } from "../../e2e/shop-order.ts";
import { saying } from "./fixtures.ts";

const FIRST_STRIP_CUT = [{ layout: 0, copy: 0, done: 2, spoiled: [] }];
const quantities = (entries) => entries.map(({ id, quantity }) => [id, quantity]);

function opened(change = (job, _plan) => job) {
  const order = shopOrder();
  const plan = planFromJson(order.plan);
  const job = change(jobFromJson(order.job), plan);
  const store = createPlannerStore({
    threads: 1,
    solve: () => new Promise(() => {}),
    async repair(request, onRepair) {
      await Promise.resolve();
      for (const repair of repairs(request, [1])) onRepair(repair);
    },
  });
  const state = store.getState;
  state().openJob(job, examined(job, plan));
  const mark = (x, y) =>
    state().setDefects([{ x: toLength(x), y: toLength(y), width: toLength(9), height: toLength(9), late: false }]);
  return { state, mark, job };
}

function rest(state, broken = []) {
  const { job, plan, progress } = workSoFar(state);
  return remainingJob(sawPlan(job, plan.layouts), progress, broken);
}

test("a defect marks one of equal sheets, or on request all, and either is one undo step", () => {
  const { state, mark, job } = opened();
  mark(100, 100);
  expect(state().solved.plan.layouts.map(({ sheet, count }) => `${count} ${sheet}`)).toEqual([
    "1 oak-2",
    "2 oak",
    "1 white",
  ]);
  expect(damageText(state().solved)).toBe("A defect hits Door");
  state().markEveryCopy();
  expect(state().job.sheets.map(({ defects }) => defects.length)).toEqual([1, 0]);
  expect(damageText(state().solved)).toBe("A defect hits 3 × Door");
  state().undo();
  state().undo();
  expect([state().job, state().solved.faults]).toEqual([job, []]);
});

test("cuts that are ticked off during a repair stay too", async () => {
  const { state, mark } = opened();
  state().setSawProgress([{ ...FIRST_STRIP_CUT[0], done: 1 }]);
  mark(100, 700);
  const repairing = state().repair();
  state().setSawProgress(FIRST_STRIP_CUT);
  await repairing;
  expect([state().solved.faults, isSawingBehind(state())]).toEqual([[], false]);
  expect(state().sawing.progress).toEqual(FIRST_STRIP_CUT);
});

test("a repair that an edit overtakes is dropped", async () => {
  const { state, mark, job } = opened();
  mark(100, 100);
  const repairing = state().repair();
  state().undo();
  await repairing;
  expect([state().job, repairNewsOf(state())]).toEqual([job, null]);
});

test("a defect on a pinned part is refused, with the reason", async () => {
  const { state, mark } = opened((job, { layouts: [, { sheet, root }] }) =>
    withPins(job, [{ sheet, pieces: partsIn(root), cuts: root }]),
  );
  state().showLayout(1);
  mark(100, 100);
  await state().repair();
  expect(repairNewsOf(state())).toMatchObject({ kind: "failed", reason: saying(expect.stringContaining("Unpin")) });
});

test("continuing before a repair keeps the new defect on its loose piece", () => {
  const { state, mark } = opened();
  state().setSawProgress(FIRST_STRIP_CUT);
  mark(100, 700);
  expect(rest(state()).sheets[0]).toMatchObject({ id: "Loose 1", defects: [{ x: toLength(100), y: toLength(200) }] });
  expect(quantities(rest(state()).parts)).toEqual([
    ["Door", 10],
    ["Shelf", 1],
  ]);
});

test("continuing remakes a cut part that a new defect lies on", () => {
  const { state, mark } = opened();
  state().setSawProgress(FIRST_STRIP_CUT);
  mark(100, 100);
  expect(quantities(rest(state()).parts)).toEqual([
    ["Door", 11],
    ["Shelf", 1],
  ]);
});

test("a broken sheet leaves the stock, and its parts are still to cut", () => {
  const { state } = opened((job) => ({ ...job, sheets: job.sheets.map((sheet) => ({ ...sheet, quantity: 4 })) }));
  const { sheets, parts } = rest(state(), [{ layout: 0, copy: 1, piece: null }]);
  expect(quantities([...sheets, ...parts])).toEqual([
    ["oak", 3],
    ["white", 4],
    ["Door", 12],
    ["Shelf", 1],
  ]);
});

test("undoing a repair takes back the repair, and not a plan that was kept since", async () => {
  const { state, mark } = opened();
  mark(100, 100);
  const damaged = state().solved;
  await state().repair();
  state().keepPlan();
  state().takeBack(repairNewsOf(state()).change);
  expect([state().solved, state().keptPlans.length]).toEqual([damaged, 1]);
});

test("a repair is not undone once cuts are made that only it has", async () => {
  const { state, mark } = opened();
  mark(100, 100);
  await state().repair();
  const { solved } = state();
  state().tickAll();
  state().takeBack(repairNewsOf(state()).change);
  state().undo();
  expect(state().solved).toBe(solved);
  expect(state().notices).toMatchObject([{ title: saying("The plan stays as it is") }]);
});

test("a cut part that a defect hits is cut again, with its sheet's ticks kept through undo and redo", async () => {
  const { state, mark } = opened();
  state().setSawProgress(FIRST_STRIP_CUT);
  mark(100, 100);
  await state().repair();
  for (const step of ["undo", "undo", "redo", "redo"]) {
    state()[step]();
    expect([state().sawing.plan, state().sawing.progress]).toEqual([state().solved.plan, FIRST_STRIP_CUT]);
  }
  expect([state().solved.faults, state().solved.plan.unplaced, state().notices]).toEqual([[], [], []]);
});

test("a part that its stack has overtaken is given that cause, and is first in the rest", async () => {
  const { state, mark } = opened();
  const stacked = (id, sequence) => ({ id, width: 40, height: 50, stack: "K", sequence });
  const sheets = [{ id: "S", width: 100, height: 50, quantity: null }];
  const job = jobOf({ goal: "least-stock", sheets, parts: [stacked("A", 1), stacked("B", 2)] });
  const row = vertical([0, 0, 100, 50], part("A", [0, 0, 40, 50]), part("B", [40, 0, 40, 50]), waste([80, 0, 20, 50]));
  state().openJob(job, examined(job, finishEdit(job, [layout(row)], null)));
  state().tickAll();
  mark(10, 10);
  await state().repair();
  const { repair, before } = repairNewsOf(state());
  expect(repairDetail(repair, before)).toMatch(/^A cannot come off in turn: a later part of the stack is cut/);
  expect(repairDetail(repair, before)).not.toContain("No place");
  expect(quantities(rest(state()).parts)).toEqual([["A", 1]]);
  await state().solve();
  expect(state().notices).toMatchObject([{ detail: saying(expect.stringContaining("cannot come off in turn")) }]);
});
