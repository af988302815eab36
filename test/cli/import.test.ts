import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { FILES } from "../formats/roadef/files.ts";
import { runCommand } from "./in-process.ts";

const folder = mkdtempSync(join(tmpdir(), "sheetwise-import-"));
afterAll(() => rmSync(folder, { recursive: true }));

async function imported(lists, flags = "") {
  for (const [kind, text] of Object.entries(lists)) writeFileSync(join(folder, `${kind}.csv`), text);
  const files = Object.keys(lists).map((kind) => `--${kind} ${kind}.csv`);
  const run = await runCommand(folder, `import ${files.join(" ")} ${flags}`.trim());
  return { ...run, job: run.status === 0 ? JSON.parse(run.stdout) : undefined };
}

const parts = "Length,Width,Qty\n1220,610,4";

test("a job from a list has a blade, and says so", async () => {
  const { job, stderr } = await imported({ parts });
  expect(job.rules).toMatchObject({ kerf: 3.2, trim: { left: 10 } });
  expect(stderr).toContain("a kerf of 3.2 mm");
  expect((await imported({ parts: "Length,Width\n30 1/2,12" })).job.rules.kerf).toBe(0.125);
});

test("--preset and --kerf change the rules", async () => {
  expect((await imported({ parts }, "--preset classroom")).job.rules).toEqual({});
  expect((await imported({ parts }, "--kerf 1/8in")).job.rules).toMatchObject({ kerf: 3.175, trim: { left: 10 } });
  expect((await imported({ parts }, "--kerf 0")).job.rules.kerf).toBeUndefined();
  const glass = await imported({ parts }, "--preset glass-line --kerf 1");
  expect(glass.job).toMatchObject({ rules: { stages: 3, kerf: 1 }, parts: [{ rotate: true }] });
  for (const flag of ["--kerf thin", "--kerf=-1", "--preset laser"]) {
    expect(await imported({ parts }, flag)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(flag.slice(0, 6)),
    });
  }
});

test("bare parts take the unit of the sheets if they fit them, and one answer settles both lists", async () => {
  const small = "Length,Width\n34.5,23";
  const inches = { unit: "in", parts: [{ width: 34.5 }], sheets: [{ width: 96, height: 48 }] };
  expect((await imported({ parts: small, sheets: "Size\n48 x 96 in" })).job).toMatchObject(inches);
  expect((await imported({ parts, sheets: "Size\n48 x 96 in" })).stderr).toContain("--answer sizes=mm");
  const bare = { parts: small, sheets: "Length,Width\n96,48" };
  expect((await imported(bare)).stderr).toContain("--sheets-answer sizes=mm, cm or in");
  expect((await imported(bare, "--sheets-answer sizes=in")).job).toMatchObject(inches);
});

test("parts of no material take that of the sheets, with its grain, but not another thickness", async () => {
  const glass = await imported({ parts, sheets: "Length,Width,Material\n6000,3210,Float glass" });
  expect(glass.job).toMatchObject({
    materials: [{ grain: false }],
    parts: [{ material: "Float glass", rotate: true }],
  });
  const { job, stderr } = await imported({
    parts: "Length,Width,Thickness\n600,400,18",
    sheets: "Length,Width,Material,Thickness\n2440,1220,Hardboard,3",
  });
  expect(job.parts[0].material).toBeUndefined();
  expect(stderr).toContain("No sheet suits");
});

test("a batch with another instance's defects is asked about", async () => {
  writeFileSync(join(folder, "A1_batch.csv"), FILES.batch);
  writeFileSync(join(folder, "A5_defects.csv"), FILES.defects);
  const line = "import --parts A1_batch.csv --defects A5_defects.csv";
  expect(await runCommand(folder, line)).toMatchObject({ status: 2, stderr: expect.stringContaining("instance=any") });
  expect((await runCommand(folder, `${line} --defects-answer instance=any`)).status).toBe(0);
});
