import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { get } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { version } from "../../package.json";
import { InputError, solve } from "../../src/index.ts";
import { FILES, SOLUTION } from "../formats/roadef/files.ts";
import { readCsv, readDxf, readSvg, readXlsx } from "../report/export-readers.ts";
import { runCommand } from "./in-process.ts";

// `npm test` builds dist first. The bundle is copied beside a small site.
const cwd = mkdtempSync(join(tmpdir(), "sheetwise-"));
const CLI = join(cwd, "node/cli.js");

const jobOf = (width, height, parts, defects = []) => ({
  goal: "most-value",
  sheets: [{ id: "S", width, height, defects }],
  parts: parts.map(([width, height], index) => ({ id: `P${index}`, width, height, quantity: null })),
});
const JOB = jobOf(100, 50, [[30, 50]]);
const MANY_PIECES = jobOf(100, 100, [[1, 1]]);
const steps = (count) => Array.from({ length: count }, (_, n) => n);
const HARD = jobOf(
  6000,
  3210,
  steps(40).map((n) => [201 + ((n * 137) % 700), 173 + ((n * 211) % 500)]),
  steps(12).map((n) => ({ x: 311 + n * 457, y: 97 + ((n * 1009) % 3000), width: 23, height: 17 })),
);

beforeAll(() => {
  cpSync(join(process.env.SHEETWISE_DIST ?? "dist", "node"), join(cwd, "node"), { recursive: true });
  mkdirSync(join(cwd, "site/assets"), { recursive: true });
  writeFileSync(join(cwd, "site/index.html"), "<title>Planner</title>");
  writeFileSync(join(cwd, "site/assets/page.js"), "// page");
  writeFileSync(join(cwd, "package.json"), '{ "type": "module" }');
  for (const [name, job] of Object.entries({ job: JOB, many: MANY_PIECES, hard: HARD })) {
    writeFileSync(join(cwd, `${name}.json`), JSON.stringify(job));
  }
});
afterAll(() => rmSync(cwd, { recursive: true }));

const node = (args, input = "") => spawnSync(process.execPath, args, { cwd, input, encoding: "utf8", maxBuffer: 1e8 });
const spawned = (line, input = "") => node([CLI, ...line.split(" ")], input);
const sheetwise = (line, input = "") => runCommand(cwd, line, input);

function start(line, flags = []) {
  const child = spawn(process.execPath, [...flags, CLI, ...line.split(" ")], { cwd });
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"]) child[name].on("data", (chunk) => (output[name] += chunk));
  onTestFinished(() => void child.kill("SIGKILL"));
  return { child, output, ended: once(child, "close").then(([status]) => ({ status, ...output })) };
}

test("shows its version and help", () => {
  expect(spawned("--version")).toMatchObject({ status: 0, stdout: `${version}\n` });
  expect(spawned("--help").stdout).toContain("sheetwise check JOB PLAN");
  expect(spawned("solve --help").stdout).toMatch(/--time SECONDS[^]*Methods:[^]*qhdp/);
  expect(statSync(CLI).mode & 0o111).toBe(0o111);
});

test("solves from standard input, with nothing on standard error", () => {
  const { status, stdout, stderr } = spawned("solve -", Buffer.from(`\ufeff${JSON.stringify(JOB)}`, "utf16le"));
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  expect(JSON.parse(stdout)).toMatchObject({ status: "optimal", summary: { value: 4500, bound: 4500 } });
});

test("passes its own plan, and fails a damaged one", async () => {
  expect(spawned("solve job.json --out plan.json")).toMatchObject({ status: 0, stdout: "" });
  const passed = await sheetwise("check job.json plan.json");
  expect([passed.status, JSON.parse(passed.stdout)]).toEqual([0, { valid: true, faults: [] }]);
  const failed = spawned("check job.json -", readFileSync(join(cwd, "plan.json"), "utf8").replace("4500", "4400"));
  expect([failed.status, JSON.parse(failed.stdout).faults[0].rule]).toEqual([1, "summary"]);
});

