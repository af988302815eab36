import { expect, test } from "vitest";
import { roundStep } from "../../../src/app/tools/snapping.ts";
import { boxOf, fitView, keepInSight, panBy, reveal, toSheet, zoomAt } from "../../../src/app/tools/viewport.ts";
import { wheelRun, wheelView } from "../../../src/app/tools/wheel.ts";
import { toUnits } from "../../../src/core/length.ts";
import { rect } from "../../report/sample.ts";

const room = { left: 0, top: 0, right: 500, bottom: 500 };
const outline = rect(0, 0, 1000, 600);
const view = fitView(outline, room);

test("a fitted sheet is centred, with its origin at the bottom left", () => {
  expect(boxOf(view, outline)).toEqual({ left: 0, top: 100, right: 500, bottom: 400 });
  expect(toSheet(view, { x: 0, y: 400 })).toEqual({ x: 0, y: 0 });
});

test("zooming keeps the point under the pointer, also at its limits", () => {
  const at = { x: 123, y: 321 };
  for (const factor of [2, 1e9, 1e-9])
    expect(toSheet(zoomAt(view, at, factor, view.scale), at)).toEqual(toSheet(view, at));
  expect(zoomAt(view, at, 1e9, view.scale).scale).toBe(500);
});

test("the sheet cannot be panned away", () => {
  expect(boxOf(keepInSight(panBy(view, 9000, -9000), outline, room), outline)).toMatchObject({ left: 500, bottom: 0 });
});

test("revealing pans only to what is out of sight", () => {
  expect(reveal(view, { left: 490, top: 0, right: 900, bottom: 10 }, room)).toBe(view);
  expect(reveal(view, { left: 600, top: 0, right: 700, bottom: 10 }, room)).toEqual(panBy(view, -400, 0));
});

test("the grid is round in the job's unit", () => {
  expect([0.1, 0.3, 2, 1000].map((scale) => toUnits(roundStep(scale, "mm", 2.5)))).toEqual([50, 10, 2, 0.1]);
  expect([2, 8, 30, 9000].map((scale) => toUnits(roundStep(scale, "in", 2.5)))).toEqual([2, 0.5, 0.125, 1 / 64]);
});

test("a mouse wheel zooms, a trackpad pans even when fast, and its pinch zooms", () => {
  const wheel = (more) => ({ deltaX: 0, deltaY: 0, deltaMode: 0, timeStamp: 0, ...more });
  const after = (event, previous = null) =>
    wheelView(view, event, wheelRun(event, previous), { x: 0, y: 0 }, view.scale);
  expect(after(wheel({ deltaY: -100 })).scale).toBeGreaterThan(view.scale);
  expect(after(wheel({ deltaY: 100, timeStamp: 16 }), wheelRun(wheel({ deltaY: 3 }), null))).toEqual(
    panBy(view, 0, -100),
  );
  expect(after(wheel({ deltaY: 3, ctrlKey: true })).scale).toBeLessThan(view.scale);
});
