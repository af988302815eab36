import { describe, expect, test } from "vitest";
import { checkPlan } from "../../../src/core/check.ts";
import { readRoadefJob, readRoadefSolution, writeRoadefSolution } from "../../../src/formats/roadef/index.ts";
import { horizontal, jobOf, layout, offcut, part, vertical, waste } from "../../core/build.ts";
import { DEFECTS, FILES, SOLUTION } from "./files.ts";

const JOB = readRoadefJob(FILES);
const PLAN = readRoadefSolution(JOB, SOLUTION);
const [HEADER, ...ROWS] = SOLUTION.trim().split("\n");
const faultsOf = (text, job = JOB) => checkPlan(job, readRoadefSolution(job, text));

describe("reading", () => {
  test("a sound solution passes, and is written back as it was", () => {
    expect(checkPlan(JOB, PLAN)).toEqual([]);
    expect(PLAN.summary).toMatchObject({ sheets: 1, waste: 40_000, bound: null });
    expect(PLAN.layouts[0].root.children[0].children[1]).toEqual(part("P1", [0, 300, 400, 200], true));
    expect(writeRoadefSolution(JOB, PLAN)).toBe(SOLUTION);
  });

  test.each([
    ["rows in any order", [HEADER, ...ROWS.toReversed()].join("\n")],
    ["-1 for no parent", SOLUTION.replace("-2;0;", "-2;0;-1")],
    ["the residual called waste", SOLUTION.replace("-3", "-1")],
  ])("takes %s", (_, text) => expect(readRoadefSolution(JOB, text)).toEqual(PLAN));

  test("takes a plate that is passed over, and nodes counted by plate", () => {
    const text = [HEADER, ROWS[0], ...ROWS.map((row) => row.replace("0", "1"))].join("\n");
    const plan = readRoadefSolution(JOB, text);
    expect([checkPlan(JOB, plan), plan.summary.waste]).toEqual([[], 1_240_000]);
    expect(writeRoadefSolution(JOB, plan)).toContain("\n0;0;0;0;2000;600;-1;0;\n1;1;0;0;2000;600;-2;0;\n1;2;");
  });

  test.each([
    ["an overlap", "0;300;400;200", "0;290;400;200", "kerf", [0, 1]],
    ["a wrong size", "400;0;1100", "400;0;1090", "part-size", [1]],
    ["no area", "400;100;-1", "400;0;-1", "empty-piece", [0, 2]],
    ["an unknown item", "600;2;1", "600;9;1", "unknown-part", [1]],
    ["a residual inside a strip", "100;-1", "100;-3", "offcut", [0, 2]],
    ["a stack out of order", "0;400;300;0;2;1\n0;3;0;300", "200;400;300;0;2;1\n0;3;0;0", "stack", [0, 1]],
  ])("leaves %s to the checker, which finds the piece", (_, good, bad, rule, path) => {
    expect(faultsOf(SOLUTION.replace(good, bad))).toContainEqual(expect.objectContaining({ rule, layout: 0, path }));
  });

  test("a covered defect, a missing item, a wrong plate and a wrong first cut are faults too", () => {
    const flawed = readRoadefJob({ ...FILES, defects: DEFECTS.replace("550.0", "350.0") });
    expect(faultsOf(SOLUTION, flawed)).toMatchObject([{ rule: "defect", path: [0, 1] }]);
    expect(faultsOf(SOLUTION.replace("600;2;1", "600;-1;1"))).toMatchObject([{ rule: "unplaced" }]);
    expect(faultsOf(SOLUTION.replace(/^0/gm, "1"))).toMatchObject([{ rule: "sheet-order", layout: 0 }]);
    expect(faultsOf(SOLUTION.replace(/^0/gm, "5"))[0].rule).toBe("unknown-sheet");
    const across = [HEADER, ROWS[0], "0;1;0;0;2000;300;-1;1;0", "0;2;0;300;2000;300;-1;1;0"].join("\n");
    expect(faultsOf(across)[0]).toMatchObject({ rule: "first-cut", path: [] });
  });

  test.each([
    ["300;0;2;1", "300;0;2;44", "Row 4, column PARENT: Plate 0 has no node 44"],
    ["600;-2;1;0", "600;-2;1;2", "Row 3, column PARENT: The parents of node 1 run in a circle"],
    ["0;5;400", "0;1;400", "Row 7, column NODE_ID: Node 1 is already in row 3"],
    ["-3", "-4", "Row 8, column TYPE: This must be a whole number from -3"],
  ])("refuses rows that make no tree (%#)", (good, bad, message) => {
    expect(() => readRoadefSolution(JOB, SOLUTION.replace(good, bad))).toThrow(message);
  });

  test("refuses a chain past the limit of levels", () => {
    const chain = Array.from({ length: 20_000 }, (_, n) => `0;${n + 1};0;0;2000;600;-2;1;${n}`);
    expect(() => readRoadefSolution(JOB, [HEADER, ROWS[0], ...chain].join("\n"))).toThrow("limit of 1,000 levels");
  });
});

describe("writing", () => {
  const WHOLE = [0, 0, 100, 50];
  const strips = (rest) => vertical(WHOLE, part("A", [0, 0, 40, 50]), rest([40, 0, 60, 50]));
  const write = (job, ...layouts) => writeRoadefSolution(job, { ...PLAN, layouts });

  test("numbers the copies of parts and sheets that have names", () => {
    const job = jobOf({ sheets: [{ id: "S", width: 100, height: 50, quantity: 2 }] });
    const text = write(job, layout(strips(waste), 2));
    expect(text).toContain("\n1;4;0;0;40;50;1;1;3\n");
    expect(readRoadefSolution(job, text).layouts).toEqual([layout(strips(waste)), layout(strips(waste))]);
  });

  test("puts a part that fills its sheet under the plate", () => {
    expect(write(jobOf(), layout(part("A", WHOLE)))).toContain("\n0;0;0;0;100;50;-2;0;\n0;1;0;0;100;50;0;1;0\n");
  });

  test.each([
    ["a kerf", { rules: { kerf: 3 } }, strips(waste)],
    ["a trim", {}, waste([5, 0, 95, 50])],
    ["the job is in cm", { unit: "cm" }, strips(waste)],
    ["a horizontal first cut", {}, horizontal(WHOLE, strips(waste))],
    ["fractions of a millimetre", {}, vertical(WHOLE, waste([0, 0, 0.5, 50]), waste([0.5, 0, 99.5, 50]))],
    ["an offcut other than", {}, vertical(WHOLE, offcut([0, 0, 60, 50]), part("A", [60, 0, 40, 50]))],
  ])("refuses, saying %s", (cause, fields, root) => expect(() => write(jobOf(fields), layout(root))).toThrow(cause));

  test("refuses a partial plan", () => {
    const unplaced = [{ part: "P2", quantity: 1, reason: "" }];
    expect(() => writeRoadefSolution(JOB, { ...PLAN, unplaced })).toThrow('unplaced parts, such as "P2"');
  });
});
