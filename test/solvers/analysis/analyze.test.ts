import { expect, test } from "vitest";
import { jobProblems } from "../../../src/core/job-problems.ts";
import { analyze } from "../../../src/solvers/analysis/analyze.ts";
import { coveredArea } from "../../../src/solvers/analysis/figures.ts";
import { Random } from "../../../src/solvers/shared/random.ts";
import { jobOf, rect } from "../../core/build.ts";
import { randomJob } from "../random-job.ts";
import { run } from "../run.ts";
import { english } from "../../../src/core/message.ts";

const SHEET = { id: "S", width: 100, height: 100, quantity: null };
const order = (parts, sheets: object[] = [SHEET], more = {}) => jobOf({ goal: "least-stock", sheets, parts, ...more });
const squares = (side, quantity, more = {}) => ({ id: `P${side}`, width: side, height: side, quantity, ...more });
const quickly = (job) => analyze(job, { work: 500 });

test("counts parts at their cut size, stacks, and the defects that trimming leaves", () => {
  const defects = [
    { x: 10, y: 10, width: 4, height: 4 },
    { x: 12, y: 12, width: 4, height: 4 },
    { x: 0, y: 50, width: 2, height: 9 },
    { x: 98, y: 50, width: 9, height: 1 },
  ];
  const parts = [
    {
      id: "A",
      width: 31,
      height: 20,
      quantity: 2,
      stack: "x",
      sequence: 1,
      edges: { left: { band: "b", thickness: 1 } },
    },
    { id: "B", width: 10, height: 10, quantity: 4, stack: "x", sequence: 3 },
    { id: "C", width: 30, height: 20, quantity: 3, stack: "x", sequence: 2 },
    { id: "D", width: 500, height: 500, quantity: 0 },
  ];
  const analysis = quickly(order(parts, [{ ...SHEET, quantity: 3, defects }], { rules: { trim: { left: 2 } } }));
  expect(analysis).toMatchObject({
    parts: { types: 3, pieces: 9, area: 3400 },
    stock: { listed: 1, available: 3, area: 30_000 },
    defects: { count: 3, area: 30 },
    sheets: [{ id: "S", defects: 3, defectArea: 30 }],
    stacks: [{ stack: "x", types: 3, pieces: 9, longestRun: 5 }],
    partSizes: [
      { width: 30, height: 20, types: 2, pieces: 5 },
      { width: 10, height: 10, types: 1, pieces: 4 },
    ],
    defectSizes: [
      { width: 4, height: 4, count: 2 },
      { width: 2, height: 1, count: 1 },
    ],
    bounds: { lower: 1, upper: 1 },
  });
});

test("the covered area is that of the cells under the rectangles", () => {
  const random = new Random(1);
  for (let round = 0; round < 100; round++) {
    const boxes = Array.from({ length: 6 }, () => [0, 0, 1, 1].map((least) => least + random.below(8)));
    const cells = boxes.flatMap(([x, y, width, height]) =>
      Array.from({ length: width * height }, (_, at) => `${x + (at % width)} ${y + Math.floor(at / width)}`),
    );
    expect(coveredArea(boxes.map(([x, y, width, height]) => rect(x, y, width, height)))).toBe(new Set(cells).size);
  }
});

test("the lower bound passes the one by area where large parts cannot share a sheet", () => {
  expect(quickly(order([squares(51, 7)])).materials).toMatchObject([{ byArea: 2, lower: 7, upper: 7, note: null }]);
});

test("the estimate by one row fills each row in turn", () => {
  const parts = [squares(30, 4), squares(60, 1), { id: "T", width: 90, height: 10, quantity: 12, rotate: true }];
  expect(quickly(order(parts)).materials[0].rowEstimate).toBe(4);
});

test("and is no upper bound: defects can call for more sheets", () => {
  const sheet = { ...SHEET, defects: [{ x: 70, y: 0, width: 1, height: 100 }] };
  const [material] = quickly(order([{ id: "A", width: 50, height: 100, quantity: 4 }], [sheet])).materials;
  expect(material).toMatchObject({ rowEstimate: 2, upper: 4 });
});

