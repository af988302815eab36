import { expect, test } from "vitest";
import { leastCover } from "../../../src/solvers/bounds/cover.ts";
import { quickProof, searchForBound } from "../../../src/solvers/bounds/index.ts";
import { relaxationOf } from "../../../src/solvers/bounds/relaxation.ts";
import { problemOf } from "../../../src/solvers/model/problem.ts";
import { scalesFor } from "../../../src/solvers/bounds/scales.ts";
import { searchByBeam } from "../../../src/solvers/engines/beam/search.ts";
import { searchGreedyPatterns } from "../../../src/solvers/engines/patterns/first-plan.ts";
import { searchByPatterns } from "../../../src/solvers/engines/patterns/search.ts";
import { jobOf } from "../../core/build.ts";
import { freeJob } from "../engines/patterns/free-job.ts";
import { searchAlone } from "../engines/patterns/search-alone.ts";
import { ofOneMaterial, solvedJobs } from "./tiny-jobs.ts";

const sheet = (fields = {}) => ({ id: "S", width: 100, height: 100, quantity: null, cost: 1, ...fields });
const part = (width, height, quantity = 1, fields = {}) => ({
  id: `${width}x${height}`,
  width,
  height,
  quantity,
  ...fields,
});
const order = (sheets, parts, rules = {}) => jobOf({ goal: "least-stock", sheets, parts, rules });

test.each([
  ["parts over half the sheet", [sheet()], [part(51, 51, 7)], {}, 7],
  ["the kerf", [sheet()], [part(50, 50, 4)], { kerf: 1 }, 4],
  ["an exact fit", [sheet()], [part(49.5, 49.5, 8)], { kerf: 1 }, 2],
  ["parts that may turn", [sheet({ height: 70 })], [part(60, 40, 6, { rotate: true })], {}, 3],
  ["defects", [sheet({ defects: [{ x: 0, y: 0, width: 100, height: 50 }] })], [part(10, 10, 101)], {}, 3],
  [
    "whole sheets at mixed prices",
    [sheet({ cost: 10 }), sheet({ id: "T", width: 50, cost: 6.5 })],
    [part(10, 10, 130)],
    {},
    16.5,
  ],
  [
    "a free offcut that is too small",
    [sheet({ cost: 9 }), sheet({ id: "T", width: 50, cost: 0 })],
    [part(60, 10), part(5, 5)],
    {},
    9,
  ],
  [
    "a free sheet whose defect leaves no room for a part",
    [sheet({ cost: 9 }), sheet({ id: "T", cost: 0, quantity: 1, defects: [{ x: 45, y: 45, width: 9, height: 9 }] })],
    [part(50, 50), part(5, 5)],
    {},
    9,
  ],
  ["a band of defects", [sheet({ defects: [{ x: 40, y: 5, width: 30, height: 90 }] })], [part(40, 60, 2)], {}, 2],
  [
    "that one choice of sheets must hold both the area and the large parts",
    [sheet({ cost: 10 }), sheet({ id: "T", width: 50, cost: 4 })],
    [part(60, 10), part(10, 10, 104)],
    {},
    14,
  ],
  [
    "the order of sheets",
    [sheet({ id: "T", width: 5, cost: 3, quantity: 2 }), sheet()],
    [part(60, 10)],
    { sheetsInOrder: true },
    7,
  ],
])("the quick bound sees %s", (_name, sheets, parts, rules, cost) => {
  expect(quickProof(order(sheets, parts, rules)).bound).toBeCloseTo(cost, 9);
});

test("the bound on value counts whole parts within their caps", () => {
  const parts = [part(60, 60, 5, { value: 10 }), part(10, 10, 3, { value: 1 })];
  expect(quickProof(jobOf({ sheets: [sheet({ quantity: 2 })], parts })).bound).toBe(23);
});

test.each([
  ["a band", { x: 0, y: 40, width: 100, height: 30 }],
  ["a spot", { x: 40, y: 40, width: 5, height: 5 }],
])("a part that %s leaves no room for adds nothing to the bound on value", (_name, defect) => {
  const parts = [part(100, 100, 1, { value: 50 }), part(10, 80, 1, { value: 0.5 }), part(60, 40, 1, { value: 18 })];
  const job = jobOf({ sheets: [sheet({ quantity: 1, defects: [defect] })], parts });
  const value = defect.width === 100 ? 18 : 18.5;
  expect([quickProof(job).bound, searchAlone(job, searchForBound).proof.bound]).toEqual([value, value]);
});

test("a single part leaves the longer of its two last strips", () => {
  const job = order([sheet()], [part(30, 20)], { offcuts: "last-strip", kerf: 2 });
  expect(quickProof(job)).toEqual({ bound: 1, leastWaste: 22 * 100 - 30 * 20 });
});

