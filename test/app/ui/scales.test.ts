import { expect, test } from "vitest";
import { linearScale, logScale } from "../../../src/app/ui/chart/scales.ts";

test("a linear scale runs between round numbers", () => {
  expect(linearScale(0, 0.27).ticks).toEqual([0, 0.1, 0.2, 0.3]);
  const { ticks, at } = linearScale(1230, 1990);
  expect(ticks).toEqual([1200, 1400, 1600, 1800, 2000]);
  expect([1200, 1500, 2000].map(at)).toEqual([0, 37.5, 100]);
});

test("a log scale has at least two ticks, and puts no time at all at its start", () => {
  expect(logScale(3, 4).ticks).toEqual([0.1, 1]);
  const { ticks, at } = logScale(0.02, 100);
  expect(ticks).toEqual([0.01, 0.1, 1, 10, 100]);
  expect([0, 1, 100].map(at)).toEqual([0, 50, 100]);
});