test("sheets are counted whatever they cost, and materials add up", () => {
  const sheets = [
    { ...SHEET, cost: 100, material: "oak" },
    { ...SHEET, id: "small", width: 50, height: 50, cost: 1, material: "oak" },
    { ...SHEET, id: "ash", material: "ash" },
  ];
  const analysis = quickly(order([squares(50, 8, { material: "oak" }), squares(60, 3, { material: "ash" })], sheets));
  expect(analysis.materials.map(({ lower, upper }) => [lower, upper])).toEqual([
    [2, 2],
    [3, 3],
  ]);
  expect(analysis.bounds).toEqual({ lower: 5, upper: 5 });
});

test.each([
  ["no sheets", order([squares(10, 1)], []), null, "no sheet to cut"],
  ["a part too large", order([squares(10, 1), squares(101, 1)]), null, 'Part "P101" fits no sheet'],
  ["no limit on a part", jobOf({ parts: [squares(10, null)] }), null, "no limit"],
  ["too few sheets", order([squares(50, 9)], [{ ...SHEET, quantity: 2 }]), 3, "the job lists 2"],
  ["a cap of a thousand million", jobOf({ parts: [squares(50, 1e9)] }), 5e8, "the job lists 1"],
  ["a rule in the way", order([squares(95, 1)], [SHEET], { rules: { minWaste: 10 } }), 1, "waste narrower"],
])("a job with %s gets no upper bound, and is told why", (_name, job, lower, note) => {
  const { bounds, materials } = quickly(job);
  expect(bounds).toEqual({ lower, upper: null });
  expect(english(materials[0].note!)).toContain(note);
});

test("the upper bound keeps pins and grain groups, each in its own material", () => {
  const sheets = ["oak", "ash"].map((material) => ({ ...SHEET, id: material, material }));
  const fronts = ["A", "B"].map((id) => ({ id, width: 30, height: 60, quantity: 3, material: "ash" }));
  const job = order([squares(50, 4, { material: "oak" }), ...fronts], sheets, {
    pins: [{ sheet: "oak", pieces: [{ part: "P50", x: 25, y: 25 }] }],
    grainGroups: [{ id: "G", direction: "vertical", parts: ["A", "B"], quantity: 3 }],
  });
  expect(quickly(job).materials.map(({ upper }) => upper)).toEqual([2, 3]);
});

test("a job with no parts needs no sheets", () => {
  expect(quickly(order([]))).toMatchObject({ bounds: { lower: 0, upper: 0 }, materials: [], partSizes: [] });
});

test("200,000 pieces get both bounds", () => {
  expect(quickly(order([squares(10, 200_000)])).bounds).toEqual({ lower: 2000, upper: 2000 });
});

test("no solved random job beats its lower bound, and no proof passes its upper bound", async () => {
  let [whole, proven] = [0, 0];
  for (let seed = 1; seed <= 150; seed++) {
    const job = randomJob(seed);
    if (jobProblems(job).length > 0) continue;
    const { bounds, parts, materials } = quickly(job);
    for (const { byArea, lower, upper, note } of materials) {
      expect(byArea ?? 0, `seed ${seed}`).toBeLessThanOrEqual(lower ?? 0);
      expect(lower ?? 0, `seed ${seed}`).toBeLessThanOrEqual(upper ?? Infinity);
      expect(note === null).toBe(upper !== null);
    }
    if (parts.pieces === null) continue;
    const sheets = job.sheets.map((sheet) => ({ ...sheet, cost: 1 }));
    const { status, summary } = await run({ ...job, goal: "least-stock", sheets }, { work: 1500, seed: 7 });
    if (status === "partial") continue;
    whole++;
    expect(bounds.lower, `seed ${seed}`).toBeLessThanOrEqual(summary.sheets);
    if (status !== "optimal") continue;
    proven++;
    expect(bounds.upper, `seed ${seed}`).toBeGreaterThanOrEqual(summary.sheets);
  }
  expect(Math.min(whole, proven)).toBeGreaterThan(20);
});