test("the programme proves what two stages cost", () => {
  const parts = [part(40, 100, 10), part(60, 50, 20)];
  const boundWith = (rules) => searchAlone(order([sheet()], parts, rules), searchForBound).proof.bound;
  expect(boundWith({ stages: 2, firstCut: "horizontal" })).toBe(15);
  expect(boundWith({ stages: 2, firstCut: "vertical" })).toBe(10);
});

test("the programme keeps to millimetres on a full sheet", () => {
  const fillers = [211, 223, 227, 229].map((side) => part(side, side + 30, 1, { rotate: true }));
  const parts = [part(851, 1051, 30), part(1700, 1050, 30), ...fillers];
  const job = order([sheet({ width: 2550, height: 2100 })], parts);
  expect(searchAlone(job, searchForBound, 200_000).proof.bound).toBe(30);
});

test("a sheet that costs more than the plan in hand does not loosen the bound", () => {
  const sheets = [sheet(), sheet({ id: "dear", width: 1000, height: 1000, cost: 7.5 })];
  const job = order(sheets, [part(51, 51, 7)]);
  const { proof } = searchAlone(job, function* (context) {
    yield* searchGreedyPatterns({ ...context, job: { ...job, sheets: job.sheets.slice(0, 1) } });
    yield* searchForBound(context);
  });
  expect(proof.bound).toBe(7);
});

test("no scale gives more than the whole room to lengths that fit in it", () => {
  const parts = Array.from({ length: 24 }, (_, index) => part((index + 1) / 1e6, 1));
  const scales = scalesFor(relaxationOf(problemOf(order([sheet({ width: 24e-6 })], parts))), 0, 61);
  expect(scales.length).toBeGreaterThan(20);
  for (const scale of scales) {
    for (let room = 1; room <= 24; room++) {
      const most = [0];
      for (let length = 1; length <= room; length++) {
        most.push(Math.max(...most.map((share, used) => share + scale(length - used, room))));
      }
      expect(most[room]).toBeLessThan(1 + 1e-12);
    }
  }
});

test("a cover that runs out of nodes falls back to a lower figure", () => {
  const lots = [7, 11, 13].map((size) => ({ size, cost: size, copies: Infinity }));
  expect(leastCover(lots, 15, 1000)).toBe(18);
  expect(leastCover(lots, 15, 2)).toBe(15);
});

test("no plan of a tiny job beats a bound, and most meet it", () => {
  let met = 0;
  for (const { seed, job, best, isWhole, figure, sign } of solvedJobs(1000, 150, ofOneMaterial)) {
    if (!isWhole) continue;
    const { bound, leastWaste } = searchAlone(job, searchForBound, 2000).proof;
    expect(sign * bound, `seed ${seed}`).toBeLessThanOrEqual(sign * figure + 1e-9);
    if (Math.abs(bound - figure) > 1e-9) continue;
    met++;
    expect(leastWaste, `seed ${seed}`).toBeLessThanOrEqual(best.waste + 1e-9);
  }
  expect(met).toBeGreaterThan(85);
}, 60_000);

test("nor where it has three or four stages, and sheets of several prices", () => {
  const reshape = (job) => {
    const { sheets, parts, rules } = ofOneMaterial(job);
    return {
      ...job,
      goal: "least-stock",
      sheets: sheets.map((each, index) => ({ ...each, cost: 3 + 2 * index, quantity: null })),
      parts: parts.map((each) => ({ ...each, quantity: 3, stack: null })),
      rules: { ...rules, stages: 3 + (sheets.length % 2), sheetsInOrder: false, offcuts: null },
    };
  };
  const jobs = [...solvedJobs(2000, 40, reshape)].filter(({ isWhole }) => isWhole);
  const gaps = jobs.map(({ job, figure }) => figure - searchAlone(job, searchForBound, 2000).proof.bound);
  expect(Math.min(...gaps)).toBeGreaterThan(-1e-9);
  expect(gaps.filter((gap) => gap < 1e-9).length).toBeGreaterThan(jobs.length / 2);
}, 60_000);

test("no plan of a large order beats a bound, whatever grid its lengths need", () => {
  for (let seed = 0; seed < 15; seed++) {
    const free = freeJob(seed, 60);
    const job = { ...free, rules: { ...free.rules, sheetsInOrder: seed % 3 === 0 } };
    const search = job.rules.sheetsInOrder ? searchByBeam : searchByPatterns(searchGreedyPatterns);
    const { measures } = searchAlone(job, search, 2000);
    const { bound } = searchAlone(job, searchForBound, 4000).proof;
    if (job.goal === "most-value") expect(bound * (1 + 1e-11), `seed ${seed}`).toBeGreaterThanOrEqual(measures.value);
    else if (measures.parts === job.parts.reduce((sum, { quantity }) => sum + quantity, 0))
      expect(bound * (1 - 1e-11), `seed ${seed}`).toBeLessThanOrEqual(measures.cost);
  }
}, 60_000);
