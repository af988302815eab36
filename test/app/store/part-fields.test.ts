import { expect, test } from "vitest";
import { enter, enterNewPart, partField } from "../../../src/app/store/editing/fields.ts";
import { partsSwapped, partsTyped } from "../../../src/app/store/editing/many-parts.ts";
import { withPartIn } from "../../../src/app/store/editing/material-edits.ts";
import { allowanceField } from "../../../src/app/store/editing/material-fields.ts";
import { arranged, EMPTY_LIST } from "../../../src/app/store/editing/part-list.ts";
import { restoreChanges } from "../../../src/app/ui/compare/restore-changes.ts";
import { english } from "../../../src/core/message.ts";
import { jobFromJson } from "../../../src/formats/job-file.ts";
import { puppetStore } from "./fixtures.ts";

const JOB = jobFromJson({
  goal: "least-stock",
  materials: [{ name: "Oak", grain: true }, { name: "Glass" }],
  sheets: [],
  parts: [
    { id: "A", width: 700, height: 400, material: "Glass" },
    { id: "B", width: 500, height: 300, material: "Glass", allowance: { width: 5, height: 1 } },
    { id: "C", width: 600, height: 450, material: "Oak" },
  ],
});

function opened() {
  const { state } = puppetStore();
  state().openJob(JOB);
  return {
    state,
    type: (index, column, text) => enter(state(), partField(state().job, index, column), text),
    all: (column) => state().job.parts.map((_, index) => partField(state().job, index, column).text),
  };
}

test("a material's allowance reaches its parts, new ones and moved ones, but none with its own", () => {
  const { state, all } = opened();
  enter(state(), allowanceField(state().job, 1), "2");
  expect(all("allowance")).toEqual(["2", "5 × 1", ""]);
  state().edit({ job: withPartIn(withPartIn(state().job, 2, "Glass"), 0, "Oak") });
  enterNewPart(state(), "name", "New");
  expect(all("allowance")).toEqual(["", "5 × 1", "2", "2"]);
  enter(state(), allowanceField(state().job, 1), "");
  expect(all("allowance")).toEqual(["", "5 × 1", "", ""]);
  expect(state().job.materials).toStrictEqual(JOB.materials);
});

test("an allowance is typed for many parts, turns with them, and is refused with its cause", () => {
  const { state, type, all } = opened();
  state().edit(partsTyped(state().job, new Set(["A", "C"]), "allowance", "3x0,5").value);
  state().edit(partsSwapped(state(), new Set(["A"])).value);
  expect(all("allowance")).toEqual(["0.5 × 3", "5 × 1", "3 × 0.5"]);
  type(0, "allowance", "-1");
  type(1, "allowance", "2 x");
  expect(Object.values(state().drafts).map(({ reason }) => english(reason))).toEqual([
    "Cannot be less than 0",
    "Enter one size for both, or two such as 2 × 1",
  ]);
});

test("an order, a cabinet and a note are searched, named before a restore, and leave no trace once cleared", () => {
  const { state, type } = opened();
  type(0, "order", " 1042 ");
  type(0, "extra", "3");
  expect(state().job.parts[0].extra).toBe(3);
  type(0, "cabinet", "Base");
  type(2, "note", "Drill first");
  const found = (search) => arranged({ ...EMPTY_LIST, search }, state().job).rows;
  expect([found("1042 base"), found("drill")]).toEqual([[0], [2]]);
  expect(restoreChanges({ job: JOB, drafts: {} }, state().job).map(english)).toContain(
    "Part “C” gets back its earlier note.",
  );
  for (const [index, column] of [
    [0, "order"],
    [0, "extra"],
    [0, "cabinet"],
    [2, "note"],
  ])
    type(index, column, "");
  expect(state().job).toStrictEqual(JOB);
});