test("analyzes a job, also one with no sheets yet, and refuses a bad one", async () => {
  const order = { ...JOB, goal: "least-stock", parts: [{ id: "A", width: 51, height: 30.5, quantity: 4 }] };
  const analyzed = (sheets) => sheetwise("analyze -", JSON.stringify({ ...order, sheets }));
  const { status, stdout, stderr } = await analyzed([{ ...JOB.sheets[0], quantity: null }]);
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  expect(JSON.parse(stdout)).toMatchObject({
    format: "sheetwise-analysis",
    parts: { pieces: 4, area: 6222 },
    bounds: { lower: 4, upper: 4 },
    materials: [{ byArea: 2 }],
    partSizes: [{ width: 51, height: 30.5 }],
  });
  expect(JSON.parse((await analyzed([])).stdout).bounds).toEqual({ lower: null, upper: null });
  expect(await analyzed([{ id: "S", width: -1, height: 5 }])).toMatchObject({ status: 2, stdout: "" });
  expect(await sheetwise("analyze job.json --out analysis.json")).toMatchObject({ status: 0, stdout: "" });
  expect(JSON.parse(readFileSync(join(cwd, "analysis.json"), "utf8")).parts.pieces).toBeNull();
});

test("keeps a pin, fails a plan that does not, and names a pin that cannot be kept", async () => {
  const pinnedAt = (x) => JSON.stringify({ ...JOB, pins: [{ sheet: "S", pieces: [{ part: "P0", x, y: 0 }] }] });
  const { layouts, summary } = JSON.parse((await sheetwise("solve - --work 2000", pinnedAt(35))).stdout);
  expect(layouts[0].root.children).toContainEqual(expect.objectContaining({ part: "P0", x: 35, y: 0 }));
  expect(summary.value).toBe(4500);

  await sheetwise("solve job.json --threads 1 --out unpinned.json");
  const failed = await sheetwise("check - unpinned.json", pinnedAt(35));
  expect([failed.status, JSON.parse(failed.stdout).faults[0].rule]).toEqual([1, "pin"]);
  expect((await sheetwise("solve - --method exact --threads 1", pinnedAt(35))).stderr).toContain("it has pins");
  expect(await sheetwise("solve - --threads 1", pinnedAt(80))).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('pins[0].pieces[0]: Part "P0" at 80, 0 is pinned'),
  });
});

test("writes the plans that really differ to a folder, and leaves none from an earlier run", async () => {
  const sizes = [
    [60, 49, 10],
    [20, 25, 20],
    [20, 10, 50],
  ];
  const parts = sizes.map(([width, height, quantity], index) => ({ id: `P${index}`, width, height, quantity }));
  const sheets = [{ id: "S", width: 100, height: 50, quantity: null }];
  const order = JSON.stringify({ goal: "least-stock", sheets, parts });
  writeFileSync(join(cwd, "order.json"), order);
  mkdirSync(join(cwd, "plans"));
  writeFileSync(join(cwd, "plans/largest-offcut.json"), "{}");
  const { status, stdout } = spawned("solve order.json --work 4000 --alternatives plans");
  expect(status).toBe(0);
  expect(readFileSync(join(cwd, "plans/least-stock.json"), "utf8")).toBe(stdout);
  const files = readdirSync(join(cwd, "plans"));
  expect(files).not.toContain("largest-offcut.json");
  for (const file of files) expect((await sheetwise(`check order.json plans/${file}`)).status).toBe(0);
  expect(await sheetwise("solve job.json --alternatives order.json")).toMatchObject({
    status: 2,
    stderr: "sheetwise: order.json: This is a file, not a folder\n",
  });
});

