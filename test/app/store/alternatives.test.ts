import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { offeredPlans } from "../../../src/app/store/solving/alternatives-slice.ts";
import { togglePin } from "../../../src/core/pins/toggle.ts";
import { JOB, planWith, puppetStore } from "./fixtures.ts";

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const [best, simplest] = [planWith(3), planWith(2)];
const FOUND = [
  { aim: "most-value", plan: best },
  { aim: "simplest", plan: simplest },
];

async function solved(isStopped = false, plan = best) {
  const searches = [];
  const puppet = puppetStore((_request, _best, signal) => new Promise((end) => searches.push({ signal, end })));
  puppet.state().openJob(JOB);
  void puppet.state().solve();
  if (isStopped) puppet.state().stop();
  puppet.solves[0].end(plan);
  await vi.runAllTimersAsync();
  const answer = async () => {
    searches[0].end(FOUND);
    await vi.runAllTimersAsync();
  };
  return { ...puppet, searches, answer };
}

test("taking another plan is one undo step, and the offer outlasts it", async () => {
  const { state, answer, undoSteps } = await solved();
  const steps = undoSteps();
  await answer();
  state().takeAlternative(1);
  expect([state().solved.plan, undoSteps(), offeredPlans(state())]).toEqual([simplest, steps + 1, FOUND]);
  state().undo();
  expect([state().solved.plan, offeredPlans(state())]).toEqual([best, FOUND]);
  state().edit({ job: { ...JOB, rules: { ...JOB.rules, kerf: 1 } } });
  expect(offeredPlans(state())).toEqual([]);
});

test("a better plan that turns up is offered, and does not replace the one in view", async () => {
  const first = planWith(1);
  const { state, answer } = await solved(false, first);
  await answer();
  expect([state().solved.plan, offeredPlans(state())]).toEqual([first, [...FOUND, { aim: "first", plan: first }]]);
});

test("a plan that breaks a pin set since is not offered, and one that keeps it still is", async () => {
  const { state, answer } = await solved();
  await answer();
  const pin = (place: number) => {
    const toggled = togglePin(JOB, best.layouts, { layout: 0, path: [place] });
    if (toggled.ok) state().edit({ job: toggled.job });
  };
  pin(2);
  state().takeAlternative(1);
  expect([offeredPlans(state()), state().solved.plan]).toEqual([[], best]);
  pin(0);
  expect(offeredPlans(state())).toEqual(FOUND);
  expect(offeredPlans(state())).toBe(offeredPlans(state()));
});

test("a stopped solve looks for no others", async () => {
  expect((await solved(true)).searches).toEqual([]);
});

test.each(["edit", "solve"])("a new %s ends the search, and its answer is dropped", async (what) => {
  const { state, searches, answer } = await solved();
  if (what === "edit") state().edit({ job: { ...JOB, rules: { ...JOB.rules, kerf: 1 } } });
  else void state().solve();
  await answer();
  expect([searches[0].signal.aborted, state().isSeeking, state().alternatives]).toEqual([true, false, []]);
});
