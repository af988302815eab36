import { expect, test } from "vitest";
import { resultsOf } from "../../../src/app/store/trials/results.ts";
import { createTrialStore } from "../../../src/app/store/trials/trial-store.ts";
import { outcomeOf, resultList } from "../../../src/app/ui/trials/result-list.ts";
import { checkPlan } from "../../../src/core/check.ts";
import { measure } from "../../../src/core/measures.ts";
import { solveInPool } from "../../../src/workers/pool.ts";
import { jobOf } from "../../core/build.ts";
import { IN_PROCESS } from "../../solvers/run.ts";

const ONE_SHEET = jobOf({ parts: [{ id: "A", width: 30, height: 20, quantity: null }] });
const ORDER = jobOf({ goal: "least-stock", sheets: [{ id: "S", width: 100, height: 50, quantity: null, cost: 1 }] });
const METHODS = ["auto", "exact", "qhdp"];

const really = (request, watcher) =>
  solveInPool(IN_PROCESS, { ...request, options: undefined, limit: { work: 1000 } }, watcher);

/** An outcome for ORDER at this cost, which has two parts to place. */
function outcome(cost, parts = 2) {
  const plan = {
    ...{ method: "auto", status: parts < 2 ? "partial" : "feasible", layouts: parts > 0 ? [{}] : [] },
    unplaced: parts < 2 ? [{ part: "A", quantity: 2 - parts, reason: "" }] : [],
    summary: { value: parts, cost, sheets: cost, waste: 0, bound: null, seconds: cost },
  };
  return { plan, measures: { ...measure(ORDER, []), value: parts, parts, cost }, work: 10 * cost, failure: null };
}

async function compared(job, solve, settings = {}) {
  const store = createTrialStore({ solve: (request, watcher) => solve(request, watcher, store) }, METHODS);
  store.getState().changeSettings(settings);
  await store.getState().compare(job, { seed: 1, options: { qhdp: { mark: "its own" } } });
  const { comparison, isRunning } = store.getState();
  expect(isRunning).toBe(false);
  return { trials: comparison!.trials, results: resultsOf(job, comparison!.trials) };
}

test("runs the chosen methods one at a time on one thread, a seed at a time", async () => {
  const log: string[] = [];
  async function solve(request, watcher) {
    log.push(`${request.method} ${request.seed} ${request.threads} ${request.limit.seconds}`);
    expect(request.options).toEqual(request.method === "qhdp" ? { mark: "its own" } : undefined);
    return really(request, watcher).finally(() => log.push("end"));
  }
  const { results } = await compared(ONE_SHEET, solve, { methods: ["qhdp", "exact"], seeds: 2, seconds: 3 });
  expect(log.join()).toBe("exact 1 1 3,end,qhdp 1 1 3,end,exact 2 1 3,end,qhdp 2 1 3,end");
  expect(results.map(outcomeOf)).toEqual(["Proven optimal", "Valid plan"]);
  for (const { best, ...figures } of results) {
    expect(figures).toMatchObject({ figure: 3600, mean: 3600, deviation: 0 });
    expect(checkPlan(ONE_SHEET, best!.found.plan)).toEqual([]);
    expect(best!.points.at(-1)!.figure).toBe(3600);
  }
});

test("passes over the methods that do not take the job", async () => {
  expect((await compared(ORDER, really)).trials.map(({ method }) => method)).toEqual(["auto"]);
});

test("gives the best, the mean and the sample's deviation, without a run that lacks parts", async () => {
  const outcomes = [outcome(6), outcome(2), outcome(1, 1), outcome(7)];
  const { results } = await compared(ORDER, async ({ seed }) => outcomes[seed - 1], { seeds: 4 });
  const { headers, rows } = resultList(ORDER, 5, results);
  const [row] = rows;
  expect(Object.fromEntries(headers.map((header, at) => [header, row[at]]))).toEqual({
    Method: "auto",
    Outcome: "Valid plan. 1 of 4 runs fell short, and are not in the mean",
    Runs: 4,
    "Best cost": 2,
    "Mean cost": 5,
    Deviation: 2.645751,
    Sheets: 2,
    "Best seed": 2,
    "Found after (s)": 2,
    "Mean time (s)": 4,
    "Mean work": 40,
    "Time limit (s)": 5,
  });
});

test.each([
  [1, "Stopped. Valid plan", 1],
  [3, "Valid plan", 2],
])("stopped in run %i, it starts no more, and a run cut short counts only alone", async (last, words, runs) => {
  async function solve({ seed }, { signal }, store) {
    if (seed === last) store.getState().stop();
    expect(signal.aborted).toBe(seed === last);
    return outcome(seed);
  }
  const { trials, results } = await compared(ORDER, solve, { seeds: 9 });
  expect([trials.length, outcomeOf(results[0]), results[0].runs.length]).toEqual([last, words, runs]);
});

test("a method that fails says why, and the others still run", async () => {
  const solve = (request, watcher) =>
    request.method === "exact" ? Promise.reject(new Error("It is too large.")) : really(request, watcher);
  const { results } = await compared(ONE_SHEET, solve);
  expect(results.map(outcomeOf)).toEqual(["Proven optimal", "Failed: It is too large.", "Valid plan"]);
});

test("neither a plan that lacks parts nor the lack of a plan rivals a whole one", async () => {
  const trials = [];
  for (const [method, each] of Object.entries({ whole: outcome(5), part: outcome(1, 1), none: outcome(0, 0) })) {
    trials.push({ ...(await compared(ORDER, async () => each)).trials[0], method });
  }
  expect(resultsOf(ORDER, trials).map((result) => [outcomeOf(result), result.figure, result.isRival])).toEqual([
    ["Valid plan", 5, true],
    ["Lacks 1 part", 1, false],
    ["No plan found", null, false],
  ]);
});
