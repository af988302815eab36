import { expect, test } from "vitest";
import { differenceFrom, sameLayouts } from "../../src/core/plan-difference.ts";

/** A strip with a square for each letter, where a dot is waste. */
function strip(letters: string, count = 1, sheet = "S") {
  const children = [...letters].map((part, x) => ({
    ...(part === "." ? { kind: "waste" } : { kind: "part", part, rotated: false }),
    ...{ x, y: 0, width: 1, height: 1 },
  }));
  const root = { kind: "cut", direction: "vertical", x: 0, y: 0, width: letters.length, height: 1, children };
  return { sheet, count, root };
}

function told(base, layouts) {
  const letters = (nodes) => nodes.map(({ part }) => part).join("");
  const difference = differenceFrom(base, layouts);
  return [difference.partsMoved, ...difference.layouts.map(({ moved, gone }) => `${letters(moved)}/${letters(gone)}`)];
}

test.each([
  ["sheets in another order", [strip("AB"), strip("AC")], [strip("AC"), strip("AB")], [0, "/", "/"]],
  ["a swap, on each copy", [strip("ABC", 2)], [strip("ACB", 2)], [4, "CB/"]],
  ["a part taken off", [strip("ABC")], [strip("A.C")], [0, "/B"]],
  ["one copy split off", [strip("AB.", 3)], [strip("A.B"), strip("AB.", 2)], [1, "B/B", "/"]],
  ["one more copy", [strip("AB")], [strip("AB", 2)], [2, "AB/"]],
  ["another sheet", [strip("AB")], [strip("AB", 1, "T")], [2, "AB/"]],
])("the difference of %s", (_, base, layouts, expected) => {
  expect(told(base, layouts)).toEqual(expected);
  expect(sameLayouts(base, layouts)).toBe(false);
  expect(sameLayouts(layouts, structuredClone(layouts))).toBe(true);
});
