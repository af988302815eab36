import { readFileSync } from "node:fs";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { expect, test } from "vitest";
import { keptFromJson } from "../../../src/app/storage/kept-record.ts";
import { fromRecord } from "../../../src/app/storage/record.ts";
import { cuttingFromJson } from "../../../src/app/storage/sawing-record.ts";
import { fromStockRecord } from "../../../src/app/storage/stock-list.ts";
import { checkLayouts, checkPlan } from "../../../src/core/check.ts";
import { InputError } from "../../../src/core/input-error.ts";
import { jobProblems } from "../../../src/core/job-problems.ts";
import { formatLength, parseLength } from "../../../src/core/length-text.ts";
import { UNITS } from "../../../src/core/length.ts";
import { readBackup } from "../../../src/formats/backup-file.ts";
import { readBundle } from "../../../src/formats/bundle-file.ts";
import { readJob, writeJob } from "../../../src/formats/job-file.ts";
import { readAnswerLink, readExerciseLink } from "../../../src/formats/link/exercise-link.ts";
import { readFragment, writeFragment } from "../../../src/formats/link/fragment.ts";
import { readLink } from "../../../src/formats/link/job-link.ts";
import { readPlan } from "../../../src/formats/plan-file.ts";
import { readRoadefJob, readRoadefSolution } from "../../../src/formats/roadef/index.ts";
import { intoJob } from "../../../src/formats/tables/into-job.ts";
import { readTable } from "../../../src/formats/tables/read-table.ts";
import { openWorkbook } from "../../../src/formats/tables/workbook.ts";
import { Random } from "../../../src/solvers/shared/random.ts";
import { METHODS, refusalOf } from "../../../src/solvers/solve.ts";
import { run } from "../../solvers/run.ts";
import { FILES, SOLUTION } from "../roadef/files.ts";
import { xlsx } from "../tables/read.ts";
import { damagedBytes, damagedJson, damagedText, pick } from "./damage.ts";

// For a long run: FUZZ_RUNS=5000 FUZZ_SEED=2 npx vitest run test/formats/fuzz
const RUNS = Number(process.env["FUZZ_RUNS"] ?? 120);
const SEED = Number(process.env["FUZZ_SEED"] ?? 1);

const fixture = (name: string) => readFileSync(`test/fixtures/v1/${name}`, "utf8").trim();
const SAMPLES = ["", "every-field-"];
const LENGTHS = ["600", "412.5", "1.200,5", "23 15/16", `2' 3 1/2"`, "1½ in", "-0,6 m", "1e3 mm"];
const TABLES = [
  'Name;Length (mm);Width (mm);Qty;Grain;Edge Length 1;Value\n"Door";720,5;396;2;yes;ABS 1 mm;3\nShelf;560;300;4;no;;2\n',
  "Part\tSize\tQuantity\tStack\tSequence\nSide\t23 1/4 x 12\t2\tA\t1\nTop\t30 x 12 in\t1\tA\t2\nTotal\t\t3\n",
  "Sheet,Length,Width,Quantity,Cost,Material,Thickness\nFull,2800,2070,5,96.5,Oak,18\nRest,1200,800,1,0,Oak,18\n",
  "Sheet|X|Y|Width|Height\nS|400|300|40|25\nS|10|10|5|5\n",
];
const WORKBOOK = xlsx({
  Parts: [
    ["Name", "Length", "Width", "Quantity"],
    [['t="s"', "<v>0</v>"], 720, ['s="2"', "<v>39.6</v>"], 2],
    ["Shelf", 560, ['r="C3"', "<f>A1</f><v>300</v>"], ['s="1"', "<v>4</v>"]],
  ],
  Notes: [["Hall"]],
});
const STOCKED = readJob(`{ "goal": "least-stock", "sheets": [{ "id": "S", "width": 2800, "height": 2070 }],
  "parts": [{ "id": "P", "width": 600, "height": 400 }] }`);

function damagedFile(random: Random, text: string): string {
  return random.below(6) === 0 ? damagedText(random, text) : JSON.stringify(damagedJson(random, JSON.parse(text)));
}

async function damagedLink(random: Random, kind, name: string): Promise<string> {
  const text = fixture(name);
  const link = text.slice(text.indexOf("#"));
  if (random.below(6) === 0) return damagedText(random, link);
  return (await writeFragment(kind, damagedJson(random, await readFragment(kind, link))))!;
}

function damagedWorkbook(random: Random): Uint8Array {
  if (random.below(3) === 0) return damagedBytes(random, WORKBOOK);
  const members = unzipSync(WORKBOOK);
  const path = pick(random, Object.keys(members));
  return zipSync({ ...members, [path]: strToU8(damagedText(random, strFromU8(members[path]))) });
}

