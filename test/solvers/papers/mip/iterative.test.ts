import { expect, test } from "vitest";
import { Lane } from "../../../../src/solvers/runtime/lane.ts";
import { iterativeMip } from "../../../../src/solvers/papers/mip/methods.ts";
import { modelFor } from "../../../../src/workers/model.ts";
import { jobOf } from "../../../core/build.ts";
import { modelJob, solveWith } from "./jobs.ts";
import { english } from "../../../../src/core/message.ts";

const method = "iterative-mip";
const SEEDS = 18;
const RULES = { stages: 3, extraCut: "split", firstCut: "vertical", offcuts: "last-strip" };
const ORDER = jobOf({
  goal: "least-stock",
  sheets: [{ id: "S", width: 30, height: 12, quantity: null, defects: [{ x: 7, y: 3, width: 1, height: 1 }] }],
  parts: [9, 7, 8, 6, 5, 9, 4].map((width, n) => ({
    id: `P${n}`,
    width,
    height: 5 + (n % 3) * 3,
    stack: `s${n % 2}`,
    sequence: n,
  })),
  rules: RULES,
});

test("its plans keep every rule, with each objective and with windows of under and over a sheet", async () => {
  let whole = 0;
  for (let seed = 0; seed < SEEDS; seed++) {
    const options = { objective: ["oew", "our", "opi"][seed % 3], window: seed % 4 === 0 ? "1.5" : "0.5" };
    const { plan, failure } = await solveWith(modelJob(seed, { types: 3, copies: 2 }), method, options, 30_000);
    expect(failure, `seed ${seed}`).toBeNull();
    if (plan.status === "feasible") whole++;
  }
  expect(whole).toBeGreaterThanOrEqual(SEEDS / 2);
});

test("the fourth level holds two parts under split, and one under trim", async () => {
  const parts = [2, 3].map((height) => ({ id: `P${height}`, width: 4, height }));
  const wasteUnder = async (extraCut) => {
    const job = jobOf({
      goal: "least-stock",
      sheets: [{ id: "S", width: 20, height: 5 }],
      parts,
      rules: { ...RULES, extraCut, minSecond: 5 },
    });
    return (await solveWith(job, method)).plan.summary.waste;
  };
  expect([await wasteUnder("split"), await wasteUnder("trim")]).toEqual([0, 20]);
});

test("2-76 puts the higher half of a cell first, even if that is the waste", async () => {
  const job = jobOf({
    goal: "least-stock",
    sheets: [{ id: "S", width: 20, height: 10 }],
    parts: [{ id: "low", width: 4, height: 2 }],
    rules: { ...RULES, minSecond: 10 },
  });
  const { toLp } = await modelFor({ job, method, options: {} });
  expect(toLp()).toContain("_2_76: + 1 h4_0_0_0_0_1 - 1 h4_0_0_0_0_0 <= 0");
  expect((await solveWith(job, method)).plan.unplaced).toEqual([]);
});

test("a part that no sheet yields is passed over, and its stack goes on", async () => {
  const sheets = [{ id: "S", width: 10, height: 10, quantity: null, defects: [{ x: 4, y: 4, width: 2, height: 2 }] }];
  const parts = [8, 3].map((side, sequence) => ({ id: `P${side}`, width: side, height: side, stack: "s", sequence }));
  const { plan } = await solveWith(jobOf({ goal: "least-stock", sheets, parts, rules: RULES }), method);
  expect(plan.unplaced.map(({ part }) => part)).toEqual(["P8"]);
});

test("a work limit repeats exactly, traced or not, and the trace has both phases and each U", async () => {
  const options = { objective: "our", window: "0.5" };
  const { plan, work } = await solveWith(ORDER, method, options, 100_000);
  expect(plan.status).toBe("feasible");

  const events = [];
  const trace = { wants: () => true, record: (event) => events.push(event) };
  const search = await iterativeMip.load(ORDER, options);
  const setup = { job: ORDER, method, limit: { work: 100_000 }, seed: 1, lane: 0, lanes: 1 };
  const lane = new Lane(
    setup,
    (context) => search({ ...context, trace }),
    () => 0,
  );
  const reports = [lane.advance()];
  while (!reports.at(-1).done) reports.push(lane.advance());
  expect(reports.findLast(({ candidate }) => candidate).candidate.layouts).toEqual(plan.layouts);
  expect(Math.round(reports.at(-1).steps / 1000)).toBe(work);

  expect(events[0].sheets[0].window).toEqual({ x: 0, y: 0, width: 15e6, height: 12e6 });
  const purposes = events.map(({ purpose }) => english(purpose)).join("\n");
  for (const words of ["fills its window", "than U = 0.", "last parts"]) expect(purposes).toContain(words);
});

test("the heads of the stacks take what a window has left of its sheet", async () => {
  const parts = [8, 8, 8, 8, 3].map((width, n) => ({ id: `P${n}`, width, height: 10 }));
  const job = jobOf({ goal: "least-stock", sheets: [{ id: "S", width: 20, height: 10 }], parts, rules: RULES });
  const purposes = [];
  const trace = { wants: () => true, record: ({ purpose }) => purposes.push(english(purpose)) };
  const search = await iterativeMip.load(job, { window: "1" });
  const setup = { job, method, limit: { work: 100_000 }, seed: 1, lane: 0, lanes: 1 };
  const lane = new Lane(
    setup,
    (context) => search({ ...context, trace }),
    () => 0,
  );
  while (!lane.advance().done);
  expect(purposes[0]).toContain("fills its window");
  expect(purposes.join()).toContain("places heads of stacks");
});
