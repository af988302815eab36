import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { runCommand } from "./in-process.ts";

const folder = mkdtempSync(join(tmpdir(), "sheetwise-machines-"));
afterAll(() => rmSync(folder, { recursive: true }));

const LIST = `HEADER, 1, "Hall", 0, 0, 1

JOBS, 1, "Hall"
PARTS_REQ, 1, 1, "Дверь, ""left""", 2, 1198.000, 400.5, 2, 0, 0, 1, 2
PARTS_REQ, 1, 2, Shelf, 1, 600.0, 300.0, 3, 0, 0, 0, 3
PARTS_REQ, 2, 1, Rail, 1, 100, 900, 1, 0, 0, 2
PARTS_INF, 1, 1, "", 1, 1200.0, 400.5, Lee, , , ABS, ABS
MATERIALS, 1, 1, "MDF", , 16.000, 3
MATERIALS, 1, 2, "Oak", , 19.000, 3
MATERIALS, 2, 1, "Ash", , 22.000, 3
`;
const imported = (text: string) => runCommand(folder, "import --parts -", text);

test("a PTX parts list imports with its sizes, materials, grain and bands", async () => {
  const { status, stdout, stderr } = await imported(LIST);
  expect(status, stderr).toBe(0);
  const { parts, materials } = JSON.parse(stdout);
  const band = { band: "ABS", thickness: 1 };
  expect(parts).toMatchObject([
    {
      name: 'Дверь, "left"',
      width: 1200,
      height: 400.5,
      quantity: 2,
      order: "Lee",
      edges: { left: band, right: band },
    },
    { name: "Shelf", width: 600, height: 300, quantity: 3, rotate: true },
    { name: "Rail", width: 900, height: 100 },
  ]);
  expect(parts.map(({ rotate }) => Boolean(rotate))).toEqual([false, true, false]);
  expect(parts.map(({ material }) => materials.find(({ name }) => name === material).thickness)).toEqual([19, 16, 22]);
  const inches = await imported("HEADER,1,,1\nPARTS_REQ,1,1,Side,1,30.125,12,1");
  expect(JSON.parse(inches.stdout)).toMatchObject({ unit: "in", parts: [{ width: 30.125, height: 12 }] });
});

test.each([
  [LIST.replace('"Hall", 0', '"Hall", 7'), "Row 1: The unit is"],
  [LIST.replace(/^.*/, ""), "no HEADER record"],
  [LIST.replace(/^PARTS_REQ.*/gm, ""), "lists no parts"],
  [LIST.replace("Shelf, 1", "Shelf, 9"), "Row 5: No MATERIALS record"],
  [LIST.replace("600.0", "wide"), "Row 5: A part's length"],
  [LIST.replace("1, 2, Shelf", "1, 1, Shelf"), "Row 5: The record has the same number as the one in row 4"],
  [LIST + "PARTS_REQ\n".repeat(20_000), "limit of 19,999"],
])("a faulty PTX file is refused (%#)", async (text, cause) => {
  expect(await imported(text)).toMatchObject({ status: 2, stderr: expect.stringContaining(cause) });
});

test("a plan goes out as PTX and OTD, says what it lacks, and its parts come back", async () => {
  const parts = [{ id: "A", name: "Pane", width: 800, height: 500, quantity: 2 }];
  writeFileSync(
    join(folder, "job.json"),
    JSON.stringify({ goal: "least-stock", sheets: [{ id: "S", width: 1000, height: 600 }], parts }),
  );
  await runCommand(folder, "solve job.json --work 1000 --threads 1 --out plan.json");
  for (const format of ["otd", "ptx"]) {
    const exported = await runCommand(folder, `export job.json plan.json --to ${format}`);
    expect(exported).toMatchObject({ status: 1, stdout: expect.stringContaining("Incomplete plan") });
  }
  await runCommand(folder, "export job.json plan.json --to ptx --out plan.ptx");
  const back = await runCommand(folder, "import --parts plan.ptx");
  expect(JSON.parse(back.stdout).parts).toMatchObject([{ name: "Pane", width: 800, height: 500, quantity: 2 }]);
  expect((await runCommand(folder, "import --parts plan.ptx --sheets plan.ptx")).stderr).toContain("Only the parts");
});