describe("the challenge's files", () => {
  beforeAll(async () => {
    for (const [kind, text] of Object.entries(FILES)) writeFileSync(join(cwd, `G_${kind}.csv`), text);
    await sheetwise("import --parts G_batch.csv --defects G_defects.csv --params G_params.csv --out glass.json");
  });

  test("are imported, solved, exported and checked", async () => {
    expect(JSON.parse(readFileSync(join(cwd, "glass.json"), "utf8")).name).toBe("G");
    const exported = await sheetwise(
      "export glass.json - --to roadef",
      (await sheetwise("solve glass.json --work 2000")).stdout,
    );
    expect(exported.stdout).toMatch(/^PLATE_ID;.*\n0;0;0;0;2000;600;-2;0;\n/);
    expect((await sheetwise("check glass.json -", exported.stdout)).status).toBe(0);
  });

  test("take a unit and a goal", async () => {
    const job = JSON.parse((await sheetwise("import --parts - --unit cm --goal most-value", FILES.batch)).stdout);
    expect([job.unit, job.goal, job.parts[0].width, job.rules.minWaste]).toEqual(["cm", "most-value", 40, 2]);
  });

  test("a broken solution is told by its piece, and is not exported", async () => {
    const broken = SOLUTION.replace("600;2;1", "600;9;1");
    const checked = await sheetwise("check glass.json -", broken);
    expect(checked.status).toBe(1);
    expect(JSON.parse(checked.stdout).faults[0]).toMatchObject({ rule: "unknown-part", layout: 0, path: [1] });
    const exported = await sheetwise("export glass.json - --to roadef", broken);
    expect(exported).toMatchObject({ status: 1, stdout: "", stderr: expect.stringContaining("nothing was exported") });
  });

  test.each([
    ["import", "--parts FILE is missing"],
    ["import --parts G_defects.csv", "G_defects.csv: This is a ROADEF defect file"],
    ["import --parts job.json", "job.json: This is JSON"],
    ["import --parts G_batch.csv --unit ft", '--unit must be "mm", "cm" or "in"'],
    ["import --parts G_batch.csv --out G_batch.csv", "would replace this input"],
    ["export glass.json - --to gif", "--to must be"],
  ])("%s is refused", async (line, message) => {
    expect(await sheetwise(line)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining(message) });
  });
});

describe("export", () => {
  const exported = (flags) => sheetwise(`export job.json exported.json ${flags}`);
  beforeAll(() => sheetwise("solve job.json --work 2000 --out exported.json"));

  test("writes drawings and lists", async () => {
    const parts = [0, 30, 60].map((x) => [x, 0, 30, 50]);
    expect(readSvg((await exported("--to svg")).stdout).rects("parts", 1)).toEqual(parts);
    expect(readDxf((await exported("--to dxf --layout 1")).stdout).rects("PARTS", 1)).toEqual(parts);
    expect(readSvg((await exported("--to svg --picture tree")).stdout).texts("pieces")).toContain("Waste");
    expect(readCsv((await exported("--to csv")).stdout)).toMatchObject([{ Id: "P0", Quantity: "3" }]);
    expect(readCsv((await exported("--to csv --list cuts")).stdout)).toHaveLength(3);
    await exported("--to xlsx --out lists.xlsx");
    expect((await readXlsx(readFileSync(join(cwd, "lists.xlsx")))).Parts).toMatchObject([{ Quantity: 3 }]);
  });

  test.each([
    ["--to dxf --layout 2", "There is no layout 2: the plan has 1"],
    ["--to svg --layout 0", "--layout must be a whole number from 1"],
    ["--to csv --list sheets", '--list must be "parts", "cuts" or "offcuts"'],
    ["--to xlsx --list cuts", "--list goes with --to csv"],
  ])("%s is refused", async (flags, message) => {
    expect(await exported(flags)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining(message) });
  });
});

test("a work limit gives the same plan twice", () => {
  const [first, second] = [1, 2].map(() => JSON.parse(spawned("solve hard.json --work 6000 --seed 5").stdout));
  expect(first.summary.value).toBeGreaterThan(0);
  expect(second.layouts).toEqual(first.layouts);
});

test("a large plan arrives whole, and a reader may leave early", async () => {
  const { stdout } = spawned("solve many.json");
  expect(JSON.parse(stdout).summary.value).toBe(10_000);
  // Only a plan that overfills the pipe can be cut short by an early exit, or meet a reader that has left.
  expect(stdout.length).toBeGreaterThan(500_000);
  const { child, ended } = start("solve many.json");
  child.stdout.once("data", () => child.stdout.destroy());
  expect(await ended).toMatchObject({ status: 0, stderr: "" });
});

