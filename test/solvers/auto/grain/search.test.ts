import { expect, test } from "vitest";
import { checkPlan } from "../../../../src/core/check.ts";
import { partsIn } from "../../../../src/core/cut-tree/tree.ts";
import { groupsLeft } from "../../../../src/core/grain-sets.ts";
import { withGroups } from "../../../../src/core/grain.ts";
import { toLength } from "../../../../src/core/length.ts";
import { english } from "../../../../src/core/message.ts";
import { refusalOf } from "../../../../src/solvers/solve.ts";
import { solveInPool } from "../../../../src/workers/pool.ts";
import { jobOf } from "../../../core/build.ts";
import { IN_PROCESS, run } from "../../run.ts";
import { groupedJob } from "./grouped-job.ts";

/** Stops at the first plan that cuts every set and part, as none can take its place that cuts fewer. */
async function firstWholePlan(job, work) {
  const stop = new AbortController();
  const request = { job, method: "auto", limit: { work }, threads: 1, seed: 1 };
  const onProgress = ({ plan }) => plan.unplaced.length === 0 && stop.abort();
  const { plan, failure } = await solveInPool(IN_PROCESS, request, { signal: stop.signal, onProgress });
  expect([failure, checkPlan(job, plan)]).toEqual([null, []]);
  return plan;
}

const chest = (direction, rules, rotate = false) => {
  const size = (along, across) =>
    direction === "vertical" ? { width: along, height: across } : { width: across, height: along };
  return jobOf({
    goal: "least-stock",
    sheets: [{ id: "S", width: 100, height: 100, quantity: null }],
    parts: [
      { id: "low", ...size(20, 30), quantity: 2, rotate },
      { id: "high", ...size(9, 30), quantity: 4, rotate },
      { id: "side", width: 41, height: 17, quantity: 3 },
    ],
    grainGroups: [{ id: "Chest", direction, parts: ["low", "high", "high"], quantity: 2 }],
    rules: { kerf: 2, ...rules },
  });
};

const RULES = [
  {},
  { stages: 2, extraCut: "none" },
  ...["vertical", "horizontal"].flatMap((firstCut) => [
    { stages: 2, extraCut: "none", firstCut },
    { stages: 2, extraCut: "trim", firstCut },
    { stages: 3, extraCut: "split", firstCut, minStrip: 12, minSecond: 5, minWaste: 3 },
  ]),
];

test.each(RULES.flatMap((rules) => ["vertical", "horizontal"].map((direction) => [direction, rules])))(
  "%s sets are all cut, in order and one kerf apart, under %j",
  async (direction, rules) => {
    const plan = await firstWholePlan(chest(direction, rules), 3000);
    expect(plan.unplaced).toEqual([]);
    const [along, across] = direction === "vertical" ? ["x", "y"] : ["y", "x"];
    for (const { root } of plan.layouts) {
      const fronts = partsIn(root);
      for (const low of fronts.filter(({ part }) => part === "low")) {
        const at = (offset) =>
          fronts.find((each) => each[across] === low[across] && each[along] === low[along] + toLength(offset))?.part;
        expect([at(22), at(33)]).toEqual(["high", "high"]);
      }
    }
  },
);

test.each(["vertical", "horizontal"])("a %s set turns as a whole, and only if every front may", async (direction) => {
  const job = chest(direction, {}, true);
  const [width, height] = (direction === "vertical" ? [30, 50] : [50, 30]).map(toLength);
  const narrow = { ...job, parts: job.parts.slice(0, 2), sheets: [{ ...job.sheets[0], width, height }] };
  expect((await firstWholePlan(narrow, 2000)).unplaced).toEqual([]);

  const fixed = { ...narrow, parts: narrow.parts.with(1, { ...narrow.parts[1], rotate: false }) };
  const { layouts, unplaced } = await run(fixed, { work: 2000 });
  expect(layouts).toEqual([]);
  expect(english(unplaced[0].reason)).toMatch(
    /^its grain group "Chest" is cut from one piece: 42 \w+, but the sheet has 30/,
  );
});

test("a bound holds for plans that the blanks cannot reach", async () => {
  // The set spans two strips of the widest size, so its blank fits none.
  const job = jobOf({
    sheets: [{ id: "S", width: 100, height: 50 }],
    parts: ["A", "B"].map((id) => ({ id, width: 50, height: 50 })),
    grainGroups: [{ id: "Doors", direction: "vertical", parts: ["A", "B"] }],
    rules: { firstCut: "vertical", maxStrip: 50 },
  });
  expect((await run(job, { work: 2000 })).summary.bound).toBe(5000);
});

test("only the automatic method takes groups", () => {
  expect(refusalOf(chest("vertical", {}), "auto")).toBeNull();
  expect(english(refusalOf(chest("vertical", {}), "ihts-p"))).toContain("it has grain groups");
});

test("under random rules every plan passes the checker, and sets are cut wherever cuts are free", async () => {
  let whole = 0;
  for (let seed = 1; seed <= 40; seed++) {
    const job = groupedJob(seed);
    const plan = await run(job, { work: 1500, threads: 1 + (seed % 2) });
    whole += Number(groupsLeft(job, plan.layouts).length === 0);
    const sheets = job.sheets.map((sheet) => ({ ...sheet, width: toLength(60), height: toLength(60), defects: [] }));
    const free = withGroups(
      {
        ...job,
        goal: "least-stock",
        sheets: sheets.map((sheet) => ({ ...sheet, quantity: null })),
        parts: job.parts.map((part) => ({ ...part, quantity: part.quantity ?? 1 })),
        rules: { ...jobOf().rules, kerf: job.rules.kerf, stages: 2 + (seed % 3), firstCut: job.rules.firstCut },
      },
      job.grainGroups,
    );
    expect(groupsLeft(free, (await firstWholePlan(free, 1000)).layouts), `seed ${seed}`).toEqual([]);
  }
  expect(whole).toBeGreaterThan(10);
}, 60_000);
