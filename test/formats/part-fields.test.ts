import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { convertJob } from "../../src/core/convert-job.ts";
import { cutSize } from "../../src/core/job.ts";
import { resized, toUnits } from "../../src/core/length.ts";
import { jobFromJson, jobToJson } from "../../src/formats/job-file.ts";
import { listOf } from "../../src/report/lists/lists.ts";
import { read } from "./tables/read.ts";

const FILE = JSON.parse(readFileSync("test/fixtures/v2/part-fields.json", "utf8"));
const withPart = (fields) =>
  jobFromJson({ goal: "least-stock", sheets: [], parts: [{ id: "P", width: 100, height: 50, ...fields }] });
const written = (job, ...fields) => jobToJson(job).parts.map((part) => fields.map((field) => part[field]));
const texts = (list) => written(read(list).job, "name", "order", "cabinet", "note");

test("a file keeps the fields, and only a part's own allowance is added to its cut size, in any unit", () => {
  const job = jobFromJson(FILE);
  const cuts = ({ parts }) => parts.map((part) => Object.values(resized(cutSize(part), toUnits)));
  expect(jobToJson(job)).toEqual(FILE);
  expect(cuts(job)).toEqual([
    [701, 401],
    [500, 300],
  ]);
  expect(cuts(convertJob(job, "cm"))[0]).toEqual([70.1, 40.1]);
});

test.each([
  { note: { by: "me" } },
  { note: 7, order: null, extra: 0, allowance: { width: 0 } },
  { allowance: "ask Jo", extra: "soft close" },
  { orders: "two", border: "red", cabinetNo: "12", extras: "hinges", Note: "x" },
])("%j is passed over", (fields) => expect(withPart(fields)).toStrictEqual(withPart({})));

test.each([
  [{ order: 12 }, /parts\[0\]\.order/],
  [{ allowance: 2 }, /parts\[0\]\.allowance/],
  [{ allowance: "2 mm" }, /parts\[0\]\.allowance/],
  [{ allowance: { height: -1 } }, /allowance cannot be negative/],
  [{ allowence: { width: 1 } }, /Did you mean "allowance"/],
  [{ extra: 1.5 }, /whole number/],
  [{ allowance: { width: 9 }, edges: { left: { thickness: 100 } } }, /100 mm of edge banding/],
])("%j is refused", (fields, cause) => expect(() => withPart(fields)).toThrow(cause));

test("a list's orders, cabinets and notes are read, row by row", () => {
  expect(
    texts(
      'Commande;Meuble;Nom;Longueur;Largeur;Qté;Remarque\n7;Bas;Côté;720;560;2;=1+1\n8;";Côté;720;560;2;'.replace(
        '"',
        "idem",
      ),
    ),
  ).toEqual([
    ["Côté", "7", "Bas", "=1+1"],
    ["Côté", "8", "Bas", undefined],
  ]);
  expect(texts("Customer,Order no.,Designation,Description,Length,Width,Qty\nJo,0042,Side,Drill,720,560,1")).toEqual([
    ["Side", "0042", undefined, "Drill"],
  ]);
  expect(texts("Description,Length,Width,Qty\nSide,720,560,1")).toEqual([["Side", undefined, undefined, undefined]]);
  expect(read("Name,Length,Width,Order\nSide,720,560,4\nTop,600,560,2").faults[0]).toMatch(/could be quantities/);
});

test("a list's allowance turns with the grain, is part of a cut size, and goes before the material's", () => {
  const before = jobFromJson({ ...FILE, parts: [] });
  const list =
    "Length,Width,Qty,Material,Grain,Allowance\n700,400,1,Oak,width,4 x 1\n700,400,1,Oak,length,0\n700,400,1,Oak,length,";
  expect(read(list, {}, before).cuts).toEqual([
    [401, 704],
    [700, 400],
    [702, 402],
  ]);
  expect(read("Cut length,Cut width,Qty,Material\n700,400,1,Oak", {}, before).cuts).toEqual([[700, 400]]);
  const sawn = read("Cut length,Cut width,Qty,Allowance\n700,400,1,5");
  expect([sawn.cuts, sawn.parts]).toEqual([[[700, 400]], [["", 695, 395, 1]]]);
  expect(read("Width,Height,Qty,Width allowance\n700,400,1,3").cuts).toEqual([[703, 400]]);
  expect(read("Length,Width,Qty,Allowance\n700,400,1,-2").faults[0]).toMatch(/cannot be negative/);
});

test("extra copies are read under least stock alone, and only where they are counts", () => {
  const list = "Length,Width,Qty,Extra\n700,400,0,3\n600,400,1,";
  expect(written(read(list).job, "quantity", "extra")).toEqual([
    [0, 3],
    [1, undefined],
  ]);
  const valued = jobFromJson({ goal: "most-value", sheets: [], parts: [] });
  expect(written(read(list, {}, valued).job, "quantity", "extra")).toEqual([[1, undefined]]);
  expect(read("Name,Length,Width,Qty,Extras\nDoor,700,400,1,Soft close").faults).toEqual([]);
  expect(read("Length,Width,Qty,Extra\n700,400,1,1.5").faults[0]).toMatch(/whole number/);
});

test("the exported list of parts imports again", () => {
  const job = jobFromJson(FILE);
  const unplaced = job.parts.map(({ id }) => ({ part: id, quantity: 1 }));
  const { headers, rows } = listOf("parts", job, { layouts: [], unplaced });
  const back = read([headers, ...rows].map((row) => row.join("\t")).join("\n"));
  const fields = ["width", "height", "allowance", "order", "cabinet", "note"];
  expect([back.faults, written(back.job, ...fields)]).toEqual([[], written(job, ...fields)]);
});
