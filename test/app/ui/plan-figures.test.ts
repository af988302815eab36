import { expect, test } from "vitest";
import { bestOf } from "../../../src/app/ui/compare/figure-rows.ts";
import { verdictOn } from "../../../src/app/ui/plan/verdict.ts";
import { SHEET_DEFAULTS } from "../../../src/core/job.ts";
import { toLength } from "../../../src/core/length.ts";
import { distanceText, numberText } from "../../../src/report/amounts.ts";

const sheet = (cost, side = 1000, material = "") => ({
  ...{ ...SHEET_DEFAULTS, cost, material },
  ...{ width: toLength(side), height: toLength(1000) },
});

test.each([
  ["one size", [sheet(50)], 200, 200, "No plan uses fewer sheets"],
  ["a bound between two counts", [sheet(50)], 200, 151, "No plan uses fewer sheets"],
  ["one size of each material", [sheet(50), sheet(30, 1000, "Oak")], 80, 80, "No plan uses fewer sheets"],
  ["own offcuts", [sheet(50), sheet(0, 400)], 100, 100, "No plan buys fewer sheets"],
  ["only own offcuts", [sheet(50), sheet(0, 400)], 0, 0, "Nothing to buy"],
  ["two prices", [sheet(50), sheet(30, 500)], 60, 60, "No plan costs less"],
  ["two sizes", [sheet(null), sheet(null, 500)], 1e6, 1e6, "No plan uses less stock"],
  ["a gap of a sheet", [sheet(50)], 200, 150, "Any plan uses at least 3 sheets"],
  ["a gap in money", [sheet(50), sheet(30, 500)], 130, 119.999, "Any plan costs at least 119.99"],
  ["a gap in area", [sheet(null), sheet(null, 500)], 2e6, 1_999_000, "Any plan uses at least 1.99 m² of sheets"],
  ["a weak bound", [sheet(50), sheet(30, 500)], 130, 60, undefined],
  ["money mixed with area", [sheet(50), sheet(null, 500, "Oak")], 1e6, 9e5, undefined],
  ["no bound", [sheet(50)], 200, null, undefined],
])("the verdict with %s", (_, sheets, cost, bound, text) => {
  const job = { goal: "least-stock", unit: "mm", sheets };
  const verdict = verdictOn({ job, plan: { status: "feasible", summary: { cost, bound, sheets: 4 } }, faults: [] });
  expect(verdict?.text).toBe(text);
  if (verdict) expect(verdict.isProven).toBe(!text.startsWith("Any"));
});

test("the best figure is marked, unless all read alike", () => {
  const marks = (values, best) => bestOf({ values, best, text: numberText });
  expect(marks([3, 2, 2.001], "least")).toEqual([false, true, true]);
  expect(marks([3, null, 2], "most")).toEqual([true, false, false]);
  expect(marks([2, 2.001], "most")).toEqual([false, false]);
});

test("banding is given in metres or feet, and never too short", () => {
  expect([distanceText(12_010, "mm", Math.ceil), distanceText(36, "in", Math.ceil)]).toEqual(["12.1 m", "3 ft"]);
});
