import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { checkLayouts } from "../../../../src/core/check.ts";
import { run } from "../../run.ts";
import { jobOf, PAPER_SHEETS, sketches } from "./brute-force-jobs.ts";
import { bruteForce } from "./brute-force.ts";

const DIGITS = 7;
const SLACK = 10 ** -DIGITS;
const TIMEOUT_MS = 120_000;

/** Steps of 0.1, 1/64, 3.2 and 25.4 units, and one with all six decimals. */
const fractionalSteps = fc.constantFrom(100_000, 15_625, 3_200_000, 25_400_000, 1_234_567);

describe("exact, against the brute force", { timeout: TIMEOUT_MS }, () => {
  it("proves the same optimum under every rule", async () => {
    const property = fc.asyncProperty(sketches, fc.constantFrom(1, 2, 4), async (sketch, threads) => {
      const job = jobOf(sketch);
      const { value, root } = bruteForce(job);
      expect(checkLayouts(job, [{ sheet: "sheet", count: 1, root }])).toEqual([]);
      const plan = await run(job, { method: "exact", threads });
      expect(plan.summary.value).toBeCloseTo(value, DIGITS);
      expect(plan.summary.bound).toBeCloseTo(value, DIGITS);
      expect(plan.status).toBe("optimal");
    });
    await fc.assert(property, { seed: 1, numRuns: 250 });
  });

  it("cuts off a defect that is thinner than the blade, though no part lies before it", async () => {
    const parts = [
      { width: 1, height: 2 },
      { width: 1, height: 3 },
    ];
    const defects = [{ x: 0, y: 1, width: 2, height: 1 }];
    const job = jobOf({ width: 6, height: 4, kerf: 3, parts, defects, cutThroughDefects: true });
    expect(bruteForce(job).value).toBe(5);
    expect(await run(job, { method: "exact" })).toMatchObject({ status: "optimal", summary: { value: 5, bound: 5 } });
  });

  it("proves the optimum with fractional lengths", async () => {
    const property = fc.asyncProperty(sketches, fractionalSteps, async (sketch, step) => {
      const job = jobOf(sketch, step);
      const plan = await run(job, { method: "exact" });
      expect(plan.summary.value).toBeCloseTo(bruteForce(job, step).value, DIGITS);
      expect(plan.status).toBe("optimal");
    });
    await fc.assert(property, { seed: 2, numRuns: 100 });
  });

  it("keeps its bound at or above the optimum when it is stopped early", async () => {
    let stoppedWithBound = 0;
    const property = fc.asyncProperty(sketches, async (sketch) => {
      const job = jobOf(sketch);
      const { value } = bruteForce(job);
      for (const work of [1, 3, 10, 30]) {
        const { status, summary } = await run(job, { method: "exact", work });
        expect(summary.value).toBeLessThanOrEqual(value + SLACK);
        expect(summary.bound ?? Infinity).toBeGreaterThanOrEqual(value - SLACK);
        if (status === "optimal") expect(summary.value).toBeCloseTo(value, DIGITS);
        else if (summary.bound !== null) stoppedWithBound++;
      }
    });
    await fc.assert(property, { seed: 3, numRuns: 80 });
    expect(stoppedWithBound).toBeGreaterThan(0);
  });
});

describe("exact, on the papers' sheets", { timeout: TIMEOUT_MS }, () => {
  it.each(PAPER_SHEETS)("proves $optimum on $name", async ({ job, optimum }) => {
    const plan = await run(job, { method: "exact" });
    expect(plan).toMatchObject({ status: "optimal", summary: { value: optimum, bound: optimum } });
  });
});
