import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { InputError } from "../../src/core/input-error.ts";
import { LIMITS } from "../../src/core/limits.ts";
import { readLink } from "../../src/formats/link/job-link.ts";
import { METHODS } from "../../src/solvers/solve.ts";
import { builtCommand } from "../built.ts";
import { filled, jobText, listOf, PART, PART_NODE, pinnedJobText, planText, SHEET } from "../past-limits.ts";
import { swollenLink, treeText, workbookOf } from "../past-limits.ts";
import { withPeakMemory } from "../peak-memory.ts";
import { showSeconds } from "../results.ts";
import type { Result, Suite } from "../suite.ts";

const MOST_SECONDS = 2;
const MOST_BYTES = 500e6;
const BAD_INPUT = 2;
const [NEARLY_A_JOB_FILE, NEARLY_A_PLAN_FILE] = [0.99 * LIMITS.fileBytes, 0.99 * LIMITS.planFileBytes];

/** The input's path follows the arguments. "JOB" stands for a small, sound job. */
type Case = readonly [name: string, args: readonly string[], input: () => string | Uint8Array];

const [SOLVE, CHECK, IMPORT] = [["solve"], ["check", "JOB"], ["import", "--parts"]];
const defects = (count: number): object[] => listOf(count, (x) => ({ x, y: 0, width: 1, height: 1 }));
const endless = (): string => jobText({ parts: [{ ...PART, quantity: null }] });
const solution = (rows: number, type: number): string =>
  `PLATE_ID;NODE_ID;X;Y;WIDTH;HEIGHT;TYPE;CUT;PARENT\n${`0;1;0;0;100;100;${type};1;0\n`.repeat(rows)}`;

const CASES: readonly Case[] = [
  ["a job file of 200 MB", SOLVE, () => Buffer.alloc(200e6, " ")],
  ["400,000 part types", SOLVE, () => jobText({ parts: listOf(400_000, (n) => ({ ...PART, id: `${n}` })) })],
  ["1,001 sheets", SOLVE, () => jobText({ sheets: listOf(1001, (n) => ({ ...SHEET, id: `${n}` })) })],
  ["400,000 defects on a sheet", SOLVE, () => jobText({ sheets: [{ ...SHEET, defects: defects(400_000) }] })],
  ...METHODS.map(({ name }): Case => [`1 × 1 parts without limit, ${name}`, [...SOLVE, "--method", name], endless]),
  ["20 MB of brackets", SOLVE, () => filled("[", NEARLY_A_JOB_FILE)],
  ["a pin 100,000 levels deep", SOLVE, () => pinnedJobText(treeText(100_000))],
  ["a plan 1,000,000 levels deep", CHECK, () => planText(treeText(1_000_000))],
  ["a plan of 200,001 pieces", CHECK, () => planText(treeText(1, `${PART_NODE},`.repeat(200_000) + PART_NODE))],
  ["a plan of 100 MB of pieces", CHECK, () => planText(treeText(1, filled(`${PART_NODE},`, NEARLY_A_PLAN_FILE) + "0"))],
  ["a plan of 100 MB of empty objects", CHECK, () => planText(`[${filled("{},", NEARLY_A_PLAN_FILE)}0]`)],
  ["a solution of 1,000,000 pieces", CHECK, () => solution(1_000_000, 0)],
  ["a solution of 3,000,000 rows", CHECK, () => solution(3_000_000, -1)],
  ["a table of 2,000,000 rows", IMPORT, () => `Length,Width\n${"600,400\n".repeat(2_000_000)}`],
  ["a table with a cell of 20 MB", IMPORT, () => `Length,Width\n1,${filled("a ", NEARLY_A_JOB_FILE)}`],
  ["an XLSX that unpacks to 200 MB", IMPORT, () => workbookOf(filled(" ", 200e6))],
  ["an XLSX of 10,000,000 strings", IMPORT, () => workbookOf("", { strings: "<si/>".repeat(9_900_000) })],
  ["an XLSX of 1,000,000 worksheets", IMPORT, () => workbookOf("", { worksheets: 1_000_000 })],
];

function judged(name: string, message: string, seconds: number, bytes: number): Result {
  const isRefused = /\blimits?\b/.test(message);
  return {
    name,
    figure: isRefused ? `${showSeconds(seconds)}, ${Math.round(bytes / 1e6)} MB` : "no limit is named",
    target: `refused within ${MOST_SECONDS} s and ${MOST_BYTES / 1e6} MB`,
    holds: isRefused && seconds <= MOST_SECONDS && bytes <= MOST_BYTES,
  };
}

function byCommand([name, args, input]: Case, folder: string): Result {
  const [path, job] = [join(folder, "input"), join(folder, "job.json")];
  writeFileSync(path, input());
  writeFileSync(job, jobText());
  const command = [builtCommand(), ...args.map((arg) => (arg === "JOB" ? job : arg)), path];
  const started = performance.now();
  const { result, peakBytes } = withPeakMemory(() =>
    spawnSync(process.execPath, command, { encoding: "utf8", timeout: 30_000, killSignal: "SIGKILL" }),
  );
  const message = result.status === BAD_INPUT ? result.stderr.replace(path, "") : "";
  return judged(name, message, (performance.now() - started) / 1000, peakBytes ?? Infinity);
}

/** Only the page reads links, so its reader runs in this process. The memory is what that adds. */
async function byLink(): Promise<Result> {
  const link = swollenLink(30);
  const [started, before] = [performance.now(), process.memoryUsage.rss()];
  let peak = before;
  const watch = setInterval(() => (peak = Math.max(peak, process.memoryUsage.rss())), 1);
  const outcome = await readLink(link).catch((error: unknown) => error);
  clearInterval(watch);
  const message = outcome instanceof InputError ? outcome.message : "";
  return judged("a link that unpacks to 600 MB", message, (performance.now() - started) / 1000, peak - before);
}

export const refusals: Suite = {
  name: "refusals",
  async run() {
    const folder = mkdtempSync(join(tmpdir(), "sheetwise-bench-"));
    try {
      return [await byLink(), ...CASES.map((each) => byCommand(each, folder))];
    } finally {
      rmSync(folder, { recursive: true });
    }
  },
};
