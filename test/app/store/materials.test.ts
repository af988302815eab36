import { expect, test } from "vitest";
import { kitchen } from "../../../src/app/examples/examples.ts";
import { withBandChanged } from "../../../src/app/store/editing/banding.ts";
import {
  withMaterial,
  withMaterialRenamed,
  withNewMaterial,
  withoutMaterial,
  withPartIn,
  withSheetIn,
} from "../../../src/app/store/editing/material-edits.ts";
import { sameProblem } from "../../../src/app/store/same-problem.ts";
import { jobProblems } from "../../../src/core/job-problems.ts";
import { run } from "../../solvers/run.ts";

const KITCHEN = kitchen();
const band = KITCHEN.parts[0].edges.top;

test("names, grain and cut order leave the problem as it is, but a move or a thicker band does not", () => {
  const same = [
    withMaterialRenamed(KITCHEN, "Oak 19", "Ash"),
    withMaterial(KITCHEN, "Oak 19", { grain: false, thickness: null }),
    withBandChanged(KITCHEN, band, { band: "Ash edging" }),
    { ...KITCHEN, cutOrder: "rips-first" },
  ];
  const other = [withPartIn(KITCHEN, 1, "HDF 3"), withBandChanged(KITCHEN, band, { thickness: 3e6 })];
  expect([...same, ...other].map((job) => sameProblem(job, KITCHEN))).toEqual([true, true, true, true, false, false]);
});

test("a sheet that changes its material is priced like the others there, or not at all", () => {
  expect(withSheetIn(KITCHEN, 2, "White 18").sheets[2].cost).toBe(64.5);
  const moved = withSheetIn(withNewMaterial(KITCHEN, "Ply"), 2, "Ply");
  expect([moved.sheets[2].cost, jobProblems(moved)]).toEqual([null, []]);
});

test("a deleted material takes its sheets along, and its parts too unless they have an heir", () => {
  const moved = withoutMaterial(KITCHEN, "HDF 3", "Oak 19");
  expect(moved.sheets.map(({ id }) => id)).toEqual(["S1", "S2", "Rest"]);
  expect(moved.parts[4]).toMatchObject({ name: "Base back", material: "Oak 19", rotate: false });
  expect(withoutMaterial(KITCHEN, "HDF 3", null).parts.length).toBe(KITCHEN.parts.length - 3);
});

test("the kitchen example is planned whole, and its offcut saves a sheet", async () => {
  const { layouts, unplaced } = await run(KITCHEN, { work: 20_000 });
  const copies = (id) => layouts.reduce((sum, { sheet, count }) => sum + (sheet === id ? count : 0), 0);
  expect([copies("Rest"), copies("S1"), unplaced]).toEqual([1, 2, []]);
});
