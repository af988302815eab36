import { expect, test } from "vitest";
import { newJob } from "../../../src/app/store/editing/job-edits.ts";
import { openFiles } from "../../../src/app/store/files/files.ts";
import { applyImport, importTarget, previewImport } from "../../../src/app/store/files/table-import.ts";
import { jobFromJson, jobToJson } from "../../../src/formats/job-file.ts";
import { readTable } from "../../../src/formats/tables/read-table.ts";
import { textWorkbook } from "../../../src/formats/tables/workbook.ts";
import { FIRST_EXAMPLE, puppetStore } from "./fixtures.ts";

const LISTS = {
  "hall.csv": "Name;Length;Width;Qty;Material\nSide;720;560;2;Oak\nBack;700;500;1;HDF",
  "stock.csv": "Sheet;Size;Qty;Material;Price\nS1;1250 x 2500;1;Oak;118\nhdf;2800 x 2070;5;HDF;21",
  "flaws.csv": "Sheet;X;Y;Width;Height\nS1;50;2000;10;20",
};

function visit(job = FIRST_EXAMPLE) {
  const { store, state } = puppetStore();
  state().openJob(job);
  function confirm(table) {
    const reading = readTable(table.workbook, importTarget(state().job), { kind: table.kind });
    const preview = previewImport(state(), table, reading, "add");
    expect(preview.findings.filter(({ level }) => level !== "note" && level !== "skipped")).toEqual([]);
    applyImport(state(), preview, reading.kind, "add");
  }
  async function open(files) {
    await openFiles(
      store,
      Object.entries(files).map(([name, text]) => new File([text], name)),
    );
    state().offeredTables.forEach(confirm);
  }
  const paste = (text, kind) => confirm({ workbook: textWorkbook("Pasted range", text), kind });
  return { state, open, paste, file: () => jobToJson(state().job) };
}

const STOCKED = [
  { id: "S1", width: 2500, height: 1250, cost: 118, defects: [{ x: 480, y: 50, width: 20, height: 10 }] },
  { id: "hdf", cost: 21 },
];

test("parts, sheets and defects opened together on a first visit are a job of their own", async () => {
  const { open, file } = visit();
  await open(LISTS);
  expect(file()).toMatchObject({ name: "hall", goal: "least-stock", parts: [{}, {}], sheets: STOCKED });
  expect(file().materials.map(({ name }) => name)).toEqual(["Oak", "HDF"]);
});

test("opened one by one with a reload between, the list's sheets take the place of the page's", async () => {
  let job = FIRST_EXAMPLE;
  for (const [name, text] of Object.entries(LISTS)) {
    const { open, file } = visit(job);
    await open({ [name]: text });
    job = jobFromJson(file());
  }
  expect(jobToJson(job).sheets).toMatchObject(STOCKED);
});

test("the page's sheets stay beside offcuts", async () => {
  const { open, paste, file } = visit();
  await open({ "hall.csv": LISTS["hall.csv"] });
  paste("Length;Width;Qty;Material;Price\n900;600;1;Oak;0", "sheets");
  expect(file().sheets.map(({ width, material }) => `${width} ${material}`)).toEqual([
    "2440 Oak",
    "2440 HDF",
    "900 Oak",
  ]);
});

test("a first paste leaves the example, keeps its own unit and is named by its title; the next is added", () => {
  const { state, paste, file } = visit();
  paste("Sizes in inches\nBookcase\nName\tLength\tWidth\nSide\t34.5\t12", "parts");
  expect(file()).toMatchObject({ name: "Bookcase", unit: "in", parts: [{ width: 34.5 }], sheets: [{ width: 96 }] });
  paste("Doors\nName\tLength\tWidth\nDoor\t30\t11", "parts");
  expect(file()).toMatchObject({ name: "Bookcase", parts: [{ name: "Side" }, { name: "Door" }] });
  state().undo();
  state().undo();
  expect(state().job).toBe(FIRST_EXAMPLE);
});

test("a file names a new job, and a paste with no title does not", async () => {
  const { open, paste, file } = visit(newJob("mm"));
  paste("Length\tWidth\n600\t400", "parts");
  expect(file().name).toBe("Untitled job");
  await open({ "Bath v2.csv": "Length;Width\n500;300" });
  expect(file().name).toBe("Bath v2");
});
