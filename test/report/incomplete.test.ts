import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import readXlsxFile from "read-excel-file/node";
import { expect, onTestFinished, test } from "vitest";
import { writeJob } from "../../src/formats/job-file.ts";
import { writePlan } from "../../src/formats/plan-file.ts";
import { intoJob } from "../../src/formats/tables/into-job.ts";
import { readTable } from "../../src/formats/tables/read-table.ts";
import { openWorkbook } from "../../src/formats/tables/workbook.ts";
import { labelsPdf, planPdf, planPrintout } from "../../src/report/pdf/documents.ts";
import { runCommand } from "../cli/in-process.ts";
import { fileOf, readCsv, readDxf, readSvg } from "./export-readers.ts";
import { loadFont, orderOf, planOf } from "./pdf/jobs.ts";
import { readPdf } from "./pdf/read-pdf.ts";

const NOTICE = "Incomplete plan: 3 parts are not placed";
const job = orderOf([
  ["Top", 2700, 2000, 1],
  ["Door", 2000, 900, 1],
  ["Worktop", 5000, 600, 3],
]);
const plan = await planOf(job);
const whole = { ...plan, unplaced: [] };

const DRAWINGS = [
  { format: "svg" },
  { format: "svg", layout: 1 },
  { format: "picture", picture: "pattern", layout: 1 },
  { format: "picture", picture: "tree", layout: 1 },
];

test.each(DRAWINGS)("%j says so once, inside its frame", async (request) => {
  const { root, numbers } = readSvg(await fileOf(job, plan, request));
  const notices = [...root.getElementsByTagName("text")].filter(({ textContent }) => textContent === NOTICE);
  expect(notices).toHaveLength(1);
  const [y, size] = numbers(notices[0], "y", "font-size");
  expect(y - size).toBeGreaterThan(Number(root.getAttribute("viewBox").split(" ")[1]));
  expect(await fileOf(job, whole, request)).not.toContain("Incomplete");
});

test.each([undefined, 1])("the DXF of layout %s says so, inside its extents", async (layout) => {
  const { on, header } = readDxf(await fileOf(job, plan, { format: "dxf", layout }));
  const [{ text, startPoint, textHeight }] = on("TEXT");
  expect(text).toBe(NOTICE);
  expect(startPoint.y + textHeight).toBeLessThan(header.$EXTMAX.y);
});

test("every list says so, also one with no rows, and the parts still import", async () => {
  for (const list of ["parts", "cuts", "offcuts"]) {
    const text = await fileOf(job, plan, { format: "csv", list });
    expect(text.split("\r\n")[0]).toContain(NOTICE);
    expect(readCsv(text).filter((row) => row[NOTICE] !== "")).toEqual([]);
  }
  const sheets = await readXlsxFile(Buffer.from(await fileOf(job, plan, { format: "xlsx" })));
  expect(sheets.map(({ data }) => data[0][0])).toEqual([NOTICE, NOTICE, NOTICE]);
  for (const format of ["csv", "xlsx"]) {
    const bytes = Buffer.from(await fileOf(job, plan, { format, list: "parts" }));
    const reading = readTable(await openWorkbook(`job.${format}`, bytes), { goal: job.goal });
    expect(reading.findings.filter(({ level }) => level !== "note" && level !== "skipped")).toEqual([]);
    expect(intoJob(job, reading, "replace").job.parts).toEqual(job.parts);
  }
});

test("every page says so, and so does a first label, which names the parts", async () => {
  const pages = await readPdf((await planPdf(job, plan, "a4", loadFont)).content);
  expect(pages.map(({ items }) => items[0].text)).toEqual([NOTICE, NOTICE, NOTICE]);
  for (const page of (await planPrintout(job, plan, "a4", loadFont)).content.pages) expect(page).toContain(NOTICE);
  const labels = await readPdf((await labelsPdf(job, plan, { sheet: "roll-62x29mm" }, loadFont)).content);
  expect(labels).toHaveLength(3);
  expect(labels[0].text).toBe("Incomplete plan 3 parts are not placed 3 × Worktop");
});

test.each(["dxf", "csv"])("the command writes the %s, says what it lacks, and exits 1", async (format) => {
  const folder = mkdtempSync(join(tmpdir(), "sheetwise-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, "job"), writeJob(job));
  writeFileSync(join(folder, "plan"), writePlan(plan));
  const { status, stdout, stderr } = await runCommand(folder, `export job plan --to ${format}`);
  expect([status, stderr]).toEqual([1, `sheetwise: ${NOTICE}\n`]);
  expect(stdout).toContain("Door");
});
