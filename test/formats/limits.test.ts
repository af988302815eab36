import { describe, expect, test } from "vitest";
import { jobText, listOf, PART, PART_NODE, pinnedJobText, planText, SHEET } from "../../bench/past-limits.ts";
import { swollenLink, treeText, workbookOf } from "../../bench/past-limits.ts";
import { checkLayouts } from "../../src/core/check.ts";
import { english } from "../../src/core/message.ts";
import { readJob } from "../../src/formats/job-file.ts";
import { parseJson } from "../../src/formats/json.ts";
import { readLink } from "../../src/formats/link/job-link.ts";
import { readPlan } from "../../src/formats/plan-file.ts";
import { readRoadefJob } from "../../src/formats/roadef/index.ts";
import { openWorkbook, textWorkbook } from "../../src/formats/tables/workbook.ts";
import { METHODS, refusalOf } from "../../src/solvers/solve.ts";

const named = (entry) => (count) => listOf(count, (n) => ({ ...entry, id: `${n}` }));
const defects = (count) => listOf(count, (x) => ({ x, y: 0, width: 1, height: 1 }));
const nodes = (count) => Array(count).fill(PART_NODE).join();
const job = (fields) => readJob(jobText(fields));
const json = (text) => parseJson(text, 20e6);
const table = (text) => textWorkbook("list", text);
const batch = (count) =>
  `ITEM_ID;LENGTH_ITEM;WIDTH_ITEM;STACK;SEQUENCE\n${listOf(count, (n) => `${n};9;9;0;${n}\n`).join("")}`;

describe("the limit itself is taken, and one more is refused", () => {
  test.each([
    ["5,001 part types, and the limit is 5,000", 5000, (n) => job({ parts: named(PART)(n) })],
    ["1,001 sheets listed, and the limit is 1,000", 1000, (n) => job({ sheets: named(SHEET)(n) })],
    ["1,001 defects on a sheet", 1000, (n) => job({ sheets: [{ ...SHEET, defects: defects(n) }] })],
    ["up to 200,001 pieces", 200_000, (quantity) => job({ parts: [{ ...PART, quantity }] })],
    ["200,001 pieces in all", 200_000, (quantity) => job({ goal: "least-stock", parts: [{ ...PART, quantity }] })],
    ["ids could pass the limit", 399, (n) => job({ parts: [{ ...PART, id: "a".repeat(n), quantity: 100_000 }] })],
    ["larger than the limit of 20 MB", 20e6, (n) => readJob(jobText().padEnd(n))],
    ["the limit is 1,000 levels of cuts", 1000, (n) => readPlan(planText(treeText(n)))],
    ["nested too deeply", 1000, (n) => readJob(pinnedJobText(treeText(n)))],
    ["pieces[0].x: This must be within the limit", 1e6, (x) => readJob(pinnedJobText(`{"part":"P","x":${x},"y":0}`))],
    ["root.x: This must be within the limit", 1e6, (x) => readPlan(planText(PART_NODE.replace('"x":0', `"x":${x}`)))],
    ["more pieces than the limit of 200,000", 200_000, (n) => readPlan(planText(treeText(1, nodes(n))))],
    ["1,000,000 entries in a list", 1e6, (n) => json(`[${"0,".repeat(n - 1)}0]`)],
    ["100,000 fields in an object", 1e5, (n) => json(`{${'"a":0,'.repeat(n - 1)}"a":0}`)],
    ["more rows than the limit of 20,000", 20_000, (n) => table("1;2\n\n".repeat(n))],
    ["more columns than the limit of 200", 200, (n) => table("1  ".repeat(n))],
    ["column B: The cell is longer than the limit of 32,767", 32_767, (n) => table(`1;2\n1;${"a".repeat(n)}`)],
    ["more rows than the limit of 5,000", 5000, (n) => readRoadefJob({ batch: batch(n) })],
  ])("%s", (message, limit, read) => {
    expect(() => read(limit)).not.toThrow();
    expect(() => read(limit + 1)).toThrow(message);
  });
});

test("every method refuses a job whose answer would be too large", () => {
  const sound = job({});
  const endless = { ...sound, parts: [{ ...sound.parts[0], quantity: null }] };
  for (const { name } of METHODS)
    expect(english(refusalOf(endless, name))).toMatch("could have up to 19,260,000 pieces");
});

test("JSON of too many lists is refused before it is parsed", () => {
  expect(() => json(`[${"[[]],".repeat(750_000)}`)).toThrow("the limit is 1,500,000 lists and objects");
});

test("a link that unpacks to too much is refused", async () => {
  await expect(readLink(swollenLink(1))).rejects.toThrow("unpacks to more than the limit of 20 MB");
});

test.each([
  ["more worksheets than the limit of 1,000", () => workbookOf("", { worksheets: 1001 })],
  ["4,000,000 tags", () => workbookOf("<".repeat(4e6))],
  ["unpacks to more than the limit", () => workbookOf(" ".repeat(1e6), { worksheets: 51, isStored: true })],
  [
    "the limit of 50 MB",
    () =>
      workbookOf('<row><c t="s"><v>0</v></c></row>'.repeat(2000), { strings: `<si><t>${"a".repeat(30_000)}</t></si>` }),
  ],
])("a workbook is refused: %s", async (message, bytes) => {
  const readAll = async () => (await openWorkbook("list", bytes())).worksheets.map(({ grid }) => grid());
  await expect(readAll()).rejects.toThrow(message);
});

test("the checker names no more than 10,000 faults in a tree", () => {
  const { layouts } = readPlan(planText(treeText(1, nodes(30_000))));
  expect(checkLayouts(job({ parts: [{ ...PART, quantity: 30_000 }] }), layouts)).toHaveLength(10_000);
});

test("empty rows that are skipped still count in the rows' numbers", () => {
  expect(table("a;c\r\n; ;\r\n\n\r;b\n;;").worksheets[0].grid().rows).toEqual([
    { number: 1, cells: ["a", "c"] },
    { number: 5, cells: ["", "b"] },
  ]);
  const spaced = table("Length  Width\r\n\r\n \n600  400").worksheets[0].grid();
  expect(spaced.rows.map(({ number }) => number)).toEqual([1, 4]);
});
