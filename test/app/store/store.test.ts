import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { readQuantity } from "../../../src/app/store/editing/entry.ts";
import { enter, enterNewPart, partField } from "../../../src/app/store/editing/fields.ts";
import { removeParts } from "../../../src/app/store/editing/many-parts.ts";
import { readValue } from "../../../src/app/store/editing/money.ts";
import { ruleField } from "../../../src/app/store/editing/rule-fields.ts";
import { isStale } from "../../../src/app/store/selectors.ts";
import { english } from "../../../src/core/message.ts";
import { JOB, planWith, puppetStore, saying } from "./fixtures.ts";

beforeEach(() => void vi.useFakeTimers({ shouldAdvanceTime: true }));
afterEach(() => void vi.useRealTimers());

function opened(plan?) {
  const puppet = puppetStore();
  puppet.state().openJob(JOB, plan && { job: JOB, plan, faults: [] });
  puppet.store.commit("load", {});
  const setKerf = (text: string) =>
    enter(puppet.state(), ruleField(puppet.state().job, "kerf", puppet.state().job.rules.kerf), text);
  return { ...puppet, setKerf };
}

test("the first plan shows at once, a burst is thinned to its last, and none makes an undo step", () => {
  const { state, solves, undoSteps } = opened();
  void state().solve();
  solves[0].report(planWith(1));
  vi.advanceTimersByTime(1);
  for (const parts of [2, 3]) solves[0].report(planWith(parts));
  vi.advanceTimersByTime(950);
  expect(state().solved.plan.summary.value).toBe(100);
  vi.advanceTimersByTime(50);
  expect(state().solved.plan.summary.value).toBe(300);
  expect(undoSteps()).toBe(0);
});

test("an edit ends the solve, keeps its best plan as out of date, and ignores what comes later", async () => {
  const { state, solves, setKerf } = opened();
  const solving = state().solve();
  for (const parts of [1, 2]) solves[0].report(planWith(parts));
  setKerf("1");
  expect([solves[0].signal.aborted, state().run, isStale(state())]).toEqual([true, null, true]);
  solves[0].end(planWith(3));
  await solving;
  state().undo();
  expect([state().solved.plan.summary.value, isStale(state())]).toEqual([200, false]);
});

test("a rename neither ends the solve nor dates its plan", async () => {
  const { state, solves } = opened();
  const solving = state().solve();
  enter(state(), partField(state().job, 0, "name"), "Lid");
  solves[0].end(planWith(3));
  await solving;
  expect([state().solved.job.parts[0].name, isStale(state())]).toEqual(["Lid", false]);
});

test("typing the old value back makes the plan current again", () => {
  const { state, setKerf } = opened(planWith(2));
  setKerf("1");
  setKerf("0");
  expect(isStale(state())).toBe(false);
});

test("an entry that changes nothing makes no undo step", () => {
  const { setKerf, undoSteps } = opened();
  setKerf("0.0");
  expect(undoSteps()).toBe(0);
});

test("Keep improving starts from the plan", () => {
  const plan = planWith(2);
  const { state, solves } = opened(plan);
  void state().keepImproving();
  expect(solves[0].request.start).toBe(plan);
});

test.each(["ends with a failure", "throws"])("a solver that %s leaves its best plan and a message", async (how) => {
  const { state, solves } = opened();
  const solving = state().solve();
  solves[0].report(planWith(1));
  if (how === "throws") solves[0].reject(new Error("Out of memory"));
  else solves[0].end(planWith(1), "Out of memory");
  await solving;
  expect([state().run, state().solved.plan.summary.value]).toEqual([null, 100]);
  expect(state().notices).toMatchObject([{ detail: saying("Out of memory") }]);
});

test("a new part holds up Solve until its sizes are typed or it is removed", async () => {
  const { state, solves } = opened();
  enterNewPart(state(), "name", "Lid");
  await state().solve();
  expect([solves.length, english(state().notices[0].detail)]).toEqual([0, "Length of Lid: Enter a length"]);
  removeParts(state(), new Set([state().job.parts[1].id]));
  expect([state().drafts, state().notices]).toEqual([{}, []]);
});

test("text that would put the job past a limit stays a draft", () => {
  const { state } = opened();
  enter(state(), partField(JOB, 0, "width"), "0.00001");
  expect(state().job).toBe(JOB);
  expect(Object.values(state().drafts)).toMatchObject([
    { text: "0.00001", reason: saying(expect.stringContaining("limit")) },
  ]);
});

test("the player runs from the finished pattern through the cuts and back, and a new plan resets it", () => {
  const { state } = opened(planWith(3));
  const steps = [1, 1, 1, -1, -1, -1, -1].map((change) => (state().stepBy(change), state().step));
  expect(steps).toEqual([1, 2, null, 2, 1, 0, 0]);
  state().select([2]);
  state().replacePlan({ job: JOB, plan: planWith(1), faults: [] });
  expect([state().step, state().selected]).toEqual([null, null]);
});

test("exploding leaves the player and the tools, and assembling ends both", () => {
  const { state } = opened(planWith(3));
  state().togglePlaying();
  state().setTool("defect");
  state().explode(0.5);
  expect(state()).toMatchObject({ explosion: 0.5, step: null, playing: false, tool: "select" });
  state().stepBy(1);
  state().assemble();
  expect(state()).toMatchObject({ explosion: 0, step: null });
});

test("counts and values are read as typed, and never guessed", () => {
  expect(["", "12"].map(readQuantity)).toMatchObject([{ value: null }, { value: 12 }]);
  expect(["2,5", "2.5", ""].map(readValue)).toMatchObject([{ value: 2.5 }, { value: 2.5 }, { value: null }]);
  expect([...["1.5", "-1"].map(readQuantity), ...["1,250", "-3", "x"].map(readValue)].some(({ ok }) => ok)).toBe(false);
});
