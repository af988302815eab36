import { expect, test } from "vitest";
import { toLength } from "../../src/core/length.ts";
import { intoJob } from "../../src/formats/tables/into-job.ts";
import { readTable } from "../../src/formats/tables/read-table.ts";
import { openWorkbook } from "../../src/formats/tables/workbook.ts";
import { fileOf, readCsv, readXlsx } from "./export-readers.ts";
import { AWKWARD_NAMES, exportSample } from "./export-sample.ts";

const csv = async ({ job, plan }, list) => readCsv(await fileOf(job, plan, { format: "csv", list }));
const xlsx = async ({ job, plan }) => readXlsx(await fileOf(job, plan, { format: "xlsx" }));
const columns = (rows, ...headers) => rows.map((row) => headers.map((header) => row[header]));

test("the workbook lists parts, cuts and offcuts, with numbers as numbers", async () => {
  const { Parts, Cuts, Offcuts } = await xlsx(exportSample());
  expect(columns(Parts, "Id", "Length (mm)", "Width (mm)", "Cut length (mm)", "Quantity", "Rotate", "Layouts")).toEqual(
    [
      ["side", 402, 297, 400, 4, "no", "1"],
      ["shelf", 200.5, 596, 200.5, 2, "yes", "1"],
      ["peg", 3, 2, 3, 1, "no", "2"],
    ],
  );
  expect(
    columns(Cuts.slice(0, 5), "Cut", "Level", "Piece length (mm)", "Piece width (mm)", "Fence (mm)", "Frees"),
  ).toEqual([
    [null, 0, 1020, 620, 6, "trim"],
    [null, 0, 1020, 610, 6, "trim"],
    [null, 0, 1010, 610, 6, "trim"],
    [null, 0, 1010, 600, 6, "trim"],
    [1, 1, 1000, 600, 400, "piece"],
  ]);
  const numbered = Cuts.filter(({ Cut }) => Cut !== null);
  expect(
    columns(numbered, "Cut", "Layout", "Quantity", "Direction", "Fence (mm)", "X (mm)", "Y (mm)", "Frees", "Part"),
  ).toEqual([
    [1, 1, 2, "vertical", 400, 410, 10, "piece", null],
    [2, 1, 2, "horizontal", 297, 10, 307, "part", "Side"],
    [3, 1, 2, "horizontal", 297, 10, 608, "part", "Side"],
    [4, 1, 2, "horizontal", 200.5, 414, 210.5, "part", "Shelf"],
    [5, 2, 1, "vertical", 3, 13, 10, "piece", null],
    [6, 2, 1, "horizontal", 2, 10, 12, "part", "Peg"],
  ]);
  expect(columns(Offcuts, "Sheet", "Length (mm)", "Width (mm)", "Quantity", "Defects")).toEqual([
    ["big", 596, 395.5, 2, 0],
    ["small", 493, 300, 1, 1],
  ]);
});

test("each CSV holds what its worksheet does", async () => {
  const sample = exportSample("Side", "in");
  for (const [name, rows] of Object.entries(await xlsx(sample))) {
    const asText = rows.map((row) =>
      Object.fromEntries(Object.entries(row).map(([key, cell]) => [key, `${cell ?? ""}`])),
    );
    expect(await csv(sample, name.toLowerCase())).toEqual(asText);
  }
});

test("parts that found no place are listed as such", async () => {
  const { job, plan } = exportSample();
  const partial = { layouts: plan.layouts.slice(0, 1), unplaced: [{ part: "peg", quantity: 1, reason: "" }] };
  const rows = await csv({ job, plan: partial }, "parts");
  expect(columns(rows, "Quantity", "Not placed", "Layouts").slice(1)).toEqual([
    ["2", "0", "1"],
    ["1", "1", ""],
  ]);
});

test.each([...AWKWARD_NAMES, "two\nlines"])("%j stays text", async (name) => {
  const sample = exportSample(name);
  const { Parts, Cuts } = await xlsx(sample);
  expect([Parts[0].Name, Parts[0].Material, Cuts[5].Part]).toEqual([name, name, name]);
  const guarded = ["=1+1", "+1", "-2+3", "@SUM(A1)", "'=A1"].includes(name) ? `'${name}` : name;
  expect(columns(await csv(sample, "parts"), "Name", "Material")[0]).toEqual([guarded, guarded]);
});

test("control characters hide no formula and break no file", async () => {
  const sample = exportSample("\t\u0000=1\r\nb\uffff");
  expect((await csv(sample, "parts"))[0].Name).toBe("'  =1\nb\ufffd");
  expect((await xlsx(sample)).Parts[0].Name).toMatch(/^ *=1\nb\ufffd?$/);
});

test.each([
  ["csv", "Side", "mm"],
  ["csv", "=1+1", "in"],
  ["csv", "-Полка", "cm"],
  ["xlsx", "=1+1", "mm"],
  ["xlsx", "侧板", "in"],
])("the parts in %s come back through the importer, named %s in %s", async (format, name, unit) => {
  const { job, plan } = exportSample(name, unit);
  const bytes = Buffer.from(await fileOf(job, plan, { format, list: "parts" }));
  const reading = readTable(await openWorkbook(`job.${format}`, bytes), { goal: job.goal });
  expect(reading.unit).toBe(unit);
  expect(reading.findings.filter(({ level }) => level !== "note")).toEqual([]);
  expect(intoJob(job, reading, "replace").job.parts).toEqual(job.parts);
});

test("each list keeps a material's thickness, and a band's is written once", async () => {
  const sample = exportSample("ABS 2 mm");
  const job = { ...sample.job, materials: [{ name: "ABS 2 mm", thickness: toLength(2), grain: false }] };
  const { Parts, Cuts, Offcuts } = await xlsx({ ...sample, job });
  for (const [row] of [Parts, Cuts, Offcuts]) expect([row.Material, row["Thickness (mm)"]]).toEqual(["ABS 2 mm", 2]);
  expect([Parts[0]["Edge left"], (await csv(exportSample("ABS"), "parts"))[0]["Edge left"]]).toEqual([
    "ABS 2 mm",
    "ABS (2 mm)",
  ]);
  const bytes = Buffer.from(await fileOf(job, sample.plan, { format: "csv", list: "parts" }));
  const reading = readTable(await openWorkbook("job.csv", bytes), { goal: job.goal });
  expect(intoJob(job, reading, "replace").job.parts).toEqual(job.parts);
});
