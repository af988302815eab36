import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { jobOf, PAPER_SHEETS, sketches, type Sketch } from "../../engines/exact/brute-force-jobs.ts";
import { bruteForce } from "../../engines/exact/brute-force.ts";
import { run } from "../../run.ts";
import { literalValue } from "./literal.ts";

const SLACK = 1e-7;

const LARGE: Sketch = {
  width: 2800,
  height: 2070,
  kerf: 3,
  parts: [
    { width: 601, height: 397, rotate: true },
    { width: 283, height: 211 },
    { width: 449, height: 173, rotate: true },
  ],
  defects: [
    { x: 700, y: 500, width: 61, height: 43 },
    { x: 1900, y: 1400, width: 35, height: 80 },
    { x: 1300, y: 300, width: 20, height: 20, late: true },
  ],
};

describe.each(["qhdp", "ihdp"] as const)("%s", { timeout: 120_000 }, (method) => {
  it("gives the value of the papers' formulas, which skip no cut", async () => {
    const property = fc.asyncProperty(sketches, async ({ width, height, parts, defects }) => {
      const sketch = {
        width: width + 6,
        height: height + 4,
        parts: parts.map((part) => ({ ...part, width: part.width + 1, rotate: false })),
        defects: defects?.map((defect) => ({ ...defect, late: false })),
      };
      const plan = await run(jobOf(sketch), { method });
      expect(plan.summary.value).toBeCloseTo(literalValue(sketch, method));
    });
    await fc.assert(property, { seed: 4, numRuns: 40 });
  });

  it.each(PAPER_SHEETS)("reaches the published $optimum on $name", async ({ job, optimum }) => {
    expect((await run(job, { method })).summary.value).toBe(optimum);
  });

  it(`never beats the brute force, and meets it on ${method === "ihdp" ? "any" : "a clean"} sheet`, async () => {
    const property = fc.asyncProperty(sketches, async (sketch) => {
      const job = jobOf(sketch);
      const shortfall = bruteForce(job).value - (await run(job, { method })).summary.value;
      expect(shortfall).toBeGreaterThan(-SLACK);
      if (method === "ihdp" || sketch.defects?.length === 0) expect(shortfall).toBeLessThan(SLACK);
    });
    await fc.assert(property, { seed: 5, numRuns: 80 });
  });

  it("claims no proof, even at the optimum", async () => {
    const { job, optimum } = PAPER_SHEETS[3];
    const plan = await run(job, { method, threads: 2 });
    expect(plan).toMatchObject({ status: "feasible", summary: { value: optimum, bound: null } });
  });

  it("has a plan when it is stopped on a large sheet, and improves it", async () => {
    const early = await run(jobOf(LARGE), { method, work: 300 });
    const later = await run(jobOf(LARGE), { method, work: 20_000 });
    expect(early.summary.value).toBeGreaterThan(0.7 * LARGE.width * LARGE.height);
    expect(later.summary.value).toBeGreaterThan(early.summary.value);
  });

  it("solves a row of more parts than calls fit on the engine's stack", async () => {
    const strip = {
      width: 40_000,
      height: 1,
      parts: [{ width: 2, height: 1 }],
      defects: [{ x: 39_999, y: 0, width: 1, height: 1 }],
    };
    const plan = await run(jobOf(strip), { method, work: 5000 });
    expect(plan.summary.value).toBe(39_998);
  });
});
