import { expect, test } from "vitest";
import { calloutCentre } from "../../../src/app/canvas/paint-marks.ts";
import { DIMENSION_GAP } from "../../../src/app/canvas/paint-sheet.ts";

const room = { left: 0, top: 0, right: 390, bottom: 500 };
const sheet = { left: 12, top: 150, right: 346, bottom: 320 };
const centreFor = (left: number) => calloutCentre({ left, right: left + 20, top: 250, bottom: 270 }, 120, room, sheet);

test("a piece's name stands over it, but clear of the sheet's height and within the canvas", () => {
  expect(centreFor(150)).toEqual({ x: 160, y: 231 });
  expect(centreFor(326).x + 60).toBeLessThan(sheet.right + DIMENSION_GAP - 10);
  expect(centreFor(12).x - 60).toBeGreaterThan(room.left);
});
