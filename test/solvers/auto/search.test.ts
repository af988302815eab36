import { describe, expect, test } from "vitest";
import { jobOf } from "../../core/build.ts";
import { cabinetOrder } from "../jobs.ts";
import { run } from "../run.ts";

describe("auto", () => {
  test("repeats exactly on two threads while its engines take turns", async () => {
    const job = cabinetOrder(25, { kerf: 3, offcuts: "last-strip", firstCut: "vertical" });
    const [first, second] = [
      await run(job, { work: 20_000, threads: 2 }),
      await run(job, { work: 20_000, threads: 2 }),
    ];
    const greedy = await run(job, { work: 100 });
    expect(second.layouts).toEqual(first.layouts);
    expect(greedy.unplaced).toEqual([]);
    expect(first.summary.waste).toBeLessThan(0.9 * greedy.summary.waste);
  });

  test("puts back together a sheet that was cut in five stages", async () => {
    const sizes = [
      [30, 100],
      [70, 35],
      [25, 65],
      [45, 28],
      [21, 37],
      [24, 37],
    ];
    const parts = sizes.map(([width, height], id) => ({ id: `P${id}`, width, height }));
    const plan = await run(
      jobOf({ goal: "least-stock", sheets: [{ id: "S", width: 100, height: 100, quantity: null }], parts }),
    );
    expect(plan).toMatchObject({ status: "optimal", summary: { sheets: 1, waste: 0 } });
  });

  test("takes a free offcut with a defect before it buys a sheet", async () => {
    const sheets = [
      { id: "new", width: 100, height: 100, quantity: null, cost: 50 },
      { id: "own", width: 120, height: 50, cost: 0, defects: [{ x: 55, y: 10, width: 10, height: 10 }] },
    ];
    const parts = [{ id: "A", width: 50, height: 50, quantity: 6 }];
    expect((await run(jobOf({ goal: "least-stock", sheets, parts }))).summary).toMatchObject({ cost: 50, sheets: 2 });
  });

  test("plans each material on its own sheets, and adds up their bounds", async () => {
    const sheets = ["oak", "ash"].map((material, index) => ({
      id: material,
      material,
      width: 100,
      height: 100,
      quantity: null,
      cost: 10 + index,
    }));
    const parts = sheets.map(({ material }) => ({ id: material, material, width: 50, height: 50, quantity: 5 }));
    const plan = await run(jobOf({ goal: "least-stock", sheets, parts }), { threads: 2 });
    expect(plan).toMatchObject({ status: "optimal", summary: { cost: 42, bound: 42, sheets: 4 } });
  });

  test("keeps the most valuable parts when the stock runs out", async () => {
    const parts = [
      { id: "large", width: 100, height: 50, value: 1 },
      { id: "small", width: 50, height: 25, value: 2, quantity: 4 },
    ];
    const plan = await run(jobOf({ goal: "least-stock", parts }), { work: 3000 });
    expect(plan.summary.value).toBe(8);
    expect(plan.unplaced).toMatchObject([{ part: "large", quantity: 1 }]);
  });

  test("shows a large quantity as a few layouts with counts", async () => {
    const plan = await run(cabinetOrder(8, { kerf: 3, stages: 2, extraCut: "trim" }, { copies: 20_000 }), {
      work: 10_000,
    });
    expect(plan.unplaced).toEqual([]);
    expect(plan.summary.sheets).toBeGreaterThan(3000);
    expect(plan.layouts.length).toBeLessThan(40);
  });
});
