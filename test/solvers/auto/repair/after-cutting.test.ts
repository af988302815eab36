import { expect, test } from "vitest";
import { partsIn } from "../../../../src/core/cut-tree/tree.ts";
import { toUnits } from "../../../../src/core/length.ts";
import { english } from "../../../../src/core/message.ts";
import { jobFromJson } from "../../../../src/formats/job-file.ts";
import { planFromJson } from "../../../../src/formats/plan-file.ts";
import { repairs } from "../../../../src/solvers/auto/repair/repair.ts";

const box = (x, y, width, height) => ({ x, y, width, height });
const part = (id, ...rect) => ({ kind: "part", part: id, rotated: false, ...box(...rect) });
const waste = (...rect) => ({ kind: "waste", ...box(...rect) });
const cut = (direction, rect, ...children) => ({ kind: "cut", direction, ...rect, children });

function repaired({ parts, rules, defect, root, done }) {
  const { width, height } = root;
  const job = jobFromJson({
    goal: "least-stock",
    sheets: [
      { id: "S", width, height, defects: [{ ...defect, late: true }] },
      { id: "spare", width, height, quantity: 96 },
    ],
    ...{ parts, rules },
  });
  const value = parts.reduce((sum, each) => sum + each.width * each.height * (each.quantity ?? 1), 0);
  const plan = planFromJson({
    ...{ method: "auto", status: "feasible", unplaced: [], layouts: [{ sheet: "S", count: 1, root }] },
    summary: { value, cost: width * height, sheets: 1, waste: width * height - value, bound: null, seconds: 0 },
  });
  return [...repairs({ job, plan, progress: [{ layout: 0, copy: 0, done, spoiled: [] }] })].at(-1);
}

test("a sound piece that is one trim from being a part stays that part", () => {
  const { plan, lost, reach } = repaired({
    parts: [
      { id: "A", width: 8, height: 6 },
      { id: "B", width: 10, height: 20 },
      { id: "D", width: 20, height: 20 },
    ],
    rules: { stages: 2, extraCut: "trim", firstCut: "vertical" },
    defect: box(21, 0, 1, 1),
    root: cut(
      "vertical",
      box(0, 0, 53, 20),
      cut(
        "horizontal",
        box(0, 0, 10, 20),
        cut("vertical", box(0, 0, 10, 6), part("A", 0, 0, 8, 6), waste(8, 0, 2, 6)),
        waste(0, 6, 10, 14),
      ),
      part("D", 10, 0, 20, 20),
      part("B", 30, 0, 10, 20),
      waste(40, 0, 13, 20),
    ),
    done: 2,
  });
  expect([lost, reach]).toEqual([[], "sheet"]);
  expect(partsIn(plan.layouts[0].root).map(({ part, x, y }) => [part, toUnits(x), toUnits(y)])).toContainEqual([
    "A",
    0,
    0,
  ]);
});

test("a part that its stack has overtaken is left out for that reason", () => {
  const { plan, lost, overtaken } = repaired({
    parts: ["A", "B"].map((id, sequence) => ({ id, width: 10, height: 10, stack: "s", sequence })),
    defect: box(1, 1, 1, 1),
    root: cut("vertical", box(0, 0, 30, 10), part("A", 0, 0, 10, 10), part("B", 10, 0, 10, 10), waste(20, 0, 10, 10)),
    done: 2,
  });
  expect([lost, overtaken]).toEqual([["A"], ["A"]]);
  expect(english(plan.unplaced[0].reason)).toContain("a later part of its stack is cut already");
});
