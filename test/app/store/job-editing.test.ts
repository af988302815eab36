import { afterEach, expect, test, vi } from "vitest";
import { EXAMPLES } from "../../../src/app/examples/examples.ts";
import { enter, partField } from "../../../src/app/store/editing/fields.ts";
import { sheetCostField, sheetQuantityField, sheetSizeField } from "../../../src/app/store/editing/sheet-fields.ts";
import { rememberSettings } from "../../../src/app/store/solving/remember-settings.ts";
import { english } from "../../../src/core/message.ts";
import { roundedLength } from "../../../src/report/rounded-length.ts";
import { jobProblems } from "../../../src/core/job-problems.ts";
import { toLength } from "../../../src/core/length.ts";
import { GLASS_LINE, presetOf } from "../../../src/core/presets.ts";
import { PLYWOOD, puppetStore } from "./fixtures.ts";

afterEach(() => void vi.unstubAllGlobals());

function opened() {
  const puppet = puppetStore();
  const { state } = puppet;
  state().openJob(PLYWOOD);
  puppet.store.commit("load", {});
  return {
    ...puppet,
    type: (text, fieldOf, ...place) => enter(state(), fieldOf(state().job, ...place), text),
    all: (list, key) => state().job[list].map((entry) => entry[key]),
  };
}

test("every example is a valid job", () => {
  expect(EXAMPLES.flatMap(({ job }) => jobProblems(job))).toEqual([]);
});

test("a goal gives 1 to the quantities that it needs, and switching back lifts those left alone", () => {
  const { state, type, all } = opened();
  type("1", partField, 0, "quantity");
  state().changeGoal("least-stock");
  expect(all("parts", "quantity")).toEqual([1, 1, 1, 1]);
  type("5", partField, 1, "quantity");
  type("", sheetQuantityField, 0);
  state().changeGoal("most-value");
  expect([all("parts", "quantity"), all("sheets", "quantity")]).toEqual([[1, 5, null, null], [1]]);
  state().changeGoal("least-stock");
  expect(all("sheets", "quantity")).toEqual([null]);
});

test("a preset sets the rules and the goal in one undo step", () => {
  const { state, undoSteps } = opened();
  state().applyPreset(GLASS_LINE);
  expect([presetOf(state().job), state().job.goal, undoSteps()]).toEqual([GLASS_LINE, "least-stock", 1]);
});

test("the first cost prices the other sheets by area, a later one stands alone, and none clears all", () => {
  const { state, type, all } = opened();
  state().addSheet();
  type("1220", sheetSizeField, 1, "width");
  type("90", sheetCostField, 0);
  expect(all("sheets", "cost")).toEqual([90, 45]);
  type("0", sheetCostField, 1);
  expect(all("sheets", "cost")).toEqual([90, 0]);
  type("", sheetCostField, 1);
  expect(all("sheets", "cost")).toEqual([null, null]);
});

test("a sheet's bad entries follow it through a move, and go with it", () => {
  const { state, type, all } = opened();
  state().copySheet();
  type("wide", sheetSizeField, 1, "width");
  state().moveSheet(0);
  expect([all("sheets", "id"), state().activeSheet]).toEqual([["S2", "S1"], 0]);
  expect(english(state().drafts[sheetSizeField(state().job, 0, "width").key].label)).toBe("Sheet length (sheet S2)");
  state().removeSheet();
  expect([all("sheets", "id"), state().drafts]).toEqual([["S1"], {}]);
  state().removeSheet();
  expect(state().job.sheets).toEqual([]);
});

test("only unwieldy lengths are rounded for show, and never to nothing", () => {
  const inches = [29.763779, 23.9375, 0.157, 0.000012].map((units) => roundedLength(toLength(units), "in"));
  expect(inches).toEqual(["29.764", undefined, undefined, undefined]);
  expect([608.0125, 412.25].map((units) => roundedLength(toLength(units), "mm"))).toEqual(["608", undefined]);
});

test.each(['{"seconds":-1,"method":"gone","seed":0.5}', "{", "7"])("saved settings of %s are passed over", (saved) => {
  vi.stubGlobal("localStorage", { getItem: () => saved });
  const { store, state } = puppetStore();
  const standard = state().settings;
  rememberSettings(store);
  expect(state().settings).toEqual(standard);
});
