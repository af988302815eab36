import { spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { gridPlan } from "../../bench/grid-plan.ts";
import { measure } from "../../src/core/measures.ts";
import { jobToJson } from "../../src/formats/job-file.ts";
import { writePlan } from "../../src/formats/plan-file.ts";
import { orderOf } from "../report/pdf/jobs.ts";
import { readPdf } from "../report/pdf/read-pdf.ts";
import { runCommand } from "./in-process.ts";

/** `npm test` builds dist first. Its copy here has no node_modules to fall back on, like the packed command. */
const DIST = process.env.SHEETWISE_DIST ?? "dist";
const cwd = mkdtempSync(join(tmpdir(), "sheetwise-"));
const run = (...args) => spawnSync(process.execPath, ["dist/node/cli.js", ...args], { cwd });
const exported = (...args) => run("export", "job.json", "plan.json", "--to", ...args);

beforeAll(async () => {
  cpSync(DIST, join(cwd, "dist"), { recursive: true });
  writeFileSync(join(cwd, "package.json"), '{ "type": "module" }');
  writeFileSync(join(cwd, "job.json"), JSON.stringify(jobToJson(orderOf([["侧板 Ї א", 700, 500, 3]]))));
  expect((await runCommand(cwd, "solve job.json --work 1000 --out plan.json")).status).toBe(0);
});
afterAll(() => rmSync(cwd, { recursive: true }));

test("the built command writes a PDF with its own fonts, and warns of a character that they lack", async () => {
  const { status, stdout, stderr } = exported("pdf", "--paper", "letter");
  expect([status, String(stderr)]).toEqual([0, expect.stringContaining("U+05D0")]);
  const [summary, { width, text }] = await readPdf(new Uint8Array(stdout));
  expect(JSON.parse(readFileSync(join(cwd, "plan.json"), "utf8")).status).toBe("optimal");
  expect(summary.text).not.toContain("optimal");
  expect(width).toBe(612);
  expect(text).toMatch(/侧板 +Ї \[U\+05D0\] P1 3 700 × 500/);
});

test("it writes labels after those that are used", async () => {
  const pages = await readPdf(new Uint8Array(exported("labels", "--labels", "a4-14", "--skip", "13").stdout));
  expect(pages.map(({ text }) => text.match(/700 × 500 mm/g).length)).toEqual([1, 2]);
  const { status, stderr } = exported("labels", "--skip", "21");
  expect([status, String(stderr)]).toEqual([2, expect.stringContaining("from 0 to 20")]);
});

test("it asks which volume of too many labels is wanted", async () => {
  const { job, plan } = gridPlan(1, 3, 1);
  const many = { ...job, parts: job.parts.map((part) => ({ ...part, quantity: 6667 })) };
  const layouts = [{ ...plan.layouts[0], count: 6667 }];
  const { value, cost, sheets, waste } = measure(many, layouts);
  writeFileSync(join(cwd, "many"), JSON.stringify(jobToJson(many)));
  const text = writePlan({ ...plan, layouts, summary: { ...plan.summary, value, cost, sheets, waste } });
  const { status, stderr } = await runCommand(cwd, "export many - --to labels", text);
  expect([status, stderr]).toEqual([2, expect.stringMatching(/20,000 labels.*--volume, from 1 to 2/)]);
});
