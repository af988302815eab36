import { strToU8, zipSync } from "fflate";
import { cutSize } from "../../../src/core/job.ts";
import { toUnits } from "../../../src/core/length.ts";
import { english } from "../../../src/core/message.ts";
import { jobFromJson } from "../../../src/formats/job-file.ts";
import { findingText } from "../../../src/formats/tables/findings.ts";
import { intoJob } from "../../../src/formats/tables/into-job.ts";
import { readTable } from "../../../src/formats/tables/read-table.ts";
import { textWorkbook } from "../../../src/formats/tables/workbook.ts";

export const EMPTY = jobFromJson({ goal: "least-stock", sheets: [], parts: [] });

export function read(source, choices = {}, before = EMPTY) {
  const workbook = typeof source === "string" ? textWorkbook("list", source) : source;
  const reading = readTable(workbook, { unit: null, goal: before.goal }, choices);
  const { job, findings } = intoJob({ ...before, unit: reading.unit }, reading, "add");
  const told = (...levels) =>
    findings.filter(({ level }) => levels.includes(level)).map((each) => english(findingText(each)));
  return {
    ...{ job, told, faults: told("fatal", "question", "wrong") },
    parts: job.parts.map(({ name, width, height, quantity }) => [name, toUnits(width), toUnits(height), quantity]),
    cuts: job.parts.map(cutSize).map(({ width, height }) => [toUnits(width), toUnits(height)]),
  };
}

/** A string is a cell's text, and an array its attributes and its XML. Style 1 is a date, and style 2 centimetres. */
export function xlsx(worksheets) {
  const cell = (value) => {
    if (Array.isArray(value)) return `<c ${value[0]}>${value[1]}</c>`;
    return typeof value === "number" ? `<c><v>${value}</v></c>` : `<c t="inlineStr"><is><t>${value}</t></is></c>`;
  };
  const each = (write) => Object.keys(worksheets).map(write).join("");
  const files = {
    "xl/workbook.xml": `<workbook>${each((name, n) => `<sheet name="${name}" r:id="r${n}"/>`)}</workbook>`,
    "xl/_rels/workbook.xml.rels": each((_, n) => `<Relationship Id="r${n}" Type="a/worksheet" Target="/xl/${n}.xml"/>`),
    "xl/sharedStrings.xml": "<sst><si><r><t>A &amp;</t></r><r><t> B</t></r><rPh><t>no</t></rPh></si></sst>",
    "xl/styles.xml": `<numFmts><numFmt numFmtId="164" formatCode="0 &quot;cm&quot;"/></numFmts>
      <cellXfs><xf numFmtId="0"/><xf numFmtId="16"/><xf numFmtId="164"/></cellXfs>`,
  };
  Object.values(worksheets).forEach((rows, n) => {
    files[`xl/${n}.xml`] =
      `<sheetData>${rows.map((row) => `<row>${row.map(cell).join("")}</row>`).join("")}</sheetData>`;
  });
  return zipSync(Object.fromEntries(Object.entries(files).map(([path, xml]) => [path, strToU8(xml)])), { level: 1 });
}
