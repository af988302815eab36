import { describe, expect, test } from "vitest";
import { checkLayout, checkLayouts, checkPlan, faultText } from "../../src/core/check.ts";
import { english } from "../../src/core/message.ts";
import { horizontal, jobOf, layout, offcut, part, vertical, waste } from "./build.ts";

const WHOLE = [0, 0, 100, 50];
const first = part("A", [0, 0, 40, 50]);
const rest = waste([80, 0, 20, 50]);
const plain = vertical(WHOLE, first, part("A", [40, 0, 40, 50]), rest);
const sheets = (fields) => ({ sheets: [{ id: "S", width: 100, height: 50, ...fields }] });
const parts = (fields) => ({ parts: [{ id: "A", width: 40, height: 50, quantity: 2, ...fields }] });
const defect = (x, width, late = false) => sheets({ defects: [{ x, y: 10, width, height: 5, late }] });
const broken = (fields, ...layouts) => [...new Set(checkLayouts(jobOf(fields), layouts).map(({ rule }) => rule))];

const twoWastes = (end, start) => vertical(WHOLE, waste([0, 0, end, 50]), waste([start, 0, 100 - start, 50]));
const keeping = vertical(WHOLE, first, offcut([40, 0, 60, 50]));
const low = parts({ height: 20 });
const strip = (...children) => vertical(WHOLE, horizontal([0, 0, 40, 50], ...children), waste([40, 0, 60, 50]));
const trimmed = strip(part("A", [0, 0, 40, 20]), waste([0, 20, 40, 30]));
const halved = strip(part("A", [0, 0, 40, 25]), part("A", [0, 25, 40, 25]));
const twiceCut = strip(part("A", [0, 0, 40, 20]), part("A", [0, 20, 40, 20]), waste([0, 40, 40, 10]));
const turned = vertical(WHOLE, part("A", [0, 0, 40, 50], true), waste([40, 0, 60, 50]));

