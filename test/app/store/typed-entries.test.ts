import { expect, test } from "vitest";
import { EXAMPLES } from "../../../src/app/examples/examples.ts";
import { fromRecord, toRecord } from "../../../src/app/storage/record.ts";
import { readQuantity } from "../../../src/app/store/editing/entry.ts";
import { defectField, enter, enterNewPart, partField } from "../../../src/app/store/editing/fields.ts";
import { newJob, withPart, withSheet } from "../../../src/app/store/editing/job-edits.ts";
import { materialNameField, thicknessField } from "../../../src/app/store/editing/material-fields.ts";
import { readValue } from "../../../src/app/store/editing/money.ts";
import { sheetSizeField } from "../../../src/app/store/editing/sheet-fields.ts";
import { isUntouchedExample, isUntouchedNewJob } from "../../../src/app/store/editing/untouched.ts";
import { takeRange } from "../../../src/app/ui/import/paste-range.ts";
import { toLength, toUnits } from "../../../src/core/length.ts";
import { english } from "../../../src/core/message.ts";
import { jobFromJson, jobToJson } from "../../../src/formats/job-file.ts";
import { handJob } from "../hand-job.ts";
import { PLYWOOD, puppetStore } from "./fixtures.ts";

function opened(job = newJob("mm")) {
  const { store, state } = puppetStore();
  state().openJob(job);
  return {
    store,
    state,
    type: (text, fieldOf, ...place) => enter(state(), fieldOf(state().job, ...place), text),
    quantities: (list) => state().job[list].map(({ quantity }) => quantity),
    reasons: () => Object.values(state().drafts).map(({ reason }) => english(reason)),
    materials: () => state().job.materials.map(({ name, thickness }) => [name, thickness && toUnits(thickness)]),
  };
}

test.each([
  [89.5, ["89.50", "$89.50", "89,50 €", "89,50\u00a0€", "€89,5", "EUR 89.50", "89.50usd", "R$ 89,50", "89,50 zł"]],
  [89.5, ["Fr. 89.50", "89,50 kr.", "８９．５", "￥89.5", "89.5元"]],
  [1250, ["£1,250.00", "CHF 1'250.–", "CHF 1’250.-", "1.250,00 €", "1 250,00 €", "1\u202f250", "1.250,- €", "$1,250"]],
  [125_000, ["₹1,25,000", "125 000 Ft"]],
  [1_250_000, ["1,250,000", "1.250.000"]],
  [1.125, ["1.125"]],
  [0.125, ["0,125", ".125", "$.125"]],
])("%d is read as a price list writes it", (value, texts) => {
  expect(texts.map((text) => [text, readValue(text)])).toEqual(texts.map((text) => [text, { ok: true, value }]));
});

test.each([
  ["Could mean 1250 or 1.25", ["1,250", "1.250", "1.250 €", "€1,250"]],
  ["Enter an amount", ["-5", "$-5", "5k", "12 mm", "€", "1,2,3", "89.50/m²", "10-12", "1,25.00", "5 50", "5²"]],
])("%s is the answer to a price that is unclear", (cause, texts) => {
  for (const text of texts) expect(english(readValue(text).reason), text).toContain(cause);
});

test("a quantity may come in an input method's wide digits", () => {
  expect(readQuantity("１２")).toEqual({ ok: true, value: 12 });
});

test("a quantity follows the goal until it is typed, also through an undo and a reload", () => {
  const { store, state, type, quantities } = opened();
  for (const name of ["Never typed", "Typed as 1", "Typed as 3", "Undone"]) enterNewPart(state(), "name", name);
  enterNewPart(state(), "quantity", "1");
  type("1", partField, 1, "quantity");
  type("3", partField, 2, "quantity");
  type("1", partField, 3, "quantity");
  state().undo();
  const { document } = fromRecord(structuredClone(toRecord(state())));
  state().openJob(PLYWOOD);
  store.commit("load", document);

  state().changeGoal("most-value");
  expect(quantities("parts")).toEqual([null, 1, 3, null, 1]);
  type("Oak", materialNameField, 1);
  state().addSheet();
  expect(quantities("sheets")).toEqual([1, 1, 1]);
  state().changeGoal("least-stock");
  expect(quantities("parts")).toEqual([1, 1, 3, 1, 1]);
  expect(quantities("sheets")).toEqual([null, null, null]);
});

