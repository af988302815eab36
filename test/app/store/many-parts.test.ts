import { expect, test } from "vitest";
import { enter, enterNewPart, partField } from "../../../src/app/store/editing/fields.ts";
import { withPart } from "../../../src/app/store/editing/job-edits.ts";
import { pageProblem } from "../../../src/app/store/editing/page-problem.ts";
import { partsCopied, partsSwapped, partsTyped, removeParts } from "../../../src/app/store/editing/many-parts.ts";
import { arranged, EMPTY_LIST, followed } from "../../../src/app/store/editing/part-list.ts";
import { toLength } from "../../../src/core/length.ts";
import { english } from "../../../src/core/message.ts";
import { jobFromJson } from "../../../src/formats/job-file.ts";
import { puppetStore } from "./fixtures.ts";

const band = { band: "ABS", thickness: 2 };
const JOB = jobFromJson({
  goal: "least-stock",
  sheets: [{ id: "S", width: 2000, height: 1000 }],
  parts: [
    { id: "P1", name: "Tür 10", width: 700, height: 400, edges: { top: band } },
    { id: "P2", name: "Shelf", width: 500, height: 300 },
    { id: "P3", name: "Tür 9", width: 600, height: 450 },
  ],
});
const DOORS = new Set(["P1", "P3"]);

function opened() {
  const { state } = puppetStore();
  state().openJob(JOB);
  return { state, all: (key) => state().job.parts.map((part) => part[key]) };
}
const names = ({ rows, parts }) => rows.map((index) => parts[index].name);
const refusal = (entry) => english(entry.reason);

test("a search ignores case and accents and reads sizes, and a sort counts the numbers in names", () => {
  const found = (search) => names(arranged({ ...EMPTY_LIST, search }, JOB));
  expect([found("TUR"), found("500x300"), found("tür abs")]).toEqual([["Tür 10", "Tür 9"], ["Shelf"], ["Tür 10"]]);
  const sort = { key: "name", isDescending: false };
  expect(names(arranged({ ...EMPTY_LIST, sort }, JOB))).toEqual(["Shelf", "Tür 9", "Tür 10"]);
  expect(arranged({ ...EMPTY_LIST, search: "shelf", selected: DOORS }, JOB).selected.size).toBe(0);
});

test("rows stay put while they are typed in, and a new one goes last even under the id of a deleted one", () => {
  const { state } = opened();
  let list = arranged({ ...EMPTY_LIST, search: "tür", sort: { key: "width", isDescending: false } }, state().job);
  const rows = () => names((list = followed(list, state().job)));
  enter(state(), partField(state().job, 2, "width"), "900");
  enter(state(), partField(state().job, 2, "name"), "Lid");
  expect(rows()).toEqual(["Lid", "Tür 10"]);
  removeParts(state(), new Set(["P3"]));
  expect(rows()).toEqual(["Tür 10"]);
  enterNewPart(state(), "name", "Back");
  expect([rows(), state().job.parts[2].id]).toEqual([["Tür 10", "Back"], "P3"]);
});

test("an entry reaches every chosen part as one step, and settles their bad cells", () => {
  const { state, all } = opened();
  enter(state(), partField(state().job, 2, "quantity"), "many");
  state().edit(partsTyped(state().job, DOORS, "quantity", "4").value);
  expect([all("quantity"), state().drafts]).toEqual([[4, 1, 4], {}]);
  state().undo();
  expect(all("quantity")).toEqual([1, 1, 1]);
  state().edit(partsTyped(state().job, DOORS, "stack", "A").value);
  expect(all("sequence")).toEqual([1, 0, 2]);
});

test("a refusal names the part and the side as the page calls it", () => {
  expect(refusal(partsTyped(JOB, DOORS, "height", "2"))).toBe(
    "Tür 10: The width must be more than its 2 mm of edge banding",
  );
  expect(english(pageProblem(withPart(JOB, 1, { width: 0 })).message)).toBe("The length must be more than 0");
});

test("a swap keeps each band on its edge, and a copy of an unfinished part is unfinished", () => {
  const { state, all } = opened();
  state().edit(partsSwapped(state(), DOORS).value);
  expect(state().job.parts[0]).toMatchObject({ width: toLength(400), edges: { left: { band: "ABS" } } });
  enterNewPart(state(), "name", "Back");
  expect(refusal(partsSwapped(state(), new Set(["P4"])))).toBe("Length of Back: Enter a length");
  state().edit(partsCopied(state(), new Set(["P1", "P4"])).value);
  expect([all("id"), Object.keys(state().drafts).length]).toEqual([["P1", "P5", "P2", "P3", "P4", "P6"], 4]);
});