describe("one sheet", () => {
  test.each([
    ["a plain layout", {}, plain, []],
    ["a root that ignores the trim", { rules: { trim: { top: 1 } } }, plain, ["root"]],
    ["a sheet's own trim", { ...sheets({ trim: {} }), rules: { trim: { top: 1 } } }, plain, []],
    ["a piece of no width", {}, twoWastes(0, 0), ["empty-piece"]],
    ["a cut with no children", {}, vertical(WHOLE), ["empty-piece"]],
    ["levels that do not turn", {}, vertical(WHOLE, plain), ["direction"]],
    ["a child that is too low", {}, vertical(WHOLE, waste([0, 0, 100, 49])), ["span"]],
    ["pieces one kerf apart", { rules: { kerf: 3.2 } }, twoWastes(40, 43.2), []],
    ["pieces a millionth too close", { rules: { kerf: 3.2 } }, twoWastes(40, 43.199999), ["kerf"]],
    ["a sliver as wide as the kerf", { rules: { kerf: 3 } }, twoWastes(40, 46), []],
    ["a sliver wider than the kerf", { rules: { kerf: 3 } }, twoWastes(40, 46.1), ["kerf"]],
    ["a sliver under minWaste", { rules: { kerf: 3, minWaste: 1 } }, twoWastes(40, 44), ["kerf"]],
    ["slivers at both ends", { rules: { kerf: 3 } }, vertical(WHOLE, waste([3, 0, 94, 50])), []],
    ["an end that is not filled", {}, vertical(WHOLE, first), ["kerf"]],
    ["a child past the end", {}, vertical(WHOLE, waste([0, 0, 101, 50])), ["kerf"]],
    ["the wrong first cut", { rules: { firstCut: "horizontal" } }, plain, ["first-cut"]],
    ["a level that is only passed", { rules: { firstCut: "horizontal" } }, horizontal(WHOLE, plain), []],
    ["too many stages", { ...low, rules: { stages: 1 } }, trimmed, ["stages"]],
    ["a trimming cut", { ...low, rules: { stages: 1, extraCut: "trim" } }, trimmed, []],
    ["a split as a trim", { ...parts({ height: 25 }), rules: { stages: 1, extraCut: "trim" } }, halved, ["stages"]],
    ["a split", { ...parts({ height: 25 }), rules: { stages: 1, extraCut: "split" } }, halved, []],
    ["two extra cuts", { ...low, rules: { stages: 1, extraCut: "split" } }, twiceCut, ["stages"]],
    ["strips at their limits, waste aside", { rules: { minStrip: 40, maxStrip: 40 } }, plain, []],
    ["a narrow strip", { rules: { minStrip: 41 } }, plain, ["min-strip"]],
    ["a wide strip", { rules: { maxStrip: 39 } }, plain, ["max-strip"]],
    ["a narrow second level", { ...low, rules: { minSecond: 21 } }, trimmed, ["min-second"]],
    ["the least waste", { rules: { minWaste: 20 } }, plain, []],
    ["too little waste", { rules: { minWaste: 21 } }, plain, ["min-waste"]],
    ["an unknown part", parts({ id: "B" }), plain, ["unknown-part"]],
    ["a part of another size", parts({ width: 41 }), plain, ["part-size"]],
    ["a part less its banding", parts({ width: 41, edges: { left: { thickness: 1 } } }), plain, []],
    ["a part that may turn", parts({ width: 50, height: 40, rotate: true }), turned, []],
    ["a part that may not turn", parts({ width: 50, height: 40 }), turned, ["rotation"]],
    ["another material", parts({ material: "oak" }), plain, ["material"]],
    ["a part on a defect", defect(50, 5), plain, ["defect"]],
    ["a defect that touches a part and passes the edge", defect(80, 30), plain, []],
    ["a cut through a defect", defect(38, 4), twoWastes(40, 40), ["cut-through-defect"]],
    ["a defect in the kerf", { ...defect(41, 1), rules: { kerf: 3 } }, twoWastes(40, 43), ["cut-through-defect"]],
    ["a cut through a late defect", defect(38, 4, true), twoWastes(40, 40), []],
    ["a cut that may cross", { ...defect(38, 4), rules: { cutThroughDefects: true } }, twoWastes(40, 40), []],
    ["a part on a late defect", defect(78, 4, true), plain, ["defect"]],
    ["an offcut with no rule", {}, keeping, ["offcut"]],
    ["an offcut the other way round", { rules: { offcuts: { width: 50, height: 60 } } }, keeping, []],
    ["a small offcut", { rules: { offcuts: { width: 51, height: 60 } } }, keeping, ["offcut"]],
    ["the last strip", { rules: { offcuts: "last-strip" } }, keeping, []],
    ["a deeper strip", { rules: { offcuts: "last-strip" } }, horizontal(WHOLE, keeping), ["offcut"]],
    ["too many of a part", parts({ quantity: 1 }), plain, ["part-quantity"]],
  ])("%s", (_, fields, root, rules) => {
    expect(broken(fields, layout(root))).toEqual(rules);
  });

  test("a fault says where it is, in the job's unit", () => {
    const job = jobOf({ unit: "in", ...defect(50.5, 1.25) });
    const faults = checkLayout(job, layout(plain), 2);
    expect(faults).toMatchObject([{ rule: "defect", layout: 2, path: [1] }]);
    expect(english(faultText(faults[0]))).toBe(
      'Layout 3: Part "A" (40 × 50 in at 40, 0) covers the defect of 1 1/4 × 5 in at 50 1/2, 10',
    );
  });

  test("a tree too deep for the stack is a fault", () => {
    let root = waste(WHOLE);
    for (let level = 0; level < 50_000; level++) root = (level % 2 ? vertical : horizontal)(WHOLE, root);
    expect(broken({}, layout(root))).toEqual(["depth"]);
  });

  test("finds the one covered defect of 1,000 among 200,000 pieces", () => {
    const pieces = Array.from({ length: 200_000 }, (_, x) => (x % 200 ? part("A", [x, 0, 1, 1]) : waste([x, 0, 1, 1])));
    const defects = Array.from({ length: 1000 }, (_, n) => ({ x: 200 * n + +(n === 700), y: 0, width: 1, height: 1 }));
    const job = jobOf({
      ...sheets({ width: 200_000, height: 1, defects }),
      ...parts({ width: 1, height: 1, quantity: null }),
    });
    const root = { ...vertical([0, 0, 200_000, 1]), children: pieces };
    expect(checkLayouts(job, [layout(root)])).toMatchObject([{ rule: "defect", path: [140_001] }]);
  });
});

