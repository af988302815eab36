import { expect, test } from "vitest";
import { presetOf } from "../../../src/core/presets.ts";
import { jobToJson } from "../../../src/formats/job-file.ts";
import { readRoadefJob, roadefKindOf } from "../../../src/formats/roadef/index.ts";
import { BATCH, DEFECTS, FILES, PARAMS, SOLUTION } from "./files.ts";

const mapLines = (text, change) => text.trim().split("\n").map(change).join("\n");

test("tells the files by their headers, and no other text", () => {
  expect([BATCH, DEFECTS, PARAMS, SOLUTION].map(roadefKindOf)).toEqual(["batch", "defects", "params", "solution"]);
  const others = ["", '"', "Name,Value,Width,Height\nDoor,3,600,400", "X;Y;WIDTH;HEIGHT", JSON.stringify({ BATCH })];
  for (const text of others) expect(roadefKindOf(text)).toBeNull();
});

test("makes a job of the three files", () => {
  const plate = { width: 2000, height: 600, quantity: 1 };
  expect(jobToJson(readRoadefJob(FILES, "Order"))).toMatchObject({
    name: "Order",
    goal: "least-stock",
    sheets: [{ id: "S0", ...plate, defects: [{ x: 50, y: 550, width: 2, height: 3 }] }, { id: "S1" }, { id: "S2" }],
    parts: [
      { id: "P0", width: 400, height: 300, rotate: true, stack: "0" },
      { id: "P1", width: 200, height: 400, stack: "0", sequence: 1 },
      { id: "P2", width: 1100, height: 600, stack: "1", sequence: 2 },
    ],
    rules: { stages: 3, extraCut: "split", maxStrip: 1500, minWaste: 20, sheetsInOrder: true, offcuts: "last-strip" },
  });
});

test("a batch alone gets the challenge's plates and rules", () => {
  const job = readRoadefJob({ batch: BATCH });
  expect([job.sheets.length, job.sheets[99].width, presetOf(job).id]).toEqual([100, 6000e6, "glass-line"]);
});

test("a stack follows SEQUENCE, not the order of rows", () => {
  const batch = `${BATCH.split("\n")[0]}\n0;5;5;0;30\n1;5;5;0;10\n2;5;5;0;20\n3;5;5;0;10`;
  expect(readRoadefJob({ batch }).parts.map(({ sequence }) => sequence)).toEqual([3, 0, 2, 0]);
});

test.each([
  ["Windows line ends and a mark", (text) => `\ufeff${text.replaceAll("\n", "\r\n")}`],
  ["commas and quotes", (text) => mapLines(text, (line) => `"${line.replaceAll(";", '","')}"`)],
  ["tabs and lower case", (text) => text.replaceAll(";", "\t").toLowerCase()],
  ["decimal commas", (text) => text.replaceAll(".", ",")],
  ["exponents", (text) => text.replace(/;(\d)(?=\n|;)/g, ";$1.00E+00")],
  ["columns in another order", (text) => mapLines(text, (line) => line.split(";").reverse().join(" ; "))],
  ["a title, gaps and a total", (text) => `Order 12\n\n${text.replace("\n", "\n;mm\n# note\n")};;\nTotal;9\n`],
])("reads files with %s", (_, change) => {
  const files = Object.fromEntries(Object.entries(FILES).map(([kind, text]) => [kind, change(text)]));
  expect(readRoadefJob(files)).toEqual(readRoadefJob(FILES));
});

test.each([
  ["batch", "1;200", "1;wide", 'Row 3, column LENGTH_ITEM: "wide" is not a length'],
  ["batch", "1;200", "1;0", "Row 3, column LENGTH_ITEM: This must be more than 0"],
  ["batch", "1;200", "0;200", "Row 3, column ITEM_ID: Item 0 is already in row 2"],
  ["batch", "1;200", "#REF!;200", "Row 3, column ITEM_ID: This must be a whole number"],
  ["batch", "1100", "1.100", 'Row 4, column LENGTH_ITEM: "1.100" could mean 1100 or 1.1'],
  ["batch", "1100", "1;100", "Row 4: There are 6 cells, but the header has 5"],
  ["batch", ";STACK", "", "Row 1: The header has no column STACK"],
  ["batch", BATCH, DEFECTS, "This is a ROADEF defect file, where a batch file is needed"],
  ["defects", ";3.0", "", "Row 2, column HEIGHT: This must be a length"],
  ["params", "minWaste", "minWest", 'Row 8, column NAME: There is no parameter "minWest"'],
  ["params", "nPlates;3", "nPlates;1001", "Row 2, column VALUE: nPlates is past the limit of 1,000"],
  ["params", "1500", "50", "Row 6, column VALUE: max1Cut cannot be less than min1Cut"],
])("refuses a bad %s file (%#)", (kind, good, bad, message) => {
  const files = { ...FILES, [kind]: FILES[kind].replace(good, bad) };
  expect(() => readRoadefJob(files, "", { [kind]: "mine.csv" })).toThrow(`mine.csv: ${message}`);
});

test("refuses a batch past the limit", () => {
  const batch = BATCH + Array.from({ length: 5000 }, (_, n) => `${n + 3};5;5;0;1\n`).join("");
  expect(() => readRoadefJob({ batch })).toThrow("The batch file: There are more rows than the limit of 5,000");
});
