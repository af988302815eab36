import { expect, test } from "vitest";
import { toLength } from "../../../src/core/length.ts";
import { jobFromJson } from "../../../src/formats/job-file.ts";
import { openWorkbook } from "../../../src/formats/tables/workbook.ts";
import { writeCsv } from "../../../src/report/lists/csv.ts";
import { listOf } from "../../../src/report/lists/lists.ts";
import { writeXlsx } from "../../../src/report/lists/xlsx.ts";
import { read } from "./read.ts";

const BANDED = "Length - raw;Width - raw;Length;Width;Edge Length 1;Edge Width 1;Edge Width 2\n";
const ABS = "ABS (2 mm x 23 mm)";

test.each([
  [`596;398;600;400;${ABS};${ABS};${ABS}`, [600, 400], [596, 398]],
  ["596;398;600;400;ABS;ABS;ABS", [600, 400], [596, 398]],
  [`;;600;400;${ABS};;Oak 22x0,5 mm`, [600, 400], [599.5, 398]],
  [`596;398;;;${ABS};${ABS};${ABS}`, [600, 400], [596, 398]],
  [`600;400;600;400;${ABS};;`, [600, 400], [600, 400]],
  [`610;408;600;400;${ABS};;`, [610, 410], [610, 408]],
])("banding comes off once: %s", (row, finished, cut) => {
  expect(read(BANDED + row)).toMatchObject({ parts: [["", ...finished, 1]], cuts: [cut], faults: [] });
});

test("solid wood is left out, and each thickness is a material", () => {
  const head = "Désignation;Longueur capable;Largeur capable;Épaisseur capable;Type de matière;Nom de la matière";
  const { job, told } = read(
    `${head}\nA;6;4;18 mm;Panneau;MDF\nB;6;4;8 mm;Panneau;ｍdf.\nC;6;4;40 mm;Bois massif;Chêne`,
  );
  expect(job.materials.map(({ name, thickness }) => [name, thickness])).toEqual([
    ["MDF 18 mm", toLength(18)],
    ["MDF 8 mm", toLength(8)],
  ]);
  expect(told("skipped")).toEqual(['Row 4: "C" is Bois massif, not sheet goods']);
});

test("CutList Optimizer's grain and bands follow its upright parts", () => {
  const head = "Length,Width,Qty,Enabled,Grain direction,Top band,Left band,Bottom band,Right band";
  const { job, cuts } = read(`${head}\n600,400,1,true,v,2,,,\n600,400,1,true,h,2,,,\n600,400,1,true,\n6,4,1,false,`);
  expect(cuts.flat()).toEqual([598, 400, 400, 598, 600, 400]);
  expect(job.parts.map(({ rotate }) => rotate)).toEqual([false, false, true]);
});

test("sheets and defects join the parts", () => {
  const withParts = read("Length;Width\n600;400").job;
  const withSheets = read(
    "Sheet;Size;Qty;Material;Price\nrest;900x800;1;Oak;1.096,50 €\n;2800x2070;;Oak;96",
    {},
    withParts,
  );
  const { job, faults } = read("Sheet;X;Y;Width;Height\nrest;0;30;4;5\nother;1;1;1;1", {}, withSheets.job);
  expect(job.parts[0].material).toBe("Oak");
  expect(job.sheets).toMatchObject([
    { id: "rest", quantity: 1, cost: 1096.5, defects: [{ x: 0, y: toLength(30), width: toLength(4) }] },
    { id: "S1", quantity: null, cost: 96, defects: [] },
  ]);
  expect(faults).toEqual(['Row 3: There is no sheet "other"']);
});

test.each(["mm", "in"])("our own lists in %s read back", async (unit) => {
  const edges = { left: { band: "ABS 22", thickness: 1 }, top: { thickness: 0.125 } };
  const job = jobFromJson({
    ...{ unit, goal: "least-stock", sheets: [] },
    parts: [
      { id: "a", name: "=1+1", width: 23.125, height: 10, quantity: 2, material: "Oak", edges, value: 1.125 },
      { id: "b", name: 'Tür, "B"', width: 30, height: 1.125, rotate: true, material: "MDF", stack: "s", sequence: 2 },
    ],
  });
  const plan = { layouts: [], unplaced: job.parts.map(({ id, quantity }) => ({ part: id, quantity })) };
  for (const bytes of [Buffer.from(writeCsv(listOf("parts", job, plan))), await writeXlsx(job, plan)]) {
    expect(read(await openWorkbook("list", bytes))).toMatchObject({ faults: [], job: { unit, parts: job.parts } });
  }
});
