import loadHighs from "highs";
import { expect, test } from "vitest";
import { Lane } from "../../../../src/solvers/runtime/lane.ts";
import { completeMip } from "../../../../src/solvers/papers/mip/methods.ts";
import { refusalOf } from "../../../../src/solvers/solve.ts";
import { modelFor } from "../../../../src/workers/model.ts";
import { jobOf } from "../../../core/build.ts";
import { bestPlan } from "../../bounds/brute-force.ts";
import { modelJob, solveWith } from "./jobs.ts";
import { english } from "../../../../src/core/message.ts";

const method = "complete-mip";
const SEEDS = 24;
const RULES = { stages: 3, extraCut: "trim", firstCut: "vertical", sheetsInOrder: true, offcuts: "last-strip" };
const order = (sheet, parts, rules = {}) =>
  jobOf({ goal: "least-stock", sheets: [{ id: "S", ...sheet }], parts, rules: { ...RULES, ...rules } });
const PAIR = order({ width: 20, height: 10 }, [
  { id: "A", width: 6, height: 4, quantity: 2 },
  { id: "B", width: 10, height: 3, rotate: true },
]);

/** Proving takes HiGHS far longer than finding, so this clock runs out once a plan is as good as `best`. */
async function solveUntil(job, best) {
  const search = await completeMip.load(job, { bins: "2x3x3", sheets: "2", "merge-strips": "off" });
  let found = {};
  const elapsedMs = () => (found.cost === best.cost && found.waste <= best.waste ? Infinity : 0);
  const setup = { job, method, limit: { seconds: 3600 }, seed: 1, lane: 0, lanes: 1 };
  const lane = new Lane(setup, search, elapsedMs, ({ candidate }) => (found = candidate.measures));
  while (!lane.advance().done);
  return found;
}

test("with enough bins and 2-41 off, it reaches the brute force's optimum", async () => {
  let compared = 0;
  for (let seed = 0; seed < SEEDS; seed++) {
    const firstCut = seed % 3 === 0 ? "horizontal" : "vertical";
    const drawn = modelJob(seed, { side: 8, types: 3, copies: 2, decimals: false }, { ...RULES, firstCut });
    const parts = drawn.parts.map((part, index) => ({
      ...part,
      quantity: index + drawn.parts.length < 3 ? part.quantity : 1,
    }));
    const sheet = (each) => ({ ...each, quantity: 1, cost: null, defects: each.defects.slice(0, 1) });
    const job = { ...drawn, parts, sheets: drawn.sheets.slice(0, 2).map(sheet) };
    const best = bestPlan(job);
    if (best?.parts !== parts.reduce((sum, part) => sum + part.quantity, 0)) continue;
    const { cost, waste } = await solveUntil(job, best);
    expect([cost, waste], `seed ${seed}`).toEqual([best.cost, best.waste]);
    compared++;
  }
  expect(compared).toBeGreaterThanOrEqual(10);
});

test("2-41 cuts the optimum away where defects spoil more than the widest strip", async () => {
  const sheet = { width: 10, height: 4, defects: [{ x: 0, y: 0, width: 6, height: 4 }] };
  const job = order(sheet, [{ id: "A", width: 3, height: 4 }], { maxStrip: 4 });
  expect(english((await solveWith(job, method, { bins: "3x2x2" })).failure!)).toMatch(
    /cannot place every part in 3x2x2 bins on 1 sheet/,
  );
  expect((await solveWith(job, method, { bins: "3x2x2", "merge-strips": "off" })).plan.summary.waste).toBe(24);
});

test("no cut crosses a defect, which the thesis's complete model allows", async () => {
  const sheet = { width: 20, height: 10, defects: [{ x: 4, y: 8, width: 3, height: 1 }] };
  const waste = async (rules) =>
    (await solveWith(order(sheet, [{ id: "A", width: 5, height: 5 }], rules), method)).plan.summary.waste;
  expect([await waste({ cutThroughDefects: true }), await waste({})]).toEqual([25, 45]);
});

test.each(["ogw", "owg"])("%s takes the least width", async (objective) => {
  expect((await solveWith(PAIR, method, { objective })).plan.summary.waste).toBe(12);
});

test("OPI places the most area where not every part fits, and keeps to the stack", async () => {
  const parts = [3, 4, 6].map((width, sequence) => ({ id: `P${width}`, width, height: 5, stack: "s", sequence }));
  const job = order({ width: 10, height: 5 }, parts);
  const { plan } = await solveWith(job, method, { objective: "opi" });
  expect(plan.unplaced.map(({ part }) => part)).toEqual(["P6"]);
});

test("a sheet is added where the area alone asks for too few", async () => {
  const job = order({ width: 10, height: 10, quantity: null }, [{ id: "A", width: 6, height: 6, quantity: 3 }]);
  expect((await solveWith(job, method)).plan.summary.sheets).toBe(3);
});

test.each([
  ["ogw", 9],
  ["opi", 7.8],
  ["owg", 1.2],
])("the LP file for %s has the size that was counted, and its optimum", async (objective, optimum) => {
  const { size, toLp } = await modelFor({ job: PAIR, method, options: { objective } });
  (await loadHighs()).withModel({ format: "lp", data: toLp() }, (model) => {
    const { numCols, numRows, matrix, integrality } = model.getModel();
    const binaries = integrality.filter((type) => type !== 0).length;
    expect({ variables: numCols, constraints: numRows, nonzeros: matrix.values.length, binaries }).toEqual({
      ...size,
      ...{ sheets: undefined, bins: undefined },
    });
    model.run();
    expect(model.getObjectiveValue()).toBeCloseTo(optimum, 4);
  });
});

test("a model that is too large is refused with its numbers", async () => {
  const job = order({ width: 100, height: 100, quantity: null }, [{ id: "A", width: 9, height: 9, quantity: 100_000 }]);
  await expect(solveWith(job, method)).rejects.toThrow(
    /100,000 parts in [\d,]+ bins on [\d,]+ sheets need at least [\d,]+ variables, and the limit is 100,000/,
  );
});

test("an option that the method lacks or cannot read is refused", async () => {
  await expect(solveWith(PAIR, method, { objective: "our" })).rejects.toThrow(
    'objective must be ogw, opi or owg, not "our"',
  );
  await expect(solveWith(PAIR, method, { bins: "3x0x2" })).rejects.toThrow("three whole numbers");
  await expect(solveWith(PAIR, "auto", { bins: "3x3x2" })).rejects.toThrow('"auto" has no option bins');
});

test.each([method, "iterative-mip"])("%s names what it cannot take", (name) => {
  expect(english(refusalOf({ ...PAIR, rules: { ...PAIR.rules, stages: 2 } }, name)!)).toContain('the rule "stages"');
  expect(english(refusalOf({ ...PAIR, goal: "most-value" }, name)!)).toContain('"most-value"');
  const mixed = {
    sheets: [PAIR.sheets[0], { ...PAIR.sheets[0], id: "T", material: "oak" }],
    parts: [PAIR.parts[0], { ...PAIR.parts[1], material: "oak" }],
  };
  expect(english(refusalOf({ ...PAIR, ...mixed }, name)!)).toContain("2 materials");
});