describe("layouts together", () => {
  const empty = waste(WHOLE);
  const stock = { sheets: ["S", "T"].map((id) => ({ id, width: 100, height: 50, quantity: 2 })) };
  const pair = (a, b) => vertical(WHOLE, part(a, [0, 0, 40, 50]), part(b, [40, 0, 40, 50]), rest);
  const stacked = (quantity, goal = "least-stock") => ({
    ...stock,
    goal,
    parts: ["A", "B"].map((id, sequence) => ({ id, width: 40, height: 50, quantity, stack: "s", sequence })),
  });

  test.each([
    ["an unknown sheet", {}, [layout(empty, 1, "T")], ["unknown-sheet"]],
    ["a count of none", {}, [layout(empty, 0)], ["count"]],
    ["too many sheets", stock, [layout(empty, 2), layout(empty)], ["sheet-quantity"]],
    ["parts of a repeated layout", stock, [layout(plain, 2)], ["part-quantity"]],
    ["sheets in order", { ...stock, rules: { sheetsInOrder: true } }, [layout(empty, 2), layout(empty, 1, "T")], []],
    [
      "a skipped sheet",
      { ...stock, rules: { sheetsInOrder: true } },
      [layout(empty), layout(empty, 1, "T")],
      ["sheet-order"],
    ],
    [
      "an early last strip",
      { ...stock, rules: { offcuts: "last-strip" } },
      [layout(keeping), layout(empty)],
      ["offcut"],
    ],
    ["a repeated last strip", { ...stock, rules: { offcuts: "last-strip" } }, [layout(keeping, 2)], ["offcut"]],
    ["a rising stack, with parts left over", stacked(2), [layout(pair("A", "B"))], []],
    ["a falling stack", stacked(2), [layout(pair("B", "A"))], ["stack"]],
    ["a stack that falls between sheets", stacked(2), [layout(pair("B", "B")), layout(plain)], ["stack"]],
    ["a stack that falls on a repeat", stacked(2), [layout(pair("A", "B"), 2)], ["stack"]],
    ["a copy passed over for value", stacked(2, "most-value"), [layout(pair("A", "B"))], ["stack"]],
    ["no copy passed over for value", stacked(1, "most-value"), [layout(pair("A", "B"))], []],
  ])("%s", (_, fields, layouts, rules) => {
    expect(broken(fields, ...layouts)).toEqual(rules);
  });
});

describe("what a plan says of itself", () => {
  const order = (quantity) => ({ goal: "least-stock", ...parts({ quantity }) });
  const oneLeft = { status: "partial", unplaced: [{ part: "A", quantity: 1, reason: "" }] };

  test.each([
    ["a true summary", {}, {}, {}, []],
    ...["value", "cost", "sheets", "waste"].map((name) => [`a false ${name}`, {}, {}, { [name]: 7 }, ["summary"]]),
    ["a met bound", {}, { status: "optimal" }, { bound: 4000 }, []],
    ["optimal with no bound", {}, { status: "optimal" }, {}, ["bound"]],
    ["optimal with a gap", {}, { status: "optimal" }, { bound: 4001 }, ["bound"]],
    ["a bound under the value", {}, {}, { bound: 3999 }, ["bound"]],
    ["a bound under the cost", order(2), {}, { bound: 4999 }, []],
    ["a bound over the cost", order(2), {}, { bound: 5001 }, ["bound"]],
    ["a part that is not accounted for", order(3), {}, {}, ["unplaced"]],
    ["a partial plan", order(3), oneLeft, {}, []],
    ["an unknown unplaced part", {}, { unplaced: [{ part: "Z", quantity: 1 }] }, {}, ["unplaced"]],
    ["a partial plan called feasible", order(3), { ...oneLeft, status: "feasible" }, {}, ["status"]],
    ["a whole plan called partial", order(2), { status: "partial" }, {}, ["status"]],
    ["a partial plan with a bound", order(3), oneLeft, { bound: 0 }, ["bound"]],
  ])("%s", (_, fields, claims, figures, rules) => {
    const summary = { value: 4000, cost: 5000, sheets: 1, waste: 1000, bound: null, seconds: 0, ...figures };
    const plan = { method: "", status: "feasible", layouts: [layout(plain)], unplaced: [], summary, ...claims };
    expect(checkPlan(jobOf(fields), plan).map(({ rule }) => rule)).toEqual(rules);
  });
});
