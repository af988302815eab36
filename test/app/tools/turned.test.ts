import { expect, test } from "vitest";
import { advance, IDLE } from "../../../src/app/tools/gesture.ts";
import { keyEffects } from "../../../src/app/tools/keys.ts";
import { cursorFor, grabAt } from "../../../src/app/tools/scene.ts";
import { rect } from "../../report/sample.ts";
import { ofKind, scene as flat } from "./scene.ts";

/** The sheet is 600 pixels across and 1000 down. */
const scene = { ...flat, view: { scale: 1, offsetX: 0, offsetY: 0, isTurned: true } };

function drag([x, y], [toX, toY], touch = false) {
  const pointer = (at) => ({ id: 1, at, touch, free: false });
  const { gesture } = advance(IDLE, { type: "down", pan: false, pointer: pointer({ x, y }) }, scene);
  return advance(gesture, { type: "up", pointer: pointer({ x: toX, y: toY }) }, scene).effects;
}

test("on a turned sheet a defect follows the pointer and the arrows", () => {
  expect(ofKind(drag([415, 720], [315, 770]), "defects")[0].defects).toMatchObject([rect(750, 300, 40, 30)]);
  const [nudge] = keyEffects("ArrowDown", false, { ...scene, selectedDefect: 0 }, { x: 0, y: 0 });
  expect(nudge.defects).toMatchObject([rect(701, 400, 40, 30)]);
});

test.each([false, true])("a turned sheet grows downwards and to the right (by touch: %s)", (touch) => {
  const sizeAfter = (from, to) => ofKind(drag(from, to, touch), "sheet-size")[0].size;
  expect(rect(0, 0, 1100, 600)).toMatchObject(sizeAfter([300, 1000], [300, 1100]));
  expect(rect(0, 0, 1000, 500)).toMatchObject(sizeAfter([600, 500], [500, 500]));
});

test("cursors point the way that an edge moves on the screen", () => {
  const cursorAt = (on, x, y) => cursorFor(grabAt(on, { x, y }, false), on, false);
  expect([cursorAt(scene, 300, 1000), cursorAt(scene, 600, 1000)]).toEqual(["ns-resize", "nwse-resize"]);
  expect([cursorAt(flat, 1000, 300), cursorAt(flat, 1000, 0)]).toEqual(["ew-resize", "nesw-resize"]);
});
