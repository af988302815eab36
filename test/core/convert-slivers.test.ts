import { expect, test } from "vitest";
import { checkLayouts } from "../../src/core/check.ts";
import { convertJob } from "../../src/core/convert-job.ts";
import { convertLayouts } from "../../src/core/convert-layouts.ts";
import { cutOf, wasteOf } from "../../src/core/cut-tree/tree.ts";
import { toLength } from "../../src/core/length.ts";
import { jobFromJson } from "../../src/formats/job-file.ts";

test("a defect in the sliver at a piece's near edge stays clear of its part in another unit", () => {
  const job = jobFromJson({
    goal: "least-stock",
    sheets: [{ id: "S", width: 45, height: 50, defects: [{ x: 0, y: 20, width: 5, height: 2 }] }],
    parts: [{ id: "B", width: 45, height: 18, quantity: 2 }],
    rules: { kerf: 2, cutThroughDefects: true },
  });
  const band = (y: number, height: number) => ({ x: 0, y: toLength(y), width: toLength(45), height: toLength(height) });
  const part = (y: number) => ({ kind: "part" as const, part: "B", rotated: false, ...band(y, 18) });
  const piece = cutOf(band(20, 20), "vertical", [cutOf(band(20, 20), "horizontal", [part(22)])]);
  const root = cutOf(band(0, 50), "horizontal", [part(0), piece, wasteOf(band(42, 8))]);
  const layouts = [{ sheet: "S", count: 1, root }];
  expect(checkLayouts(job, layouts)).toEqual([]);
  const converted = convertJob(job, "in");
  expect(checkLayouts(converted, convertLayouts(job, layouts, converted))).toEqual([]);
});
