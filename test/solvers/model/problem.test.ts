import { expect, test } from "vitest";
import { checkLayouts } from "../../../src/core/check.ts";
import { MILLIONTHS } from "../../../src/core/length.ts";
import { onGrid } from "../../../src/solvers/model/grid.ts";
import { cutOfSpans, layoutOf, pieceOf } from "../../../src/solvers/model/pieces.ts";
import { problemOf } from "../../../src/solvers/model/problem.ts";
import { withWholeValues } from "../../../src/solvers/model/whole-values.ts";
import { jobOf } from "../../core/build.ts";

const JOB = jobOf({
  sheets: [{ id: "S", width: 108, height: 58, defects: [{ x: 20, y: 40, width: 8, height: 8 }] }],
  parts: [
    { id: "A", width: 28, height: 18, quantity: 2, rotate: true, value: 1.5 },
    { id: "B", width: 8, height: 8, quantity: null, value: 0.25 },
    { id: "unwanted", width: 1, height: 1, quantity: 0 },
  ],
  rules: { kerf: 2, trim: { left: 10 }, minStrip: 18 },
});

test("a job is compiled once, to the coarsest grid that rounds nothing", () => {
  expect(problemOf(JOB)).toBe(problemOf(JOB));
  expect(onGrid(problemOf(JOB))).toMatchObject({
    step: 10 * MILLIONTHS,
    parts: [{ copies: 2, ways: [{ size: [3, 2] }, { size: [2, 3], rotated: true }] }, { copies: Infinity }],
    stock: [{ size: [10, 6], blockers: [{ low: [1, 4], high: [2, 5], whole: true }] }],
    limits: { stages: Infinity, minStrip: 2, maxStrip: Infinity, minWaste: 0 },
  });
});

test("on a coarser grid, parts and defects grow and sheets shrink", () => {
  expect(onGrid(problemOf(JOB), 7 * MILLIONTHS)).toMatchObject({
    parts: [{ ways: [{ size: [5, 3] }, {}] }, {}],
    stock: [{ size: [14, 8], blockers: [{ low: [1, 5], high: [3, 8] }] }],
  });
});

test("whole values keep their ratio", () => {
  expect(withWholeValues(problemOf(JOB))).toMatchObject({ valueUnit: 0.25, parts: [{ value: 6 }, { value: 1 }] });
});

test("a piece becomes a layout with its kerf and trim, and comes back with its gaps closed", () => {
  const problem = onGrid(problemOf(JOB));
  const strip = cutOfSpans(1, 0, [[1, 3, problem.parts[0].ways[0]]]);
  const layout = layoutOf(problem, JOB.sheets[0], cutOfSpans(0, 0, [[4, 7, strip]]));
  expect(checkLayouts(JOB, [layout])).toEqual([]);
  expect(pieceOf(problem, layout.root, ({ x, y }) => [x / MILLIONTHS, y / MILLIONTHS])).toEqual({
    axis: 0,
    slices: [{ size: 3, piece: { axis: 1, slices: [{ size: 2, piece: [50, 10] }] } }],
  });
});