test("a defect may be typed over an edge, but off the sheet it stays a draft with the cause", () => {
  const { state, type, reasons } = opened(PLYWOOD);
  type("2430", defectField, 0, 0, "x");
  type("1220", defectField, 0, 0, "y");
  type("-70", defectField, 0, 1, "x");
  expect(reasons()).toEqual(Array(2).fill("That puts the defect off the sheet, which is 2440 × 1220 mm"));
  expect(state().job.sheets[0].defects[0]).toMatchObject({ x: toLength(2430), y: toLength(820) });
});

test("a defect that a smaller sheet left off its corner can be typed back", () => {
  const { type, reasons } = opened(withSheet(PLYWOOD, 0, { width: toLength(500), height: toLength(500) }));
  type("100", defectField, 0, 0, "x");
  type("100", defectField, 0, 0, "y");
  expect(reasons()).toEqual([]);
});

test("a defect's draft moves up with it when one before it is removed", () => {
  const { state, type } = opened(PLYWOOD);
  type("far", defectField, 0, 2, "x");
  state().setDefects(state().job.sheets[0].defects.slice(1));
  const { key, label } = defectField(state().job, 0, 1, "x");
  expect(state().drafts).toEqual({ [key]: expect.objectContaining({ text: "far", label }) });
});

test("one name in several thicknesses is several materials, and the same board twice is refused", () => {
  const { state, type, materials, reasons } = opened();
  for (const [row, thickness] of ["18", "8"].entries()) {
    type("MDF", materialNameField, row);
    type(thickness, thicknessField, row);
  }
  type("Oak 19 mm", materialNameField, 2);
  type("3", thicknessField, 3);
  type("16", thicknessField, 0);
  expect(materials().join("; ")).toBe("MDF 16 mm,16; MDF,8; Oak 19 mm,19; 3 mm,3");
  expect(state().job.sheets.map(({ material }) => material)).toEqual(["MDF 16 mm", "MDF", "Oak 19 mm", "3 mm"]);

  type("16.05", thicknessField, 1);
  expect([materials()[1], reasons()]).toEqual([["MDF", 8], ["The job already has MDF 16 mm"]]);
});

test("an example stays untouched through a reload and a change of unit or goal, but not through an edit", () => {
  for (const { job } of EXAMPLES) {
    const { state } = opened(jobFromJson(jobToJson(job)));
    state().changeGoal(job.goal === "most-value" ? "least-stock" : "most-value");
    state().changeUnit(job.unit === "in" ? "mm" : "in");
    expect(isUntouchedExample(state().job), job.name).toBe(true);
    expect(isUntouchedExample(withPart(job, 0, { name: "Mine" }))).toBe(false);
  }
  expect([newJob("in"), withSheet(newJob("in"), 0, { cost: 5 })].map(isUntouchedNewJob)).toEqual([true, false]);
});

test("a short list that is pasted over an untouched example's rows goes to the preview, and not among its parts", () => {
  const { store, state } = opened(PLYWOOD);
  const columns = ["name", "width", "height"].map((key) => ({
    ...{ key, isNumber: key !== "name" },
    enter: (row, text) => enter(state(), partField(state().job, row, key), text),
  }));
  takeRange(store, "Lid\t500\t300\nBase\t480\t280", { kind: "parts", row: 0, rowCount: 4, columns });
  expect([state().job.parts, state().offeredTables.length]).toEqual([PLYWOOD.parts, 1]);
});

test("an entry on a sheet that the plan does not use leaves that sheet in view for the next", () => {
  const { state, type } = opened();
  const { job, plan } = handJob();
  state().openJob(job, { job, plan, faults: [] });
  state().addSheet();
  type("1220", sheetSizeField, 1, "width");
  expect([state().activeSheet, state().solved.job]).toEqual([1, state().job]);
});
