import { describe, expect, test } from "vitest";
import { walk } from "../../../../src/core/cut-tree/tree.ts";
import { Random } from "../../../../src/solvers/shared/random.ts";
import { refusalOf } from "../../../../src/solvers/solve.ts";
import { run } from "../../run.ts";
import { glassJob, randomJob } from "./jobs.ts";
import { english } from "../../../../src/core/message.ts";

const solve = (job, options = {}) => run(job, { method: "ihts-p", work: 100, ...options });

function partsOf(plan) {
  const ids = [];
  for (const { root } of plan.layouts) walk(root, (node) => node.kind === "part" && ids.push(node.part));
  return ids;
}

function order(seed) {
  const random = new Random(seed);
  const parts = Array.from({ length: 60 }, (_, index) => ({
    id: `P${index}`,
    width: 15 + random.below(50),
    height: 15 + random.below(40),
    rotate: true,
    stack: `${index % 9}`,
    sequence: index,
  }));
  return glassJob({ parts, sheets: [{ id: "S", width: 200, height: 100, quantity: null }] });
}

describe("ihts-p", () => {
  test("gives checked plans under any numbers, and places all that a clean sheet holds", async () => {
    let partial = 0;
    for (let seed = 0; seed < 400; seed++) {
      const { job, hasCleanStock } = randomJob(new Random(seed));
      const plan = await solve(job, { seed, work: 40 });
      const unplaced = plan.unplaced.map(({ part }) => part);
      expect(unplaced, `seed ${seed}`).toContain("huge");
      if (hasCleanStock) expect(unplaced, `seed ${seed}`).toEqual(["huge"]);
      else if (unplaced.length > 1) partial++;
    }
    expect(partial).toBeGreaterThan(10);
  });

  test("repeats under a work limit, on one lane and on two, and differs by seed", async () => {
    for (const threads of [1, 2]) {
      const options = { threads, work: 12_000 };
      const { layouts } = await solve(order(1), options);
      expect((await solve(order(1), options)).layouts).toEqual(layouts);
      expect((await solve(order(1), { ...options, seed: 2 })).layouts).not.toEqual(layouts);
    }
  });

  test("has a whole plan early, and restarts improve it", async () => {
    const early = await solve(order(2), { work: 40 });
    const late = await solve(order(2), { work: 5000 });
    expect(early.status).toBe("feasible");
    expect(late.summary.waste).toBeLessThan(early.summary.waste);
  });

  test("proves nothing, even of a plan without waste", async () => {
    const plan = await solve(glassJob({ parts: [{ id: "A", width: 50, height: 50, quantity: 8 }] }));
    expect(plan).toMatchObject({ status: "feasible", summary: { waste: 0, bound: null } });
  });

  test("cuts the rest of a stack when one of its parts fits nowhere", async () => {
    const parts = [30, 300, 40].map((width, sequence) => ({
      id: `W${width}`,
      width,
      height: 50,
      stack: "a",
      sequence,
    }));
    const plan = await solve(glassJob({ parts }));
    expect(partsOf(plan)).toEqual(["W30", "W40"]);
    expect(plan.unplaced).toMatchObject([{ part: "W300", quantity: 1 }]);
  });

  test("gives an early sheet to the part that only it can hold", async () => {
    const sheets = [
      { id: "large", width: 100, height: 100 },
      { id: "small", width: 50, height: 50, quantity: null },
    ];
    const parts = [
      { id: "tile", width: 50, height: 50, quantity: 4 },
      { id: "pane", width: 80, height: 80 },
    ];
    expect((await solve(glassJob({ sheets, parts }))).unplaced).toEqual([]);
  });

  test.each([
    [true, ["small", "large"]],
    [false, ["large"]],
  ])("pays for a sheet that it passes over only when sheetsInOrder is %s", async (sheetsInOrder, used) => {
    const sheets = [
      { id: "small", width: 30, height: 30, quantity: 2 },
      { id: "large", width: 100, height: 100 },
    ];
    const plan = await solve(glassJob({ sheets, parts: [{ id: "A", width: 80, height: 80 }] }, { sheetsInOrder }));
    expect(plan.layouts.map(({ sheet }) => sheet)).toEqual(used);
  });

  test("fills one strip with tens of thousands of parts", async () => {
    const sheets = [{ id: "S", width: 200, height: 200 }];
    const parts = [{ id: "A", width: 1, height: 1, quantity: 30_000 }];
    expect((await solve(glassJob({ sheets, parts }), { work: 5000 })).unplaced).toEqual([]);
  });

  test.each([
    [{ goal: "most-value" }, {}, /"most-value"/],
    [{}, { stages: 2 }, /"stages"/],
    [{}, { stages: null, extraCut: "none" }, /"stages"/],
    [{}, { extraCut: "trim" }, /"extraCut"/],
  ])("refuses %o %o by naming the rule", (fields, rules, message) => {
    const job = glassJob({ parts: [{ id: "A", width: 50, height: 50 }], ...fields }, rules);
    expect(english(refusalOf(job, "ihts-p")!)).toMatch(message);
  });
});
