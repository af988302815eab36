import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { strFromU8, unzipSync } from "fflate";
import { afterAll, beforeAll, expect, test } from "vitest";
import { ODD_JOB, ODD_PLAN, oddName } from "../odd-names.ts";
import { readCsv, readDxf, readSvg, readXlsx } from "../report/export-readers.ts";
import { readPdf } from "../report/pdf/read-pdf.ts";
import { runCommand } from "./in-process.ts";

/** `npm test` builds dist first. */
const CLI = resolve(process.env.SHEETWISE_DIST ?? "dist", "node/cli.js");
const cwd = mkdtempSync(join(tmpdir(), "sheetwise-"));
const CONTROL = /[^\P{Cc}\n\r]/u;
const PART = "=part<img src=x>&amp;";

const PLAIN = {
  ...{ name: oddName("job"), goal: "least-stock" },
  sheets: [{ id: oddName("sheet"), width: 1000, height: 1000 }],
  parts: [{ id: oddName("id"), name: oddName("part"), width: 500, height: 1000, quantity: 2 }],
  rules: { firstCut: "vertical" },
};

beforeAll(() => {
  for (const [name, file] of Object.entries({ job: ODD_JOB, plan: ODD_PLAN, plain: PLAIN })) {
    writeFileSync(join(cwd, name), JSON.stringify(file));
  }
});
afterAll(() => rmSync(cwd, { recursive: true }));

async function run(line: string, expected = 0) {
  const { status, bytes, stderr } = await runCommand(cwd, line);
  expect(status, stderr).toBe(expected);
  expect(stderr).not.toMatch(CONTROL);
  return bytes;
}

async function text(line: string, expected = 0) {
  const output = String(await run(line, expected));
  expect(output).not.toMatch(CONTROL);
  return output;
}

test.each(["", " --picture pattern --layout 2", " --picture tree --layout 2"])(
  "names stay text in SVG%s",
  async (flags) => {
    const svg = await text(`export job plan --to svg${flags}`);
    const { root } = readSvg(svg);
    expect(root.getElementsByTagName("img")).toHaveLength(0);
    expect(root.textContent).toMatch(/=\w+<img src=x>&amp;/);
    expect(svg).not.toContain("\uffff");
  },
);

test("names stay text in DXF", async () => {
  const dxf = await text("export job plan --to dxf");
  expect(dxf.match(/^EOF$/gm)).toHaveLength(1);
  expect(dxf).not.toMatch(/\\P|%%d/);
  expect(dxf).toContain(PART);
  expect(readDxf(dxf).on("PARTS")).toHaveLength(6);
});

test.each(["parts", "cuts", "offcuts"])("names stay text in the CSV of %s", async (list) => {
  const cells = readCsv(await text(`export job plan --to csv --list ${list}`)).flatMap(Object.values);
  expect(cells.filter((cell) => /^'=\w+<img/.test(cell))).not.toEqual([]);
  expect(cells.filter((cell) => /^\s*[=+@]/.test(cell))).toEqual([]);
});

test("names stay text in XLSX", async () => {
  const bytes = await run("export job plan --to xlsx");
  for (const member of Object.values(unzipSync(bytes))) {
    expect(strFromU8(member)).not.toMatch(/<f[ >]|<img|[^\P{Cc}\n\r]|\uffff/u);
  }
  expect((await readXlsx(bytes)).Parts[0].Name).toContain(PART);
});

test.each(["pdf", "labels"])("names stay text in %s", async (format) => {
  const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, "export", "job", "plan", "--to", format], {
    cwd,
  });
  expect(status, String(stderr)).toBe(0);
  expect(String(stderr)).not.toMatch(CONTROL);
  const pages = await readPdf(new Uint8Array(stdout));
  expect(pages.map((page) => page.text).join()).toContain("=part<img");
});

test("the LP file and the challenge's solution hold no name", async () => {
  await run("solve plain --work 1000 --out plain-plan");
  expect(await text("model plain --method complete-mip --out -")).toMatch(/^[^]*\nEnd\n$/);
  expect(await text("model plain --method complete-mip --out -")).not.toContain("img");
  expect(await text("export plain plain-plan --to roadef")).toMatch(/^[A-Z_;]+\n[-\d;\n]+$/);
});

test("no control character reaches the terminal, and JSON still holds the whole name", async () => {
  expect(JSON.parse(await text("solve plain --work 1000")).layouts[0].sheet).toBe(oddName("sheet"));
  expect(await text("analyze job")).toContain("=material");
  expect(await text("check plain plan", 1)).toContain("=part");
  await text("export plain plan --to svg", 1);
  await text("solve job --method exact --threads 1", 2);
});
