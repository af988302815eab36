import { describe, expect, test } from "vitest";
import { groupsLeft } from "../../../src/core/grain-sets.ts";
import { withGroups } from "../../../src/core/grain.ts";
import { searchByBeam } from "../../../src/solvers/engines/beam/search.ts";
import { jobsByMaterial } from "../../../src/solvers/model/materials.ts";
import { solveAtOnce } from "../../../src/solvers/runtime/sub-search.ts";
import { unplaceableParts } from "../../../src/solvers/unplaced.ts";
import { solveInPool } from "../../../src/workers/pool.ts";
import { jobOf } from "../../core/build.ts";
import { IN_PROCESS, run } from "../run.ts";
import { groupedJob } from "./grain/grouped-job.ts";

const sheet = (more = {}) => ({ id: "S", width: 100, height: 50, quantity: null, ...more });
const part = (id, width, height, quantity = 1, more = {}) => ({ id, width, height, quantity, ...more });
const order = (sheets, parts, more = {}) => jobOf({ goal: "least-stock", sheets, parts, ...more });

test("with unlimited stock, every part and set that can be cut alone is placed, under random rules", async () => {
  let left = 0;
  for (let seed = 1; seed <= 30; seed++) {
    const drawn = groupedJob(seed);
    const job = {
      ...drawn,
      goal: "least-stock",
      sheets: drawn.sheets.map((each) => ({ ...each, quantity: null, defects: [] })),
      parts: drawn.parts.map((each) => ({ ...each, quantity: each.quantity ?? 1, stack: null })),
    };
    const { layouts, unplaced } = await run(job, { work: 300 });
    const short = groupsLeft(job, layouts);
    for (const group of short) {
      const parts = job.parts.filter(({ id }) => group.parts.includes(id));
      const alone = withGroups({ ...job, parts }, [{ ...group, quantity: 1 }]);
      expect(groupsLeft(alone, (await run(alone, { work: 300 })).layouts), `seed ${seed}`).toHaveLength(1);
    }
    const isLoose = ({ id }) => !short.some(({ parts }) => parts.includes(id));
    for (const own of jobsByMaterial(withGroups(job, []))) {
      const missing = own.parts.filter((each) => isLoose(each) && unplaced.some((entry) => entry.part === each.id));
      for (const each of new Set([...missing, ...unplaceableParts(own)])) {
        const { best } = solveAtOnce({ ...own, parts: [each] }, searchByBeam, { work: 50, overtime: 1000 });
        expect(best?.measures.parts ?? 0, `seed ${seed}, ${each.id}`).toBe(0);
        left++;
      }
    }
  }
  expect(left).toBeGreaterThan(5);
});

test("a part lies at the far edge, where the place just past a defect would leave too thin a gap", async () => {
  const defects = [{ x: 1, y: 6, width: 2, height: 2 }];
  const job = order([sheet({ width: 7, height: 9, defects })], [part("A", 2, 2)], {
    rules: { kerf: 1, stages: 1, extraCut: "split", firstCut: "vertical", minWaste: 2 },
  });
  expect((await run(job, { work: 300 })).unplaced).toEqual([]);
});

test("a bound counts a sheet that is thinner than waste may be, if parts can fill it", async () => {
  const job = order([sheet({ id: "strip", height: 5, cost: 1 }), sheet({ cost: 9 })], [part("A", 50, 5, 2)], {
    rules: { minWaste: 10 },
  });
  expect((await run(job, { work: 300 })).summary.bound).toBe(1);
});

test("a set is cut though its blank is wider than a strip may be", async () => {
  const job = order([sheet()], [part("A", 45, 40, 3), part("B", 45, 40, 3)], {
    grainGroups: [{ id: "Doors", direction: "vertical", parts: ["A", "B"], quantity: 3 }],
    rules: { firstCut: "vertical", maxStrip: 50 },
  });
  expect(await run(job, { work: 10_000 })).toMatchObject({ status: "optimal", layouts: [{ count: 3 }] });
});

test("a set whose front is too narrow for the second level shares a sheet all the same", async () => {
  const job = order([sheet()], [part("A", 30, 20), part("B", 30, 8), part("C", 60, 15)], {
    grainGroups: [{ id: "Drawers", direction: "horizontal", parts: ["A", "B"] }],
    rules: { stages: 2, minSecond: 10 },
  });
  expect(await run(job, { work: 3000 })).toMatchObject({ unplaced: [], summary: { sheets: 1 } });
});

test.each(["auto", "ihts-p"])("equal sheets are one layout, by %s", async (method) => {
  const job = order([sheet()], [part("A", 100, 50, 30)], {
    rules: { stages: 3, extraCut: "split", firstCut: "vertical" },
  });
  expect((await run(job, { method, work: 1000 })).layouts).toMatchObject([{ count: 30 }]);
});

describe("a solve ends early", () => {
  const endingOf = async (job, threads = 2) =>
    (await solveInPool(IN_PROCESS, { job, method: "auto", limit: { work: 100_000 }, threads, seed: 1 }, {})).ending;
  const oak = { material: "oak" };

  test.each([
    ["a part fits nowhere", order([sheet()], [part("long", 101, 5), part("A", 60, 30, 2)])],
    ["no cut can free a part", order([sheet()], [part("A", 60, 30), part("B", 9, 50)], { rules: { stages: 1 } })],
    ["the stock runs out", order([sheet({ quantity: 2 })], [part("A", 60, 30, 3)])],
    ["a material has no sheet", order([sheet()], [part("A", 60, 30, 2), part("B", 5, 5, 1, oak)])],
  ])("with the proof of a partial plan, where %s", async (_, job) => {
    expect(await endingOf(job)).toBe("finished");
  });
});
