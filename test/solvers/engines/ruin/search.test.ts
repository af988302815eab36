import { expect, test } from "vitest";
import { measure } from "../../../../src/core/measures.ts";
import { boardsOf, layoutsOf } from "../../../../src/solvers/engines/ruin/layouts.ts";
import { ruinProblemOf } from "../../../../src/solvers/engines/ruin/problem.ts";
import { searchByRuin, searchGreedily } from "../../../../src/solvers/engines/ruin/search.ts";
import { layoutOf } from "../../../../src/solvers/model/pieces.ts";
import { jobOf } from "../../../core/build.ts";
import { searchAlone } from "../patterns/search-alone.ts";

test("surrounds a defect that every sheet has", () => {
  const defects = [{ x: 40, y: 30, width: 20, height: 10 }];
  const sizes = [
    [40, 70],
    [20, 30],
    [40, 70],
    [20, 30],
  ];
  const job = jobOf({
    goal: "least-stock",
    sheets: [{ id: "S", width: 100, height: 70, quantity: null, defects }],
    parts: sizes.map(([width, height], id) => ({ id: `P${id}`, width, height, quantity: 2 })),
  });
  expect(searchAlone(job, searchByRuin("cost", 1), 500).measures).toMatchObject({ parts: 8, sheets: 2 });
});

test("passes over a sheet whose defect leaves a part no place", () => {
  const sheet = (id, x, cost) => ({ id, width: 100, height: 50, cost, defects: [{ x, y: 20, width: 2, height: 2 }] });
  const sheets = [sheet("middle", 50, 1), sheet("edge", 5, 2)];
  const job = jobOf({ goal: "least-stock", sheets, parts: [{ id: "P", width: 90, height: 45 }] });
  expect(searchAlone(job, searchGreedily, 100).measures).toMatchObject({ parts: 1, cost: 2 });
});

test("swaps a full sheet for smaller ones that cost less", () => {
  const sheets = [
    { id: "large", width: 100, height: 100, quantity: null, cost: 100 },
    { id: "small", width: 100, height: 30, quantity: null, cost: 31 },
  ];
  const job = jobOf({ goal: "least-stock", sheets, parts: [{ id: "P", width: 10, height: 10, quantity: 190 }] });
  expect(searchAlone(job, searchByRuin("cost", 1), 1000).measures).toMatchObject({ parts: 190, cost: 193 });
});

test("takes up a plan that is deeper than those it makes", () => {
  const spiral = Array.from({ length: 12 }, (_, level) => ({
    id: `P${level}`,
    width: level % 2 ? 95 - 5 * level : 10,
    height: level % 2 ? 10 : 100 - 5 * level,
  }));
  const job = jobOf({ goal: "least-stock", sheets: [{ id: "S", width: 100, height: 100 }], parts: spiral });
  const problem = ruinProblemOf(job);
  const unit = job.parts[0].width / 10 / problem.step;
  const piece = spiral.reduceRight((inner, { id }, level) => {
    const part = { size: 10 * unit, piece: { part: id, rotated: false } };
    return { axis: level % 2, slices: [part, { size: (90 - 10 * (level >> 1)) * unit, piece: inner }] };
  }, null);
  const boards = boardsOf(problem, [layoutOf(problem, job.sheets[0], piece)]);
  expect(measure(job, layoutsOf(problem, boards)).parts).toBe(12);
});
