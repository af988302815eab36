// Installs the package as its users do, and tries it. Usage: try-package.ts tarball|git
// The tarball holds the last build. The git URL gives the last commit, which builds itself and needs the registry.
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { JobFile, PlanFile } from "../src/index.ts";

const ROOT = join(import.meta.dirname, "..");
const JOB: JobFile = {
  goal: "least-stock",
  sheets: [{ id: "board", width: 1000, height: 300, quantity: 2 }],
  parts: [{ id: "shelf", width: 400, height: 300, quantity: 3 }],
  rules: { stages: 3, extraCut: "trim", firstCut: "vertical" },
};
const PROGRAM = `
import { check, solve, type JobFile, type PlanFile } from "sheetwise";
import schema from "sheetwise/schemas/job.json" with { type: "json" };
const job: JobFile = ${JSON.stringify(JOB)};
// @ts-expect-error The types must be strict enough to refuse this.
const wrong: JobFile = { ...job, goal: "cheap" };
const plan: PlanFile = await solve(job, { threads: 2 });
console.log(plan.summary.sheets, check(job, plan).valid, schema.title);
`;

const run = (cwd: string, program: string, ...given: string[]): string =>
  execFileSync(program, given, { cwd, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] });

function trySolving(home: string, command: string): void {
  writeFileSync(join(home, "job.json"), JSON.stringify(JOB));
  // Between them these load the worker, HiGHS and the fonts, which are files of their own.
  for (const method of ["auto", "complete-mip"]) {
    const plan = run(home, command, "solve", "job.json", "--method", method, "--time", "30");
    assert.equal((JSON.parse(plan) as PlanFile).summary.sheets, 2);
    writeFileSync(join(home, "plan.json"), plan);
  }
  assert.match(run(home, command, "export", "job.json", "plan.json", "--to", "pdf"), /^%PDF/);
}

async function tryServing(home: string, command: string): Promise<void> {
  const server = spawn(command, ["--port", "0"], { cwd: home, stdio: ["ignore", "pipe", "inherit"] });
  try {
    const [line] = await once(server.stdout, "data", { signal: AbortSignal.timeout(30_000) });
    const address = /http:\S+/.exec(String(line))?.[0] ?? assert.fail("The server gave no address");
    const page = await (await fetch(address)).text();
    const script = /<script[^>]* src="([^"]+)"/.exec(page)?.[1] ?? assert.fail("The page has no script");
    assert.match((await fetch(new URL(script, address))).headers.get("content-type") ?? "", /javascript/);
  } finally {
    server.kill();
  }
}

function tryLibrary(home: string): void {
  writeFileSync(join(home, "program.mts"), PROGRAM);
  const compiler = join(ROOT, "node_modules/typescript/bin/tsc");
  const options = ["--strict", "--module", "nodenext", "--target", "es2022", "--resolveJsonModule"];
  execFileSync(process.execPath, [compiler, ...options, "program.mts"], { cwd: home, stdio: "inherit" });
  assert.equal(run(home, process.execPath, "--no-warnings", "program.mjs").trim(), "2 true Sheetwise job");
}

function pack(folder: string): string {
  assert(existsSync(join(ROOT, "dist/node/cli.js")), "There is no build to pack. Run `npm run build` first.");
  run(ROOT, "npm", "pack", "--ignore-scripts", "--loglevel=error", "--pack-destination", folder);
  return join(folder, readdirSync(folder)[0]);
}

const isGit = process.argv[2] === "git";
const home = mkdtempSync(join(tmpdir(), "sheetwise-package-"));
try {
  const source = isGit ? `git+${pathToFileURL(ROOT).href}` : pack(home);
  writeFileSync(join(home, "package.json"), "{}");
  run(home, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund", source);
  const command = join(home, "node_modules/.bin/sheetwise");
  trySolving(home, command);
  await tryServing(home, command);
  tryLibrary(home);
  console.log(`The package works when installed from ${isGit ? "a git URL" : "a tarball"}.`);
} finally {
  rmSync(home, { recursive: true, force: true });
}
