import { expect, test } from "vitest";
import { keyEffects } from "../../../src/app/tools/keys.ts";
import { rect } from "../../report/sample.ts";
import { ofKind, scene } from "./scene.ts";

const press = (key, changes = {}, shift = false) =>
  keyEffects(key, shift, { ...scene, ...changes }, { x: 500, y: 300 });
const defects = (effects) => ofKind(effects, "defects")[0].defects;
const chosen = { selectedDefect: 0 };

test("arrows nudge the chosen defect, and otherwise pan", () => {
  expect(defects(press("ArrowUp", chosen))).toMatchObject([rect(700, 401, 40, 30)]);
  expect(defects(press("ArrowLeft", chosen, true))).toMatchObject([rect(690, 400, 40, 30)]);
  expect(defects(press("ArrowRight", { ...chosen, unit: "in" }))).toMatchObject([rect(700.0625, 400, 40, 30)]);
  expect(press("ArrowRight")).toEqual([{ kind: "view", view: { ...scene.view, offsetX: -50 } }]);
});

test("Delete removes the chosen defect, and other keys are left to the page", () => {
  expect(defects(press("Delete", chosen))).toEqual([]);
  expect(press("Delete")).toBeNull();
  expect(press("d")).toBeNull();
});

test("Enter chooses a defect, or adds one with the defect tool", () => {
  expect(press("Enter")).toContainEqual({ kind: "select-defect", index: 0 });
  expect(defects(press("Enter", { tool: "defect" }))[1]).toMatchObject(rect(490, 290, 20, 20));
});
