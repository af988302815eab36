import fc from "fast-check";
import { expect, test } from "vitest";
import { convertJob } from "../../../src/core/convert-job.ts";
import { InputError } from "../../../src/core/input-error.ts";
import { jobToJson } from "../../../src/formats/job-file.ts";
import { openWorkbook } from "../../../src/formats/tables/workbook.ts";
import { read } from "./read.ts";

const HEAD = "Name;Length;Width;Qty\n";
const TWO = [
  ["A", 1250, 380.5, 2],
  ["B", 600, 450, 1],
];

test.each([
  "Name,Length,Width,Qty\nA,1250,380.5,2\nB,600,450,1",
  "Order 7, length and width\r\rQTY\tWIDTH\tPART NAME\tLENGTH\r2\t380.5\tA\t1,250\r\r1\t450\tB\t600\r3\t\t\t",
  "sep=;\nBezeichnung;Länge [cm];Breite [cm];Stück\nA;125;38,05;2 Stk\nB;60;45;1\nSumme;185;83,05;3",
  "Name;Length (cm) finished;Width (cm) finished;Qty\n\u001b[32mA\u001b[0m\0;125;38.05;2\nB;60;45;1",
  "Nom;Longueur;Largeur;Nombre\nA;1 250;380,5;2\nB;600;450;1",
  "Medidas en metros\nNombre|Largo|Ancho|Cantidad\nA|1,250|0,3805|2\nB|0,6|0,45|1",
  "名称,长度（毫米）,宽度mm,数量\nA,１２５０,380.5毫米,2件\nB,600,450,1\n合计,,,3",
  "Part;Size;Qty\nA;1'250 x 380.5;2\nB;60×45 cm;1",
  "Name;Width;Height;Qty\n;cm;cm;\nA;125;38.05;2\nName;Width;Height;Qty\nB;60;45;1",
  "| Name | L | W | Qty |\n|---|---|---|---|\n| A | 1250 | 380.5 | 2 |\n| B | 600 | 450 | 1 |",
  "Name  Length (mm)  Width  Qty\nA     1250         380.5  2\nB     600          450    1",
])("reads %j", (text) => {
  const { job, faults } = read(text);
  const { parts } = jobToJson(convertJob(job, "mm"));
  expect([parts.map(({ name, width, height, quantity }) => [name, width, height, quantity]), faults]).toEqual([
    TWO,
    [],
  ]);
});

test("fractions and feet make a list one of inches", () => {
  const { job, parts } = read(`${HEAD}A;2' 3 1/2";14-3/8;1\nB;30;7¾;1`);
  expect([job.unit, ...parts]).toEqual(["in", ["A", 27.5, 14.375, 1], ["B", 30, 7.75, 1]]);
});

test.each([
  [`${HEAD}A;1.250;400;1`, 'Row 2, column "Length": "1.250" could mean 1250 or 1.25'],
  [`${HEAD}A;60 cm;40;1`, "others have no unit"],
  [`${HEAD}A;12. Mai;400;1`, "is a date"],
  [`${HEAD}A;#REF!;400;1`, "spreadsheet's error"],
  [`${HEAD}A;600;;1`, 'Row 2, column "Width": The width is missing'],
  [`${HEAD}A;600;-4;1`, "more than 0"],
  [`${HEAD}A;600;400;1,5`, "whole number"],
  [`${HEAD}A;600;400;1\nWidth;Length;Qty\n5;6;7`, "Rows 3–4: Another table starts in row 3"],
  ["Name,Length,Width,Qty\nA,412,5,300,3", "Row 2: There are 5 cells"],
  ["Length;Width;Length\n600;400;300", "could be sizes"],
  ["Name;Length;Qty\nA;600;1", "A length and a width are needed"],
  ["2\tA\t600\t400", "a guess: quantity,name,length,width"],
])("%j is not read in silence", (text, cause) => {
  expect(read(text).faults).toEqual([expect.stringContaining(cause)]);
});

test("lone quotes swallow no row", () => {
  expect(() => read(`Length;Width;Material\n600;400;Oak\n500;400;"\n450;400;"\n`)).toThrow("Row 3, column 3");
});

test("choices settle what is open", () => {
  const choices = { decimal: ",", unit: "cm", headerRow: 0, meanings: ["width", "length", "ignore"] };
  expect(read("40\t1.250\t9", choices)).toMatchObject({ parts: [["", 1250, 40, 1]], faults: [] });
});

test("every row that is skipped is named, and a part may be called Total", () => {
  const { parts, told } = read(`Hall\n${HEAD}A;6;4;2\nDoors\nTotal;7;5;1\nB;6;4;0\nTotal;;;3`);
  expect(parts.map(([name]) => name)).toEqual(["A", "Total"]);
  expect(told("skipped").map((text) => text.split(":")[0])).toEqual(["Row 1", "Row 4", "Row 6", "Row 7"]);
});

test.each([
  ["UTF-16 with no mark", Buffer.from("名称\t长\t宽\n门\t600\t400", "utf16le").swap16(), "门"],
  ["Windows-1252", Buffer.from("Teil;Länge;Breite\nGröße\x96\x80a;600;400", "latin1"), "Größe–€a"],
  ["GBK", Buffer.from("\xc3\xfb\xb3\xc6,\xb3\xa4,\xbf\xed\n\xc3\xc5,600,400", "latin1"), "门"],
])("decodes %s", async (_name, bytes, name) => {
  expect(read(await openWorkbook("list", bytes)).parts).toEqual([[name, 600, 400, 1]]);
});

test("refuses more parts than a job holds", () => {
  expect(read(HEAD + "A;6;4;1\n".repeat(5001)).faults).toEqual([expect.stringContaining("limit is 5,000")]);
});

test("any text gives a sound job or a named fault", () => {
  const cell = fc.constantFrom(
    ...'Length|Width|Size|Qty|Cut length|Cut width|Edge left|X|Y|Total|cm||0|7|1.200|3,5|1/0|2 x 3|x|"|-'.split("|"),
  );
  const rows = fc.array(fc.array(cell, { maxLength: 6 }), { maxLength: 6 });
  const property = fc.property(rows, fc.constantFrom("parts", "sheets", "defects"), (table, kind) => {
    try {
      const { cuts, job } = read(table.map((cells) => cells.join(";")).join("\n"), { kind });
      for (const side of [...cuts.flat(), ...job.sheets.map(({ width }) => width)]) expect(side).toBeGreaterThan(0);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
  });
  fc.assert(property, { seed: 1, numRuns: 400 });
});
