import { strToU8, zipSync } from "fflate";
import { expect, test } from "vitest";
import { openWorkbook } from "../../../src/formats/tables/workbook.ts";
import { read } from "./read.ts";

const FORMATS = ["0&quot;CM&quot;", String.raw`0.0\ \c\m`, String.raw`0\&quot;`, "# ??/??"];
const STRUCK = FORMATS.length + 1;

/** No member is in its usual place. A row may end with its attributes, in an object. */
function open(rows, { book = "", merges = [] } = {}) {
  const cell = (value) => {
    if (Array.isArray(value)) return `<c ${value[0]}>${value[1]}</c>`;
    return typeof value === "number" ? `<c><v>${value}</v></c>` : `<c t="inlineStr"><is><t>${value}</t></is></c>`;
  };
  const row = (cells) =>
    `<row ${cells.at(-1).row ?? ""}>${cells
      .filter((each) => !each.row)
      .map(cell)
      .join("")}</row>`;
  const link = (type, target) => `<Relationship Id="${type}" Type="a/${type}" Target="${target}"/>`;
  const files = {
    "_rels/.rels": link("officeDocument", "/book/main.xml"),
    "book/main.xml": `<workbook><sheet name="A" r:id="worksheet"/>${book}</workbook>`,
    "book/_rels/main.xml.rels": link("worksheet", "../tabs/first%20tab.xml") + link("styles", "./looks.xml"),
    "book/looks.xml": `<numFmts>${FORMATS.map((code, n) => `<numFmt numFmtId="${164 + n}" formatCode="${code}"/>`).join("")}</numFmts>
      <fonts><font/><font><strike/></font></fonts>
      <cellXfs><xf/>${FORMATS.map((_, n) => `<xf numFmtId="${164 + n}"/>`).join("")}<xf fontId="1"/></cellXfs>`,
    "tabs/first tab.xml": `<sheetData>${[["Name", "Length", "Width", "Qty", "Material"], ...rows].map(row).join("")}</sheetData>
      ${merges.map((ref) => `<mergeCell ref="${ref}"/>`).join("")}`,
  };
  return openWorkbook(
    "list",
    zipSync(Object.fromEntries(Object.entries(files).map(([path, xml]) => [path, strToU8(xml)]))),
  );
}
const styled = (style, number) => [`s="${style}"`, `<v>${number}</v>`];

test.each([
  [1, "cm"],
  [2, "cm"],
  [3, "in"],
  [4, "in"],
])("number format %i gives the unit %s", async (style, unit) => {
  const { job, parts, faults } = read(await open([["A", styled(style, 72.5), styled(style, 56), 2]]));
  expect([job.unit, parts, faults]).toEqual([unit, [["A", 72.5, 56, 2]], []]);
});

test("a formula's 0 is no result where the workbook was never calculated", async () => {
  const rows = [
    ["A", 720, 560, ["", "<f>2*3</f><v>0</v>"], "Oak"],
    ["B", 720, 560, 1, ["", "<f>E2</f><v>0</v>"]],
  ];
  const { faults } = read(await open(rows, { book: '<calcPr fullCalcOnLoad="1"/>' }));
  expect(faults.toSorted()).toEqual([
    expect.stringMatching(/^Row 2.*formula/),
    expect.stringMatching(/^Row 3.*formula/),
  ]);
  expect(read(await open(rows.slice(0, 1))).told("skipped")).toEqual(['Row 2: "A" has a quantity of 0']);
});

test("a merged cell holds for each of its rows, but makes no second part", async () => {
  const rows = [
    ["A", 720, 560, 2, "Oak"],
    ["B", 412, "", 3],
    ["", "", "", "", "", "drill"],
    ["C", 716, 396, 4, "MDF"],
  ];
  const { job, parts, faults } = read(await open(rows, { merges: ["E2:E4", "C2:C4", "A3:A4", "B3:B4", "D3:D4"] }));
  expect([parts.flat(), faults]).toEqual([["A", 720, 560, 2, "B", 412, 560, 3, "C", 716, 396, 4], []]);
  expect(job.parts.map(({ material }) => material)).toEqual(["Oak", "Oak", "MDF"]);
});

test.each([
  ["hidden-rows", "skip", ["B", 412, 300, 3, { row: 'hidden="1"' }], [], [2]],
  ["struck-rows", "skip", ["B", styled(STRUCK, 412), 300, 3], [], [2]],
  ["merged-quantity", "each", ["B", 412, 300], ["D2:D3"], [2, 2]],
])("asks about %s", async (key, word, row, merges, counts) => {
  const workbook = await open([["A", 720, 560, 2], row], { merges });
  expect(read(workbook).faults).toEqual([expect.stringMatching(/^Row 3/)]);
  const { parts, faults } = read(workbook, { answers: { [key]: word } });
  expect([parts.map((part) => part[3]), faults]).toEqual([counts, []]);
});