test("a terminal shows progress, and Ctrl-C writes the best plan", async () => {
  const terminal = "data:text/javascript,Object.assign(process.stderr, { isTTY: true, clearLine() {} })";
  const { child, output, ended } = start("solve hard.json --time 600 --threads 2", ["--import", terminal]);
  await expect.poll(() => output.stderr).toMatch(/value [1-9]/);
  child.kill("SIGINT");
  const { status, stdout } = await ended;
  expect(status).toBe(0);
  expect(JSON.parse(stdout).summary.value).toBeGreaterThan(0);
  expect((await sheetwise("check hard.json -", stdout)).status).toBe(0);
});

test.each([
  ["solve", "JOB file is missing"],
  ["solve job.json more.json", "one argument too many"],
  ["solve none.json", "none.json: There is no such file"],
  ["solve site", "site: This is a folder"],
  ["solve -", "standard input: The file is empty"],
  ["solve job.json --fast", "no option --fast"],
  ["solve job.json --time", "--time needs a value"],
  ["solve job.json --time soon", '--time must be a number, not "soon"'],
  ["solve job.json --time -1", "--time must be more than 0"],
  ["solve job.json --time 1 --work 1", "not both"],
  ["solve job.json --threads 0", "--threads must be a whole number from 1"],
  ["solve job.json --method magic", 'no method "magic"'],
  ["solve job.json --out none/plan.json", "none/plan.json: There is no such file or folder"],
  ["solve job.json --out ./job.json", "would replace this input"],
  ["check - -", "Only one file"],
  ["check job.json job.json", "job.json: status: This field is missing"],
])("refuses %s in one line", async (line, message) => {
  const { status, stdout, stderr } = await sheetwise(line);
  expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
  expect(stderr).toMatch(/^sheetwise: .*\n$/);
  expect(stderr).toContain(message);
});

test.each([
  ["cut job.json", 'no command "cut"'],
  ["--port 70000", "--port must be"],
])("the built command refuses %s in one line", (line, message) => {
  const { status, stdout, stderr } = spawned(line);
  expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
  expect(stderr).toMatch(/^sheetwise: .*\n$/);
  expect(stderr).toContain(message);
});

test("serves its own files on loopback, and no others", async () => {
  const { child, output, ended } = start("--port 0");
  await expect.poll(() => output.stdout).toMatch(/http:\/\/127\.0\.0\.1:\d+\/\n/);
  const { href, hostname, port } = new URL(output.stdout.match(/http\S+/)[0]);
  expect(await (await fetch(`${href}?from=test`)).text()).toBe("<title>Planner</title>");
  expect((await fetch(`${href}assets/page.js`)).headers.get("content-type")).toMatch(/^text\/javascript/);
  expect((await fetch(href, { method: "POST" })).status).toBe(405);
  for (const path of ["/../job.json", "/%2e%2e/job.json", "/assets/", "/%"]) {
    const [response] = await once(get({ hostname, port, path }), "response");
    expect(response.resume().statusCode, path).toBe(404);
  }
  expect(spawned(`serve --port ${port}`)).toMatchObject({ status: 2, stderr: expect.stringContaining("is in use") });
  child.kill("SIGINT");
  expect((await ended).status).toBe(0);
});

test("import refuses a table that is unclear, and tells what it leaves out once flags settle it", async () => {
  const table = "A;1.200;400\nB;6o;400";
  const refused = await sheetwise("import --parts -", table);
  expect(refused).toMatchObject({ status: 2, stdout: "" });
  expect(refused.stderr).toMatch(/^sheetwise: .*1200 or 1\.2.*Row 2.*"6o".*--columns.*--decimal.*--skip-bad-rows\n$/);
  const settled = await sheetwise(
    "import --parts - --columns name,width,length --decimal comma --skip-bad-rows",
    table,
  );
  expect(JSON.parse(settled.stdout).parts).toMatchObject([{ name: "A", width: 400, height: 1200 }]);
  expect(settled.stderr).toContain("Left out: Row 2");
});

