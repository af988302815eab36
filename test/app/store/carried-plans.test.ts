import { expect, test } from "vitest";
import { EXAMPLES } from "../../../src/app/examples/examples.ts";
import { examined } from "../../../src/app/storage/document.ts";
import { newJob, withPart, withRules, withSheet } from "../../../src/app/store/editing/job-edits.ts";
import { isStale, planMeasures } from "../../../src/app/store/selectors.ts";
import { checkPlan } from "../../../src/core/check.ts";
import { partsIn } from "../../../src/core/cut-tree/tree.ts";
import { finishEdit } from "../../../src/core/edit/finish.ts";
import { english } from "../../../src/core/message.ts";
import { PRESETS } from "../../../src/core/presets.ts";
import { run } from "../../solvers/run.ts";
import { JOB, planWith, puppetStore } from "./fixtures.ts";

const ORDER = withSheet(withPart({ ...JOB, goal: "least-stock" }, 0, { quantity: 2 }), 0, { cost: 50, quantity: 5 });
const SECOND_SHEET = { ...ORDER.sheets[0], id: "T", width: 20e6, cost: 60 };

function opened(job, plan?) {
  const { state } = puppetStore();
  state().openJob(job, plan && examined(job, plan));
  /** The plan after an edit, which is current and has passed the checker. */
  function current() {
    expect([isStale(state()), checkPlan(state().job, state().solved.plan)]).toEqual([false, []]);
    return state().solved.plan;
  }
  return { state, current, after: (edited) => (state().edit({ job: edited }), current()) };
}

function provenOrder(job = ORDER) {
  const plan = finishEdit(job, planWith(2).layouts, null);
  return opened(job, { ...plan, method: "auto", status: "optimal", summary: { ...plan.summary, bound: 50 } });
}

test("a price changes the figures, and the proof stays while no other sheet gains by it", () => {
  const { after, state } = provenOrder();
  expect(after(withSheet(ORDER, 0, { cost: 70 }))).toMatchObject({
    ...{ method: "auto", status: "optimal" },
    summary: { cost: 70, bound: 70 },
  });
  expect(planMeasures(state()).cost).toBe(70);

  const two = { ...ORDER, sheets: [...ORDER.sheets, SECOND_SHEET] };
  const choice = provenOrder(two);
  expect(choice.after(withSheet(two, 1, { cost: 10 }))).toMatchObject({ status: "feasible", summary: { bound: null } });
  expect(choice.after(two).status).toBe("optimal");
});

test.each([
  ["a sheet more", { ...ORDER, sheets: [...ORDER.sheets, SECOND_SHEET] }, "feasible"],
  ["a part that may turn", withPart(ORDER, 0, { rotate: true }), "feasible"],
  ["another goal", { ...ORDER, goal: "most-value" }, "feasible"],
  ["offcuts that are kept", withRules(ORDER, { offcuts: { width: 5e6, height: 5e6 } }), "feasible"],
  ["fewer sheets", withSheet(ORDER, 0, { quantity: 1 }), "optimal"],
  ["a part's value", withPart(ORDER, 0, { value: 3 }), "optimal"],
])("after %s the plan stays", (_, job, status) => {
  expect(provenOrder().after(job)).toMatchObject({ status, summary: { sheets: 1, cost: 50 } });
});

test("parts that the order gains are listed as unplaced, with no false reason", () => {
  const plan = provenOrder().after(withPart(ORDER, 0, { quantity: 5 }));
  expect(plan).toMatchObject({ status: "partial", unplaced: [{ part: "A", quantity: 3 }], summary: { bound: null } });
  expect(english(plan.unplaced[0].reason)).toMatch(/no place was sought/);
});

test("a plan that an edit breaks is out of date, until a later one mends it", () => {
  const { state, after } = provenOrder();
  state().edit({ job: withPart(ORDER, 0, { quantity: 1 }) });
  expect(isStale(state())).toBe(true);
  expect(after(withPart(ORDER, 0, { quantity: 3 })).unplaced).toHaveLength(1);
});

test.each(EXAMPLES)(
  "the plan of $job.name stays in every unit, with a pin, and comes back as it was",
  async ({ job }) => {
    const plan = await run(job, { work: 3000 });
    const [{ sheet, root }] = plan.layouts;
    const { state, current } = opened({ ...job, pins: [{ sheet, pieces: partsIn(root).slice(-1), cuts: root }] }, plan);
    const { parts } = planMeasures(state());
    for (const unit of ["in", "cm", "mm", job.unit]) {
      state().changeUnit(unit);
      expect([current().summary.sheets, planMeasures(state()).parts]).toEqual([plan.summary.sheets, parts]);
    }
    expect(current()).toBe(plan);
  },
);

test("a proof outlasts a change of unit only where no length was rounded", () => {
  const { state, current } = provenOrder();
  expect(["cm", "in", "mm"].map((unit) => (state().changeUnit(unit), current().status))).toEqual([
    "optimal",
    "feasible",
    "optimal",
  ]);
});

test("a new job takes the usual sheet and saw of each unit", () => {
  const { state } = opened({ ...newJob("mm"), name: "Mine" });
  for (const unit of ["in", "cm", "in", "mm"] as const) {
    state().changeUnit(unit);
    expect(state().job).toEqual({ ...newJob(unit), name: "Mine" });
  }
  state().applyPreset(PRESETS[2]);
  state().changeUnit("in");
  expect(state().job).toMatchObject({ sheets: [{ width: 96e6, height: 48e6 }], rules: { kerf: 0 } });
});

test.each([
  ["a part", { ...newJob("mm"), parts: ORDER.parts }],
  ["a sheet", withSheet(newJob("mm"), 0, { height: 1250e6 })],
  ["a rule", withRules(newJob("mm"), { minWaste: 20e6 })],
])("a job in which %s was typed keeps its sizes", (_, job) => {
  const { state } = opened(job);
  state().changeUnit("in");
  expect(state().job).toMatchObject({ sheets: [{ width: 96_062_993 }], rules: { kerf: 125_984 } });
  state().changeUnit("mm");
  expect(state().job).toEqual(job);
});
