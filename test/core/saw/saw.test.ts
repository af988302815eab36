import { expect, test } from "vitest";
import { checkLayouts } from "../../../src/core/check.ts";
import { hasPrices } from "../../../src/core/job.ts";
import { toLength, toUnits } from "../../../src/core/length.ts";
import { withSpoiled } from "../../../src/core/saw/progress.ts";
import { remainingJob } from "../../../src/core/saw/remaining-job.ts";
import { cutsDone, placeToWork, sawPlan, withDone } from "../../../src/core/saw/saw-plan.ts";
import { stepsOf } from "../../../src/core/saw/steps.ts";
import { NO_TRIM } from "../../../src/core/sides.ts";
import { writeJob } from "../../../src/formats/job-file.ts";
import { horizontal, jobOf, layout, offcut, part, rect, vertical, waste } from "../build.ts";
import { sawByHand } from "./simulated-saw.ts";

const FIRST = { layout: 0, copy: 0 };
const SECOND = { layout: 0, copy: 1 };

/** Two copies of a strip of three A's and an offcut, with a trim of 5 and a kerf of 2. */
function order(fields = {}) {
  const job = jobOf({
    goal: "least-stock",
    sheets: [{ id: "S", width: 110, height: 60, quantity: 3, defects: [{ x: 90, y: 20, width: 4, height: 4 }] }],
    parts: [{ id: "A", width: 30, height: 12, quantity: 6, ...fields }],
    rules: { kerf: 2, trim: { left: 5, right: 5, bottom: 5, top: 5 }, offcuts: { width: 40, height: 40 } },
  });
  const strip = horizontal([5, 5, 30, 50], ...[5, 19, 33].map((y) => part("A", [5, y, 30, 12])), waste([5, 47, 30, 8]));
  const layouts = [layout(vertical([5, 5, 100, 50], strip, offcut([37, 5, 68, 50])), 2)];
  expect(checkLayouts(job, layouts)).toEqual([]);
  return sawPlan(job, layouts);
}

const told = (plan) =>
  stepsOf(plan.passesOf(0)).map(({ passes }) => [
    passes[0].kind,
    passes.length,
    toUnits(passes[0].fence),
    passes[0].turn,
  ]);
const sizes = ({ sheets }) =>
  sheets.map(({ id, width, height, quantity }) => [id, toUnits(width), toUnits(height), quantity]);

test("trim goes round the sheet less the kerf, and repeats are one step", () => {
  expect(told(order())).toEqual([
    ["trim", 4, 3, "clockwise"],
    ["cut", 1, 30, "none"],
    ["cut", 3, 12, "clockwise"],
  ]);
});

test("slivers go to dust at either end and between parts", () => {
  const job = jobOf({
    sheets: [{ id: "S", width: 26, height: 10 }],
    parts: [{ id: "A", width: 10, height: 10, quantity: 2 }],
    rules: { kerf: 3 },
  });
  const layouts = [layout(vertical([0, 0, 26, 10], part("A", [1, 0, 10, 10]), part("A", [15, 0, 10, 10])))];
  expect(checkLayouts(job, layouts)).toEqual([]);
  const plan = sawPlan(job, layouts);
  expect(told(plan).map(([, , fence]) => fence)).toEqual([-2, 10, -2, 10]);
  expect(sawByHand(job.sheets[0], job.rules.kerf, stepsOf(plan.passesOf(0))).map(({ x }) => toUnits(x))).toEqual([
    1, 15,
  ]);
});

test("a sheet that is passed over is not trimmed, and still takes a tick", () => {
  const plan = sawPlan(order().job, [layout(waste([5, 5, 100, 50]))]);
  expect(told(plan)).toEqual([["whole", 1, 0, "none"]]);
  expect([0, 1].map((done) => placeToWork(plan, withDone(plan, [], FIRST, done)))).toEqual([0, null]);
});

test("each copy has its own ticks, and work goes on with an unfinished one", () => {
  const plan = order();
  const progress = withDone(plan, withDone(plan, [], FIRST, 6), SECOND, 8);
  expect([FIRST, SECOND].map((sheet) => cutsDone(plan, progress, sheet))).toEqual([
    [1, 2],
    [1, 2, 3, 4],
  ]);
  expect(placeToWork(plan, progress)).toBe(0);
});

test("unticking a cut takes back the mark on its part only", () => {
  const plan = order();
  const spoiled = [
    [0, 0],
    [0, 1],
  ].reduce((all, path) => withSpoiled(all, FIRST, path, true), withDone(plan, [], FIRST, 7));
  expect(withDone(plan, spoiled, FIRST, 6)).toEqual([{ ...FIRST, done: 6, spoiled: [[0, 0]] }]);
});

test("the rest is planned on loose pieces and offcuts, with their defects and clean edges", () => {
  const plan = order();
  const job = remainingJob(plan, withSpoiled(withDone(plan, [], FIRST, 7), FIRST, [0, 1], true));
  expect(job.parts).toMatchObject([{ id: "A", quantity: 5 }]);
  expect(sizes(job)).toEqual([
    ["Loose 1", 68, 50, 1],
    ["Loose 2", 30, 22, 1],
    ["S", 110, 60, 2],
  ]);
  expect(job.sheets[0]).toMatchObject({ cost: 0, trim: NO_TRIM, defects: [rect(53, 15, 4, 4)] });
  expect(hasPrices(job)).toBe(false);
  expect(JSON.parse(writeJob(job)).sheets.map(({ cost }) => cost)).toEqual([0, 0, 6600]);
});

test("a half-trimmed sheet keeps the trim of its rough edges", () => {
  const plan = order();
  const [loose] = remainingJob(plan, withDone(plan, [], FIRST, 2)).sheets;
  expect(loose).toMatchObject({ width: toLength(105), height: toLength(55), defects: [rect(90, 15, 4, 4)] });
  expect(loose.trim).toEqual({ ...NO_TRIM, left: toLength(5), top: toLength(5) });
});

test("a remake comes first in its stack", () => {
  const plan = order({ stack: "K", sequence: 0 });
  const { parts } = remainingJob(plan, withSpoiled(withDone(plan, [], FIRST, 7), FIRST, [0, 1], true));
  expect(parts).toMatchObject([
    { id: "A-remake", name: "A", quantity: 1, stack: "K", sequence: -1 },
    { id: "A", quantity: 4, sequence: 0 },
  ]);
});
