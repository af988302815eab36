import { expect, onTestFinished, test, vi } from "vitest";
import { searchAutomatically } from "../../src/solvers/auto/search.ts";
import { compileFitting } from "../../src/solvers/engines/beam/fitting.ts";
import { Lane } from "../../src/solvers/runtime/lane.ts";
import { tidy, tidyInSteps } from "../../src/solvers/auto/tidy/index.ts";
import { solveInPool } from "../../src/workers/pool.ts";
import { jobOf } from "../core/build.ts";
import { cabinetOrder } from "./jobs.ts";
import { IN_PROCESS } from "./run.ts";

test("the first plan of a large order is whole, and is then tidied with pauses", () => {
  const job = cabinetOrder(2000, { minWaste: 20 });
  const setup = { job, method: "auto", limit: { work: 1e6 }, seed: 1, lane: 0, lanes: 1 };
  const lane = new Lane(setup, searchAutomatically, () => 0);
  let first = lane.advance().candidate;
  while (!first) first = lane.advance().candidate;
  expect(first.measures.parts).toBe(job.parts.reduce((sum, { quantity }) => sum + quantity, 0));

  const steps = tidyInSteps(job, first.layouts);
  let step = steps.next();
  expect(step.done).toBe(false);
  while (!step.done) step = steps.next();
  expect(step.value).toEqual(tidy({ ...job }, first.layouts));
});

test.each([
  [1, 1600],
  [200_000, 9600],
])("with %i pieces, a solve of 1 s waits %i ms for its first plan", async (quantity, longest) => {
  const job = jobOf({
    sheets: [{ id: "S", width: 600, height: 600 }],
    parts: [{ id: "P", width: 1, height: 1, quantity }],
  });
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const silent = { ...IN_PROCESS, open: () => ({ send() {}, close() {} }) };
  const ended = vi.fn();
  void solveInPool(silent, { job, method: "auto", limit: { seconds: 1 }, threads: 1, seed: 1 }, {}).then(ended);
  await vi.advanceTimersByTimeAsync(longest - 2);
  expect(ended).not.toHaveBeenCalled();
  await vi.advanceTimersByTimeAsync(4);
  expect(ended).toHaveBeenCalledOnce();
});

test("among very many defects, the search starts before every part has been tried on every sheet", () => {
  const defects = Array.from({ length: 1000 }, (_, n) => ({ x: (n % 40) * 50, y: (n / 40) * 40, width: 2, height: 2 }));
  const sheets = Array.from({ length: 20 }, (_, n) => ({ id: `S${n}`, width: 2000, height: 1000, defects }));
  const parts = Array.from({ length: 500 }, (_, n) => ({ id: `P${n}`, width: 200 + n, height: 200 }));
  // None fits. Those that were tried are left out, and the rest are left to the search.
  const { pieces } = compileFitting(jobOf({ goal: "least-stock", sheets, parts }));
  expect(pieces).toBeGreaterThan(0);
  expect(pieces).toBeLessThan(parts.length);
});
