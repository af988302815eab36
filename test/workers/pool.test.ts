import { describe, expect, test } from "vitest";
import { checkPlan } from "../../src/core/check.ts";
import { english, verbatim } from "../../src/core/message.ts";
import { solveInPool } from "../../src/workers/pool.ts";
import { jobOf } from "../core/build.ts";
import { hardSheet } from "../solvers/jobs.ts";
import { IN_PROCESS, run } from "../solvers/run.ts";

const job = hardSheet();
/** Three rounds on each of two lanes. */
const work = 22_000;
const request = { job, method: "exact", limit: { seconds: 100 }, threads: 2, seed: 1 };

describe("a solve", () => {
  test.each([1, 2])("repeats exactly under a work limit on %i threads", async (threads) => {
    const limit = { work: (work * threads) / 2, threads };
    const [first, second] = [await run(job, limit), await run(job, limit)];
    expect(first.layouts).toHaveLength(1);
    expect(second.layouts).toEqual(first.layouts);
    expect(second.summary.bound).toBe(first.summary.bound);
  });

  test("reports checked plans that only get better, and keeps the last when stopped", async () => {
    const stop = new AbortController();
    const seen = [];
    const onProgress = ({ plan }) => {
      seen.push(plan);
      if (seen.length === 4) stop.abort();
    };
    const { plan } = await solveInPool(IN_PROCESS, request, { onProgress, signal: stop.signal });
    expect(seen).toHaveLength(4);
    expect(seen.flatMap((each) => checkPlan(job, each))).toEqual([]);
    const values = seen.map(({ summary }) => summary.value);
    expect(values).toEqual(values.toSorted((a, b) => a - b));
    expect(plan.layouts).toBe(seen[3].layouts);
    expect(plan.status).toBe("feasible");
  });

  test("ends at its time limit with a plan and a bound", async () => {
    const { plan } = await solveInPool(IN_PROCESS, { ...request, limit: { seconds: 0.3 } }, {});
    expect(plan.status).toBe("feasible");
    expect(plan.summary.bound).toBeGreaterThan(plan.summary.value);
  });

  test("never gives a worse plan or bound than the one it starts from", async () => {
    const start = await run(job, { work });
    const again = await run(job, { work: 1, start, seed: 2 });
    expect(again.summary.value).toBeGreaterThanOrEqual(start.summary.value);
    expect(again.summary.bound).toBeLessThanOrEqual(start.summary.bound);
  });

  test("drops an earlier bound once a plan beats it", async () => {
    const poor = await run(job, { work: 1 });
    const start = { ...poor, summary: { ...poor.summary, bound: poor.summary.value + 1 } };
    const { summary } = await run(job, { work: 40_000, start });
    expect(summary.value).toBeGreaterThan(start.summary.bound);
    expect(summary.bound).toBeGreaterThan(summary.value);
  });

  test("keeps the best plan and says so when its workers die", async () => {
    const dying = {
      ...IN_PROCESS,
      open(lane, onMessage) {
        const link = IN_PROCESS.open(lane, (message) => {
          onMessage(message);
          if (!message.report?.candidate) return;
          link.close();
          onMessage({ type: "failure", message: verbatim("out of memory") });
        });
        return link;
      },
    };
    const { plan, failure } = await solveInPool(dying, { ...request, threads: 1 }, {});
    expect(english(failure)).toBe("out of memory");
    expect(plan.summary.value).toBeGreaterThan(0);
  });

  const underWork = { ...request, limit: { work } };

  test("goes on without a lane that dies between two rounds", async () => {
    const dying = {
      ...IN_PROCESS,
      open(lane, onMessage) {
        const link = IN_PROCESS.open(lane, (message) => {
          onMessage(message);
          if (lane > 0) return;
          link.close();
          onMessage({ type: "failure", message: verbatim("gone") });
        });
        return link;
      },
    };
    const { plan, failure } = await solveInPool(dying, underWork, {});
    expect(english(failure)).toBe("gone");
    expect(plan.summary.value).toBeGreaterThan(0);
  });

  test.each([underWork, { ...request, limit: { seconds: 0.3 } }])("goes on if a thread cannot start", async (asked) => {
    const open = (lane, onMessage) => {
      if (lane > 0) throw new RangeError("Array buffer allocation failed");
      return IN_PROCESS.open(lane, onMessage);
    };
    const { plan, failure } = await solveInPool({ ...IN_PROCESS, open }, asked, {});
    expect(english(failure)).toBe("There was not enough memory.");
    expect(plan.summary.value).toBeGreaterThan(0);
  });

  test.each([
    [{ rules: { stages: 2 } }, '"stages"'],
    [{ rules: { minWaste: 5 } }, '"minWaste"'],
    [{ rules: { maxStrip: 50 } }, '"maxStrip"'],
    [{ parts: [{ id: "A", width: 10, height: 10, quantity: 3 }] }, 'part "A" has a quantity'],
    [{ sheets: [{ id: "S", width: 10, height: 10, quantity: 2 }] }, "exactly one sheet"],
    [{ sheets: [] }, "no sheets"],
  ])("is refused by naming the cause: %j", async (fields, cause) => {
    const refused = jobOf({ parts: [{ id: "A", width: 10, height: 10, quantity: null }], ...fields });
    await expect(run(refused, { method: "exact" })).rejects.toThrow(cause);
  });

  test.each([
    [{ work: 1 }, false, "limit", "reached its limit"],
    [{ seconds: 100 }, true, "stopped", "was stopped"],
  ])("that is cut short under %j says so, and not that there is no place", async (limit, isStopped, how, words) => {
    const parts = Array.from({ length: 300 }, (_, n) => ({
      id: `P${n}`,
      width: 10 + n,
      height: 7,
      stack: `s${n % 9}`,
      sequence: n,
    }));
    const order = jobOf({ goal: "least-stock", sheets: [{ id: "S", width: 500, height: 50, quantity: null }], parts });
    const signal = isStopped ? AbortSignal.abort() : undefined;
    const asked = { ...request, job: order, method: "auto", threads: 1, limit };
    const { plan, ending, isAnswer } = await solveInPool(IN_PROCESS, asked, { signal });
    expect([ending, isAnswer]).toEqual([how, plan.layouts.length > 0]);
    expect(english(plan.unplaced[0].reason)).toContain(words);
  });

  test("names the methods when asked for one that does not exist", async () => {
    await expect(run(job, { method: "best" })).rejects.toThrow(/no method "best".*auto, exact/);
  });
});
