import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { boundOnAim, withPlan } from "../../../src/app/store/solving/progress.ts";
import { jobFromJson } from "../../../src/formats/job-file.ts";
import { planFromJson } from "../../../src/formats/plan-file.ts";
import { stackedOrder } from "../../e2e/stacked-order.ts";
import { puppetStore } from "./fixtures.ts";

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const job = jobFromJson(stackedOrder(4).job);
const planOf = (sheets, summary = {}) => {
  const plan = planFromJson(stackedOrder(sheets).plan);
  return { ...plan, summary: { ...plan.summary, ...summary } };
};

test("the view stays put as better plans arrive, or moves no further than it must", () => {
  const { state, solves } = puppetStore();
  state().openJob(job);
  void state().solve();
  const viewAfter = (sheets) => {
    solves[0].report(planOf(sheets));
    vi.advanceTimersByTime(1050);
    return [state().activeSheet, state().activeLayout];
  };
  expect(viewAfter(4)).toEqual([0, 0]);
  state().showLayout(3);
  expect(viewAfter(4)).toEqual([3, 3]);
  expect(viewAfter(3)).toEqual([2, 2]);
  state().showSheet(4);
  expect(viewAfter(2)).toEqual([4, null]);
});

test("a solve that is only watched ends on the first layout, whichever sheet its first plan began with", () => {
  const { state, solves } = puppetStore();
  state().openJob(job);
  void state().solve();
  for (const plan of [{ ...planOf(4), layouts: planOf(4).layouts.slice(1) }, planOf(3)]) {
    solves[0].report(plan);
    vi.advanceTimersByTime(1050);
  }
  expect([state().activeSheet, state().activeLayout]).toEqual([0, 0]);
});

test("a plan with faults is never a start", () => {
  const { state, solves } = puppetStore();
  state().openJob(job, { job, plan: planOf(4), faults: [{ rule: "stack", message: "Out of order" }] });
  void state().keepImproving();
  expect(solves[0].request.start).toBeUndefined();
});

test("the record of waste begins anew once more parts are placed", () => {
  const plans = [
    { value: 1, waste: 2 },
    { value: 5, waste: 9 },
    { value: 5, waste: 9 },
    { value: 5, waste: 7 },
  ];
  const { points } = plans.reduce((sofar, summary, at) => withPlan(sofar, job, planOf(1, summary), at), null);
  expect(points).toEqual([
    { seconds: 1, figure: 9 },
    { seconds: 3, figure: 7 },
  ]);
});

test("a bound on sheets limits waste only where no offcut is kept", () => {
  const plan = planOf(1, { bound: 100 });
  expect(boundOnAim(job, plan, 70)).toBe(30);
  expect(boundOnAim({ ...job, rules: { ...job.rules, offcuts: "last-strip" } }, plan, 70)).toBeNull();
});
