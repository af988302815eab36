import { describe, expect, test } from "vitest";
import { measure } from "../../../../src/core/measures.ts";
import { CleanTable } from "../../../../src/solvers/single-sheet/clean-table.ts";
import { PieceMemo } from "../../../../src/solvers/engines/exact/piece-memo.ts";
import { rulerOf } from "../../../../src/solvers/single-sheet/ruler.ts";
import { LaneBudget } from "../../../../src/solvers/runtime/budget.ts";
import { Random } from "../../../../src/solvers/shared/random.ts";
import { compileSheet } from "../../../../src/solvers/single-sheet/problem.ts";
import { jobOf } from "../../../core/build.ts";
import { hardSheet } from "../../jobs.ts";
import { run } from "../../run.ts";

const unlimited = (id, width, height, more = {}) => ({ id, width, height, quantity: null, ...more });

describe("exact", () => {
  test.each([1, 2, 3])("loses nothing by leaving out wasteful strips on a clean sheet (seed %i)", async (seed) => {
    const random = new Random(seed);
    const parts = Array.from({ length: 14 }, (_, id) =>
      unlimited(`P${id}`, 40 + random.below(200), 40 + random.below(200)),
    );
    const job = jobOf({ sheets: [{ id: "S", width: 811, height: 777 }], parts });
    const problem = compileSheet(job);
    const full = new CleanTable(problem, [rulerOf(problem, 0), rulerOf(problem, 1)]);
    Array.from(full.fill(new LaneBudget({ work: 1e9 }, () => 0)));
    const plan = await run(job);
    expect(plan.status).toBe("optimal");
    expect(plan.summary.value).toBe(full.valueOf(...problem.size) * problem.valueUnit);
  });

  test("on a grid too fine for it gives a valid plan, and only the bound that area gives", async () => {
    const job = hardSheet({}, 6);
    const plan = await run(job, { work: 20_000 });
    expect(plan.status).toBe("feasible");
    expect(plan.summary.value).toBeGreaterThan(0.7 * 1200 * 800);
    expect(plan.summary.bound).toBeCloseTo(1200 * 800, 3);
  });

  test("proves that nothing fits", async () => {
    const plan = await run(jobOf({ parts: [unlimited("A", 101, 10)] }));
    expect(plan).toMatchObject({ status: "optimal", layouts: [], summary: { value: 0, bound: 0 } });
  });

  test("cuts a row of 100,000 parts", async () => {
    const job = jobOf({ sheets: [{ id: "S", width: 100_000, height: 1 }], parts: [unlimited("A", 1, 1)] });
    expect((await run(job, { work: 1e6 })).summary.value).toBe(100_000);
  });

  test("breaks a tie in value by less waste", async () => {
    const parts = [unlimited("small", 40, 50, { value: 1 }), unlimited("large", 50, 50, { value: 1 })];
    expect((await run(jobOf({ parts }))).summary).toMatchObject({ value: 2, waste: 0 });
  });

  test("keeps the first cut's direction and marks offcuts", async () => {
    const job = jobOf({
      parts: [unlimited("A", 70, 50)],
      rules: { firstCut: "horizontal", offcuts: { width: 20, height: 20 } },
    });
    const { layouts } = await run(job);
    expect(layouts[0].root.direction).toBe("horizontal");
    expect(measure(job, layouts)).toMatchObject({ offcuts: 1, waste: 0, cuts: 1 });
  });
});

test("a memo that forgets keeps its large pieces and what their cuts make", () => {
  const memo = new PieceMemo();
  for (let width = 1; width <= 2000; width++) memo.store(0, 0, width, 10, 0, width, 0);
  memo.store(0, 0, 3000, 10, 7, 9, 2 * 5);
  memo.forgetSmallPieces();
  expect(memo.reached(memo.find(0, 0, 3000, 10))).toBe(7);
  expect(memo.find(0, 0, 5, 10)).toBeGreaterThanOrEqual(0);
  expect(memo.find(0, 0, 6, 10)).toBeLessThan(0);
});