describe("the MIP methods", () => {
  const order = (count) =>
    JSON.stringify({
      goal: "least-stock",
      sheets: [{ id: "S", width: 6000, height: 3210, quantity: null }],
      parts: steps(count).map((n) => ({ id: `P${n}`, width: 701 + n * 37, height: 973 + ((n * 211) % 500) })),
    });

  test("solve runs HiGHS from the bundle, and a work limit repeats", () => {
    const [first, second] = steps(2).map(() =>
      spawned("solve - --method iterative-mip --objective OUR --work 10000", order(2)),
    );
    expect([first.status, first.stderr]).toEqual([0, ""]);
    expect(JSON.parse(first.stdout).layouts).not.toEqual([]);
    expect(JSON.parse(second.stdout).layouts).toEqual(JSON.parse(first.stdout).layouts);
  });

  test("model shows the size, writes the LP file, and refuses what is too large", async () => {
    const { stdout } = await sheetwise("model - --bins 2x3x2 --objective opi --out order.lp", order(2));
    expect(JSON.parse(stdout)).toMatchObject({ sheets: 1, bins: 12 });
    expect(readFileSync(join(cwd, "order.lp"), "utf8")).toContain("\nMaximize\n");
    for (const line of ["model - --bins 99x99x9", "solve - --method complete-mip --bins 99x99x9 --threads 1"]) {
      expect(await sheetwise(line, order(2))).toMatchObject({
        status: 2,
        stderr: expect.stringContaining("88,209 bins"),
      });
    }
    expect((await sheetwise("solve - --objective opi", order(2))).stderr).toContain('"auto" has no option --objective');
  });

  test("a solve is stopped in the middle of a model, and keeps the plan that HiGHS has found", () => {
    const script = `import { solve } from "./node/index.js";
      const stop = new AbortController();
      const options = { objective: "opi", bins: "3x3x2", sheets: "1" };
      const plan = await solve(${order(24)}, {
        method: "complete-mip", options, time: 3600, signal: stop.signal,
        onProgress: (plan) => plan.layouts.length > 0 && stop.abort(),
      });
      console.log(plan.summary.value);`;
    expect(Number(node(["--input-type=module", "-e", script]).stdout)).toBeGreaterThan(0);
  });
});

describe("the library", () => {
  function evaluate(expression) {
    const script = `import * as library from "./node/index.js";
      const { solve, check, InputError } = library, job = ${JSON.stringify(JOB)}, hard = ${JSON.stringify(HARD)};
      console.log(JSON.stringify(await (${expression})));`;
    const { stdout, stderr } = node(["--input-type=module", "-e", script]);
    expect(stderr).toBe("");
    return JSON.parse(stdout);
  }

  test("exports three names", () => {
    expect(evaluate("Object.keys(library)")).toEqual(["InputError", "check", "solve"]);
  });

  test("solves and checks", () => {
    const result = evaluate(
      "solve(job).then((plan) => [plan.summary.value, check(job, plan), check(hard, plan).valid])",
    );
    expect(result).toEqual([4500, { valid: true, faults: [] }, false]);
  });

  test("resolves with its best plan when aborted", () => {
    const valid = evaluate(`(async (stop) => {
      const onProgress = (plan) => plan.summary.value > 0 && stop.abort();
      const plan = await solve(hard, { time: 600, signal: stop.signal, onProgress });
      return plan.summary.value > 0 && check(hard, plan).valid;
    })(new AbortController())`);
    expect(valid).toBe(true);
  });

  test("rejects with its own InputError", () => {
    const call = "solve({ ...job, goal: 1 }).catch((error) => error instanceof InputError && error.message)";
    expect(evaluate(call)).toContain("goal: This must be");
  });

  test.each([
    [{ seconds: 1 }, 'no option "seconds"'],
    [{ time: "1" }, 'not the text "1"'],
  ])("rejects the options %j", async (options, message) => {
    const error = await solve(JOB, options).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(InputError);
    expect(error.message).toContain(message);
  });
});