/** A job that was taken is valid, can be written and read again, and is solved or refused by name. */
async function tryJob(random: Random, job): Promise<void> {
  expect(jobProblems(job)).toEqual([]);
  const written = writeJob(job);
  expect(() => readJob(written)).not.toThrow();
  const takers = METHODS.filter(({ name, isBlocking }) => refusalOf(job, name) === null && !isBlocking);
  if (takers.length > 0) await run(job, { method: pick(random, takers).name, work: 200 });
}

async function tryTable(random: Random, bytes: Uint8Array): Promise<void> {
  const reading = readTable(await openWorkbook("list", bytes), { unit: "mm", goal: STOCKED.goal });
  const { job, findings } = intoJob(STOCKED, reading, pick(random, ["add", "replace"]));
  if (findings.some(({ level }) => level === "fatal")) throw new InputError(findings[0].message);
  await tryJob(random, job);
}

/** Each damages a sound input, and reads it. */
const READERS: Record<string, (random: Random) => unknown> = {
  lengths(random) {
    const unit = pick(random, UNITS);
    const parsed = parseLength(damagedText(random, pick(random, LENGTHS)), unit);
    if (!parsed.ok) throw new InputError(parsed.reason);
    expect(Number.isSafeInteger(parsed.length)).toBe(true);
    expect(parseLength(formatLength(parsed.length, unit), unit)).toEqual({ ok: true, length: parsed.length + 0 });
  },
  "text tables"(random) {
    const bytes = strToU8(damagedText(random, pick(random, TABLES)));
    return tryTable(random, random.below(5) === 0 ? damagedBytes(random, bytes) : bytes);
  },
  workbooks: (random) => tryTable(random, damagedWorkbook(random)),
  jobs: (random) => tryJob(random, readJob(damagedFile(random, fixture(`${pick(random, SAMPLES)}job.json`)))),
  plans(random) {
    const sample = pick(random, SAMPLES);
    checkPlan(readJob(fixture(`${sample}job.json`)), readPlan(damagedFile(random, fixture(`${sample}plan.json`))));
  },
  bundles(random) {
    const { job, plan, sawing, keptPlans } = readBundle(damagedFile(random, fixture("bundle.json")));
    cuttingFromJson(sawing, { jobId: "fuzz", job, solved: plan && { job, plan, faults: checkPlan(job, plan) } });
    keptFromJson(keptPlans, job);
  },
  backups(random) {
    const { jobs, stock } = readBackup(damagedFile(random, fixture(`${pick(random, SAMPLES)}backup.json`)));
    for (const record of jobs) for (const { job, plan } of fromRecord(record).document.keptPlans) checkPlan(job, plan);
    if (stock !== null) fromStockRecord(stock);
  },
  records: (random) => fromRecord(damagedJson(random, JSON.parse(fixture("record.json")))),
  async "job links"(random) {
    const { job, plan } = await readLink(await damagedLink(random, "job", `${pick(random, SAMPLES)}link.txt`));
    if (plan) checkPlan(job, plan);
  },
  "exercise links": async (random) =>
    tryJob(random, await readExerciseLink(await damagedLink(random, "exercise", "exercise-link.txt"))),
  async "answer links"(random) {
    const { job, layouts } = await readAnswerLink(await damagedLink(random, "answer", "answer-link.txt"));
    checkLayouts(job, layouts);
  },
  "challenge jobs"(random) {
    const file = pick(random, Object.keys(FILES));
    return tryJob(random, readRoadefJob({ ...FILES, [file]: damagedText(random, FILES[file]) }));
  },
  "challenge solutions"(random) {
    const job = readRoadefJob(FILES);
    checkPlan(job, readRoadefSolution(job, damagedText(random, SOLUTION)));
  },
};

test.each(Object.keys(READERS))("damaged %s give a result or a named error", { timeout: RUNS * 500 }, async (kind) => {
  const crashes: string[] = [];
  let refused = 0;
  for (let index = 0; index < RUNS; index++) {
    try {
      await READERS[kind](new Random(SEED, index));
    } catch (error) {
      if (error instanceof InputError && error.message !== "") refused++;
      else crashes.push(`Run ${index}: ${(error as Error).stack}`);
    }
  }
  expect(crashes.slice(0, 5)).toEqual([]);
  // Damage that is always or never refused would try nothing.
  expect(refused).toBeGreaterThan(0);
  expect(refused).toBeLessThan(RUNS);
});
