import fc from "fast-check";
import { describe, expect, test } from "vitest";
import type { Job } from "../../../../src/core/job.ts";
import { measure } from "../../../../src/core/measures.ts";
import { CleanTable } from "../../../../src/solvers/single-sheet/clean-table.ts";
import { Piece } from "../../../../src/solvers/engines/exact/piece.ts";
import { partitionOfLayout } from "../../../../src/solvers/engines/exact/plan-in-hand.ts";
import { PieceMemo } from "../../../../src/solvers/engines/exact/piece-memo.ts";
import { Team } from "../../../../src/solvers/engines/exact/team.ts";
import { ThresholdSearch } from "../../../../src/solvers/engines/exact/threshold-search.ts";
import { rulerOf } from "../../../../src/solvers/single-sheet/ruler.ts";
import { LaneBudget } from "../../../../src/solvers/runtime/budget.ts";
import { Random } from "../../../../src/solvers/shared/random.ts";
import { compileSheet } from "../../../../src/solvers/single-sheet/problem.ts";
import { jobOf } from "../../../core/build.ts";
import { hardSheet } from "../../jobs.ts";
import { run } from "../../run.ts";
import { jobOf as jobOfSketch, sketches } from "./brute-force-jobs.ts";
import { bruteForce } from "./brute-force.ts";

const unlimited = (id, width, height, more = {}) => ({ id, width, height, quantity: null, ...more });

function filledTable(job: Job): CleanTable {
  const problem = compileSheet(job);
  const table = new CleanTable(problem, [rulerOf(problem, 0), rulerOf(problem, 1)]);
  Array.from(table.fill(new LaneBudget({ work: 1e9 }, () => 0)));
  return table;
}

describe("exact", () => {
  test.each([1, 2, 3])("loses nothing by leaving out wasteful strips on a clean sheet (seed %i)", async (seed) => {
    const random = new Random(seed);
    const parts = Array.from({ length: 14 }, (_, id) =>
      unlimited(`P${id}`, 40 + random.below(200), 40 + random.below(200)),
    );
    const job = jobOf({ sheets: [{ id: "S", width: 811, height: 777 }], parts });
    const full = filledTable(job);
    const { problem } = full;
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

  // The brute force's sheets are too small for a mesh, so the search without one stands in for it here.
  test.each([1, 2, 3, 4, 5, 6])(
    "proves the same optimum on a mesh, with any number of lanes (seed %i)",
    async (seed) => {
      const random = new Random(seed);
      const from = (least: number, most: number): number => least + random.below(most - least + 1);
      const job = jobOfSketch({
        width: 600,
        height: 300,
        kerf: seed % 3,
        parts: Array.from({ length: 5 }, () => ({ width: from(80, 250), height: from(50, 130) })),
        defects: [false, false, true].map((late) => ({ x: from(0, 590), y: from(0, 290), width: 20, height: 9, late })),
      });
      const table = filledTable(job);
      const { size, valueUnit } = table.problem;
      const budget = new LaneBudget({ seconds: 1 }, () => 0);
      budget.startSlice();
      const plain = new ThresholdSearch(table, table.primes(), budget, new Team({ lane: 0, lanes: 1 }, 0));
      const value = plain.beat({ low: [0, 0], high: size }, 0) * valueUnit;
      for (const threads of [1, 8]) {
        expect(await run(job, { method: "exact", threads })).toMatchObject({ status: "optimal", summary: { value } });
      }
    },
  );

  test("loses nothing of a plan in hand", () => {
    const property = fc.property(sketches, (sketch) => {
      const job = jobOfSketch(sketch);
      const { value, root } = bruteForce(job);
      const table = filledTable(job);
      const partition = partitionOfLayout(table, { sheet: "sheet", count: 1, root });
      expect(partition.value * table.problem.valueUnit).toBeCloseTo(value, 7);
    });
    fc.assert(property, { seed: 4, numRuns: 40 });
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

test("a full memo forgets small pieces, and still finds all that it keeps", () => {
  const memo = new PieceMemo(1024);
  const pieceOf = (width: number, known = {}): Piece => Object.assign(new Piece(), { right: width, top: 10 }, known);
  const widths = Array.from({ length: 3000 }, (_, k) => 1 + ((k * 7919) % 3000));
  for (const width of widths) memo.store(pieceOf(width, { reached: width, ceiling: width + 1, cut: 2 * width }));
  const kept = widths.map((width) => pieceOf(width)).filter((piece) => memo.recall(piece));
  expect(kept.length).toBeLessThan(1024);
  expect(kept.filter(({ right }) => right > 2800)).toHaveLength(200);
  expect(
    kept.every(({ right, reached, ceiling, cut }) => reached === right && ceiling === right + 1 && cut === 2 * right),
  ).toBe(true);
});
