import { expect, test } from "vitest";
import { verbatim } from "../../src/core/message.ts";
import { planFromJson, planToJson, readPlan, writePlan } from "../../src/formats/plan-file.ts";
import { horizontal, layout, offcut, part, vertical, waste } from "../core/build.ts";

const BOX = [0, 0, 100, 50];
const planOf = (root) => ({
  method: "auto",
  status: "partial",
  layouts: [layout(root, 2)],
  unplaced: [{ part: "B", quantity: 1, reason: verbatim("Too large") }],
  summary: { value: 1, cost: 2, sheets: 2, waste: 3.5, bound: null, seconds: 0.01 },
});
const plan = planOf(vertical(BOX, part("A", [0, 0, 40.1, 50], true), offcut([43.3, 0, 56.7, 50])));

function nested(levels) {
  let root = waste(BOX);
  for (let level = 0; level < levels; level++) root = (level % 2 ? vertical : horizontal)(BOX, root);
  return planOf(root);
}

test("a plan is written in units and read back the same", () => {
  const text = writePlan(plan);
  expect(JSON.parse(text).layouts[0].root.children[1]).toEqual({
    kind: "offcut",
    x: 43.3,
    y: 0,
    width: 56.7,
    height: 50,
  });
  expect(readPlan(text)).toEqual(plan);
});

test.each([
  [(file) => (file.layouts[0].root.children[1].x = "1"), "layouts[0].root.children[1].x: This must be a number"],
  [(file) => (file.layouts[0].root.children[0].kind = "hole"), 'children[0].kind: This must be "cut", "part"'],
  [(file) => delete file.layouts[0].root.direction, "layouts[0].root.direction: This field is missing"],
  [(file) => delete file.layouts[0].root, "layouts[0].root: This field is missing"],
  [(file) => delete file.summary.cost, "summary.cost: This field is missing"],
  [(file) => (file.version = 2), "newer Sheetwise"],
  [(file) => (file.layouts[0].root.children = [file.layouts[0].root]), "nested too deeply"],
])("refusal %#: names the field and the cause", (damage, message) => {
  const file = planToJson(plan);
  damage(file);
  expect(() => planFromJson(file)).toThrow(message);
});

test("the deepest plan is read, and a deeper one refused", () => {
  const text = writePlan(nested(1000));
  expect(writePlan(readPlan(text))).toBe(text);
  expect(() => readPlan(writePlan(nested(1001)))).toThrow("1,000 levels");
});

test("the largest plan is read, and a larger one refused", () => {
  const wide = (pieces) => planOf({ ...vertical(BOX), children: Array(pieces).fill(part("A", BOX)) });
  expect(readPlan(writePlan(wide(200_000))).layouts[0].root.children.length).toBe(200_000);
  expect(() => planFromJson(planToJson(wide(200_001)))).toThrow("limit of 200,000");
});
