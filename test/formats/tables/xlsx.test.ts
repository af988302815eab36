import { expect, test } from "vitest";
import { openWorkbook } from "../../../src/formats/tables/workbook.ts";
import { read, xlsx } from "./read.ts";

const HEAD = ["Name", "Length", "Width"];
const open = (worksheets) => openWorkbook("list.xlsx", xlsx(worksheets));

test("takes shared text, saved results, exact numbers and a format's unit", async () => {
  const rows = [HEAD, [['t="s"', "<v>0</v>"], ["", "<f>A1*2</f><v>412.49999999999994</v>"], 1.125]];
  expect(read(await open({ A: rows })).parts).toEqual([["A & B", 412.5, 1.125, 1]]);
  expect(read(await open({ A: [HEAD, ["A", ['s="2"', "<v>60</v>"], "40 cm"]] })).job.unit).toBe("cm");
});

test.each([
  [['s="1"', "<v>45424</v>"], '"2024-05-12" is a date'],
  [["", "<f>A1*2</f>"], "has no saved result"],
  [['t="e"', "<v>#DIV/0!</v>"], "spreadsheet's error"],
])("names the cell %j", async (cell, cause) => {
  const { faults } = read(await open({ A: [HEAD, ["A", cell, 400]] }));
  expect(faults).toEqual([expect.stringMatching(new RegExp(`^Row 2, column "Length": .*${cause}`))]);
});

test("finds the worksheet of each kind, and asks where two would do", async () => {
  const list = (length) => [HEAD, ["A", length, 400]];
  const workbook = await open({ Notes: [["Hello"]], Stock: list(2800), Hall: list(600) });
  expect(read(workbook)).toMatchObject({ parts: [["A", 600, 400, 1]], faults: [] });
  expect(read(workbook, { kind: "sheets" }).job.sheets[0].width).toBe(2800e6);
  const twins = await open({ Hall: list(600), Bath: list(700) });
  expect(read(twins).faults).toEqual(['Several worksheets could hold the parts: "Hall", "Bath"']);
  expect(read(twins, { worksheet: 1 })).toMatchObject({ parts: [["A", 700, 400, 1]], faults: [] });
});

test("refuses a workbook that is cut short, or unpacks to too much", async () => {
  await expect(openWorkbook("list", xlsx({ A: [HEAD] }).slice(0, 300))).rejects.toThrow("damaged");
  expect(read(await open({ A: [[" ".repeat(51e6)]] })).faults[0]).toContain("limit of 50 MB");
});
