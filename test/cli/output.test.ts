import {
  lstatSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterEach, beforeEach, expect, test } from "vitest";
import { writeOutput } from "../../src/cli/output.ts";
import { runCommand } from "./in-process.ts";

const JOB = {
  goal: "least-stock",
  sheets: [{ id: "S", width: 100, height: 50, quantity: null }],
  parts: [{ id: "A", width: 30, height: 50, quantity: 4 }],
};
let folder: string;
const at = (name) => join(folder, name);
const read = (name) => readFileSync(at(name), "utf8");
const sheetwise = (line, options?) => runCommand(folder, line, "", options);

beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), "sheetwise-"));
  writeFileSync(at("job.json"), JSON.stringify(JOB));
  writeFileSync(at("parts.csv"), "name,length,width,qty\nA,30,50,4\n");
});
afterEach(() => rmSync(folder, { recursive: true }));

test.each([
  ["solve job.json --work 50", JSON.stringify(JOB), "a job"],
  ["solve job.json --work 50", `\ufeff${JSON.stringify(JOB).slice(0, -9)}`, "a job"],
  ["solve job.json --work 50", '{ "format": "sheetwise-bundle", "plan": { "format": "sheetwise-plan" } }', "a bundle"],
  ["solve job.json --work 50", '{ "name": "a package" }', "JSON of another kind"],
  ["import --parts parts.csv", '{ "layouts": [] }', "a plan"],
  ["analyze job.json", '{ "format": "sheetwise-backup" }', "a backup"],
])("%s does not replace %s", async (line, held, kind) => {
  writeFileSync(at("out.json"), held);
  const { status, stderr } = await sheetwise(`${line} --out out.json`);
  expect([status, read("out.json")]).toEqual([2, held]);
  expect(stderr).toContain(`out.json: This file holds ${kind}`);
});

test("each command replaces its own earlier result, and no export replaces a plan", async () => {
  const lines = ["solve job.json --work 50", "check job.json solve.json", "import --parts parts.csv"];
  for (const line of [...lines, ...lines]) {
    expect((await sheetwise(`${line} --out ${line.split(" ")[0]}.json`)).status, line).toBe(0);
  }
  writeFileSync(at("copy.json"), read("solve.json"));
  expect((await sheetwise("export job.json solve.json --to csv --out copy.json")).status).toBe(2);
});

test("--alternatives deletes no job that has one of its names", async () => {
  mkdirSync(at("plans"));
  writeFileSync(at("plans/simplest.json"), JSON.stringify(JOB));
  expect((await sheetwise("solve job.json --work 50 --alternatives plans")).status).toBe(2);
  expect(JSON.parse(read("plans/simplest.json"))).toEqual(JOB);
});

test("a Ctrl-C before the first plan keeps the plan that is there, and writes no empty one", async () => {
  await sheetwise("solve job.json --work 50 --out plan.json");
  const good = read("plan.json");
  const kept = await sheetwise("solve job.json --out plan.json", { isInterrupted: true });
  expect([kept.status, read("plan.json")]).toEqual([0, good]);
  expect(kept.stderr).toContain("holds a better plan");

  expect((await sheetwise("solve job.json --out new.json", { isInterrupted: true })).status).toBe(1);
  expect(readdirSync(folder)).not.toContain("new.json");
  const { unplaced } = JSON.parse((await sheetwise("solve job.json", { isInterrupted: true })).stdout);
  expect(unplaced).toEqual([{ part: "A", quantity: 4, reason: "the search was stopped before it placed it" }]);
});

test("a write that fails half-way leaves the old file, and no other", async () => {
  function* failing() {
    yield "half";
    throw new Error("No more");
  }
  await expect(writeOutput(failing(), at("job.json"))).rejects.toThrow("No more");
  expect(JSON.parse(read("job.json"))).toEqual(JOB);
  expect(readdirSync(folder).sort()).toEqual(["job.json", "parts.csv"]);
});

test("a replaced file keeps its link and its permissions", async () => {
  writeFileSync(at("real.txt"), "old", { mode: 0o600 });
  symlinkSync("real.txt", at("link.txt"));
  await writeOutput(["n", "ew"], at("link.txt"));
  expect([read("real.txt"), lstatSync(at("link.txt")).isSymbolicLink(), statSync(at("real.txt")).mode & 0o777]).toEqual(
    ["new", true, 0o600],
  );
});
