import { expect, test } from "vitest";
import { compareMeasures } from "../../../../src/core/measures.ts";
import { searchByBeam } from "../../../../src/solvers/engines/beam/search.ts";
import { searchForBound } from "../../../../src/solvers/bounds/index.ts";
import { searchGreedyPatterns } from "../../../../src/solvers/engines/patterns/first-plan.ts";
import { searchByPatterns } from "../../../../src/solvers/engines/patterns/search.ts";
import { Random } from "../../../../src/solvers/shared/random.ts";
import { within } from "../../../../src/solvers/runtime/sub-search.ts";
import { jobOf } from "../../../core/build.ts";
import { freeJob } from "./free-job.ts";
import { searchAlone } from "./search-alone.ts";

const SHEET = { id: "S", width: 1000, height: 800, quantity: null };
const order = (parts, rules = {}, sheets = [SHEET]) => jobOf({ goal: "least-stock", sheets, parts, rules });

function series(types, quantity, least, most) {
  const random = new Random(5);
  const length = () => least + random.below(most - least);
  return Array.from({ length: types }, (_, id) => ({
    id: `P${id}`,
    width: length(),
    height: length(),
    quantity,
    rotate: id % 2 === 0,
  }));
}

test("first plans pass the checker, and hold every part when a large sheet never runs out", () => {
  let whole = 0;
  for (let seed = 0; seed < 300; seed++) {
    const job = freeJob(seed, 40);
    searchAlone(job, searchGreedyPatterns);
    if (job.goal !== "least-stock") continue;
    const endless = { ...job.sheets[0], id: "endless", width: 90e6, height: 90e6, quantity: null };
    const sheets = [...job.sheets.filter(({ quantity }) => quantity !== null), endless];
    const { measures } = searchAlone({ ...job, sheets }, searchGreedyPatterns);
    expect(measures.parts, `seed ${seed}`).toBe(job.parts.reduce((sum, { quantity }) => sum + quantity, 0));
    whole++;
  }
  expect(whole).toBeGreaterThan(100);
});

test("equal sheets are one layout, and parts of one size keep their own counts", () => {
  const parts = ["A", "B"].map((id) => ({ id, width: 500, height: 400, quantity: 50_002 }));
  const { layouts } = searchAlone(order(parts), searchGreedyPatterns);
  expect(layouts.map(({ count }) => count)).toEqual([12_500, 1, 12_500]);
});

test("a first plan's work grows with the parts, and no faster", () => {
  const stepsFor = (types) => searchAlone(order(series(types, 4, 20, 400)), searchGreedyPatterns, 1e6).steps;
  expect(stepsFor(2000)).toBeLessThan(15 * stepsFor(200));
});

test("a first plan takes free offcuts first, and the cheapest sheet that holds the rest", () => {
  const sheets = [
    { ...SHEET, cost: 10 },
    { ...SHEET, id: "half", width: 500, cost: 6 },
    { id: "rest", width: 500, height: 400, cost: 0 },
  ];
  const { layouts } = searchAlone(
    order([{ id: "A", width: 500, height: 400, quantity: 11 }], {}, sheets),
    searchGreedyPatterns,
  );
  expect(layouts.map(({ sheet, count }) => [sheet, count])).toEqual([
    ["rest", 1],
    ["S", 2],
    ["half", 1],
  ]);
});

test("the search passes the checker and often gains, also from another engine's plan", () => {
  let gains = 0;
  for (let seed = 0; seed < 30; seed++) {
    const job = freeJob(seed, 40);
    let before = null;
    const { measures } = searchAlone(
      job,
      function* (context) {
        yield* seed % 2 === 0 ? searchGreedyPatterns(context) : within(context, 0.002, searchByBeam);
        before = context.best();
        yield* searchByPatterns(searchGreedyPatterns)(context);
      },
      2000,
    );
    if (before && compareMeasures(job.goal, measures, before.measures) < 0) gains++;
  }
  expect(gains).toBeGreaterThan(10);
}, 60_000);

test("a two-stage series on three sheet sizes ends within 0.2% of its bound", () => {
  const sheets = [
    SHEET,
    { ...SHEET, id: "T", width: 1100, height: 700 },
    { ...SHEET, id: "U", width: 900, height: 900 },
  ];
  const job = order(series(15, 90, 200, 650), { stages: 2, extraCut: "trim" }, sheets);
  const { measures } = searchAlone(job, searchByPatterns(searchGreedyPatterns));
  expect(measures.parts).toBe(15 * 90);
  expect(measures.cost / searchAlone(job, searchForBound).proof.bound).toBeLessThan(1.002);
}, 60_000);

test("dives reach the bound on an order of mixed quantities, on either lane's path", () => {
  const job = order(series(14, 9, 130, 560), {}, [{ ...SHEET, cost: 1 }]);
  const { bound } = searchAlone(job, searchForBound).proof;
  expect(searchAlone(job, searchGreedyPatterns).measures.cost).toBeGreaterThan(bound);
  for (const lane of [0, 1]) {
    const search = (context) => searchByPatterns(searchGreedyPatterns)({ ...context, lane });
    expect(searchAlone(job, search).measures.cost).toBe(bound);
  }
}, 60_000);
