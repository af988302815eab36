import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type { Job } from "../src/core/job.ts";
import type { PlanFile } from "../src/formats/file-types.ts";
import { jobToJson } from "../src/formats/job-file.ts";
import type { SolveOptions } from "../src/index.ts";

export function builtCommand(): string {
  const { bin } = JSON.parse(readFileSync("package.json", "utf8")) as { bin: { sheetwise: string } };
  if (!existsSync(bin.sheetwise)) throw new Error(`${bin.sheetwise} is missing: run npm run build first.`);
  return bin.sheetwise;
}

const SOLVE = `
import { readFileSync } from "node:fs";
const { library, job, options, untilWhole } = JSON.parse(readFileSync(0, "utf8"));
const { solve } = await import(library);
const stop = new AbortController();
const onProgress = untilWhole ? (plan) => plan.status !== "partial" && stop.abort() : undefined;
const bytesBefore = process.memoryUsage.rss();
const started = performance.now();
const { status, summary } = await solve(job, { ...options, signal: stop.signal, onProgress });
console.log(JSON.stringify({ status, summary, wallSeconds: (performance.now() - started) / 1000, bytesBefore }));
`;

export interface Solved extends Pick<PlanFile, "status" | "summary"> {
  /** From the call to its answer, with the reading of the job and the checking of the plan. */
  readonly wallSeconds: number;
  /** The process's resident memory at the call. */
  readonly bytesBefore: number;
}

/** Solves with the built library in a new process, so that no code is warm. `untilWhole` stops at a whole plan. */
export function solveCold(job: Job, options: SolveOptions, { untilWhole = false } = {}): Solved {
  const library = pathToFileURL(resolve(dirname(builtCommand()), "index.js")).href;
  const input = JSON.stringify({ library, job: jobToJson(job), options, untilWhole });
  const run = spawnSync(process.execPath, ["--input-type=module", "-e", SOLVE], { input, encoding: "utf8" });
  if (run.status !== 0 || run.stderr) throw new Error(`Solving ${job.name} failed: ${run.stderr || run.signal}`);
  return JSON.parse(run.stdout) as Solved;
}
