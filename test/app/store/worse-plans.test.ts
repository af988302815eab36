import "fake-indexeddb/auto";
import { IDBFactory } from "fake-indexeddb";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { examined, MOST_KEPT_PLANS } from "../../../src/app/storage/document.ts";
import { english } from "../../../src/core/message.ts";
import { JOB, planWith, puppetStore, saying } from "./fixtures.ts";
import { openTab } from "./tabs.ts";

beforeEach(() => void vi.stubGlobal("indexedDB", new IDBFactory()));
afterEach(() => void vi.restoreAllMocks());

const GOOD = planWith(2);
const proven = (plan, bound = plan.summary.value) => ({ ...plan, summary: { ...plan.summary, bound } });

/** A tab whose valid plan is being solved anew. */
function solvingOver(plan, tab = puppetStore()) {
  tab.state().openJob(JOB, examined(JOB, plan));
  const steps = tab.undoSteps();
  const done = tab.state().solve();
  return { ...tab, done, solve: tab.solves.at(-1), newSteps: () => tab.undoSteps() - steps };
}

test("a double-click neither stops the solve that it starts, nor starts again the one that it stops", async () => {
  const { state, solves } = puppetStore();
  state().openJob(JOB);
  const pressAt = (ms: number) => (vi.spyOn(performance, "now").mockReturnValue(ms), state().solveOrStop());
  pressAt(0);
  pressAt(150);
  expect(solves[0].signal.aborted).toBe(false);
  pressAt(700);
  expect(solves[0].signal.aborted).toBe(true);
  state().leaveSolve();
  pressAt(850);
  expect(solves).toHaveLength(1);
  pressAt(1300);
  expect(solves).toHaveLength(2);
});

test.each([
  ["is stopped before its first plan", ({ state, solve }) => (state().stop(), solve.endWithNothing())],
  ["is stopped on a worse plan", ({ state, solve }) => (state().stop(), solve.end(planWith(1)))],
  ["runs out of time with none", ({ solve }) => solve.endWithNothing()],
  ["fails", ({ solve }) => (solve.report(planWith(1)), solve.reject(new Error("Out of memory")))],
  ["is left", ({ state, solve }) => (solve.report(planWith(1)), state().leaveSolve(), solve.end(planWith(1)))],
  ["does worse", ({ solve }) => solve.end(planWith(1))],
])("a solve that %s leaves the plan, and the history, as they were", async (_, end) => {
  const tab = solvingOver(GOOD);
  end(tab);
  await tab.done;
  expect([tab.state().run, tab.state().solved.plan, tab.newSteps()]).toEqual([null, GOOD, 0]);
});

test("a solve that has no plan shows none, and blames only the time", async () => {
  const { state, solves } = puppetStore();
  state().openJob(JOB);
  const done = state().solve();
  solves[0].endWithNothing();
  await done;
  expect(state()).toMatchObject({ solved: null, notices: [{ title: saying("No plan was found in time") }] });
});

test("a reload in the middle of a solve finds the better plan", async () => {
  const tab = solvingOver(GOOD, await openTab());
  tab.solve.report(planWith(1));
  await tab.list();
  expect((await openTab()).state().solved.plan).toEqual(GOOD);
});

test("a better plan takes the place in one undo step", async () => {
  const { state, solve, done, newSteps } = solvingOver(planWith(1));
  solve.report(planWith(2));
  await expect.poll(() => state().solved.plan.summary.value).toBe(200);
  solve.end(planWith(3));
  await done;
  expect([state().solved.plan.summary.value, newSteps(), state().notices]).toEqual([300, 1, []]);
  state().undo();
  expect(state().solved.plan.summary.value).toBe(100);
});

test("a worse plan is offered, and taking it keeps the better one", async () => {
  const { state, solve, done } = solvingOver(GOOD);
  solve.end(planWith(1));
  await done;
  expect(english(state().notices[0].detail)).toBe("The new plan reaches 50% of the value.");
  state().notices[0].action.run();
  expect(state()).toMatchObject({ solved: { plan: planWith(1) }, keptPlans: [{ plan: GOOD }] });
  state().notices[0].action.run();
  expect([state().solved.plan, state().notices]).toEqual([GOOD, []]);
});

test("a weaker method that was picked shows its plan, and the better one outlasts a reload", async () => {
  const tab = solvingOver(GOOD, await openTab());
  const weak = { ...planWith(1), method: "qhdp" };
  tab.solve.end(weak);
  await tab.done;
  await tab.list();
  expect((await openTab()).state()).toMatchObject({ solved: { plan: weak }, keptPlans: [{ plan: GOOD }] });
});

test("where the better plan cannot be kept, a weaker method's is only offered", async () => {
  const { state, solves } = puppetStore();
  state().openJob(JOB, examined(JOB, planWith(1)));
  for (let kept = 0; kept < MOST_KEPT_PLANS; kept++) state().keepPlan();
  state().replacePlan(examined(JOB, GOOD));
  const done = state().solve();
  solves[0].end({ ...planWith(1), method: "qhdp" });
  await done;
  expect([state().solved.plan, english(state().notices[0].action.label)]).toEqual([GOOD, "Show the new plan"]);
});

test("the plan that stays gains what the solve has proven, and loses no proof to its equal", async () => {
  const full = planWith(3);
  const { state, solve, solves, done } = solvingOver(full);
  solve.end(proven(planWith(1), 300));
  await done;
  expect(state().solved.plan).toMatchObject({ status: "optimal", layouts: full.layouts, summary: { bound: 300 } });
  const again = state().solve();
  solves[1].end(planWith(3));
  await again;
  expect(state().solved.plan.status).toBe("optimal");
});
