import { expect, test } from "vitest";
import { checkPlan } from "../../src/core/check.ts";
import { compareMeasures, measure } from "../../src/core/measures.ts";
import { planOf } from "../../src/solvers/runtime/plan-of.ts";
import { Incumbent } from "../../src/solvers/runtime/incumbent.ts";
import { choose, findAlternativesInPool } from "../../src/workers/alternatives.ts";
import { jobOf, layout, part, vertical, waste } from "../core/build.ts";
import { randomJob } from "../solvers/random-job.ts";
import { IN_PROCESS, run } from "../solvers/run.ts";

const ORDER = jobOf({ goal: "least-stock", sheets: [{ id: "S", width: 100, height: 50, quantity: null }] });
const requestFor = (job, method = "auto") => ({ job, method, limit: { work: 1200 }, threads: 1, seed: 1 });
const find = (job, best, signal) => findAlternativesInPool(IN_PROCESS, requestFor(job), best, signal);

function twoSheetPlan() {
  const layouts = [layout(vertical([0, 0, 100, 50], part("A", [0, 0, 40, 50]), waste([40, 0, 60, 50])), 2)];
  const incumbent = new Incumbent(ORDER);
  incumbent.consider({ layouts, measures: measure(ORDER, layouts) });
  return planOf(ORDER, "auto", incumbent, 1);
}

/** Each choice as its aim and its place among the candidates, the first of which is the usual plan. */
function chosen(...changes) {
  const usual = { ...measure(ORDER, []), value: 9, parts: 9, cost: 100, cuts: 80, turns: 20, largestOffcut: 10 };
  const candidates = [{}, ...changes].map((change) => ({ layouts: [], measures: { ...usual, ...change } }));
  return choose(ORDER, candidates).map(({ aim, candidate }) => `${aim} ${candidates.indexOf(candidate)}`);
}

test("a plan is offered when it is clearly better at its aim, and not much dearer", () => {
  const [simple, large] = [
    { cost: 110, turns: 5 },
    { waste: 1, largestOffcut: 20 },
  ];
  expect(chosen(simple, large)).toEqual(["least-stock 0", "simplest 1", "largest-offcut 2"]);
  expect(chosen({ ...simple, turns: 18 }, { ...large, largestOffcut: 10.5 })).toEqual(["least-stock 0"]);
  expect(chosen({ ...simple, cost: 130 }, { ...large, cost: 101 })).toEqual(["least-stock 0"]);
  expect(chosen({ ...simple, parts: 8, value: 8 })).toEqual(["least-stock 0"]);
  expect(chosen({ ...large, turns: 5 })).toEqual(["least-stock 0", "simplest 1"]);
});

test("a plan that beats the best one replaces it, and takes no proof from its narrow rules", async () => {
  const [first, ...rest] = await find(ORDER, twoSheetPlan());
  expect(first).toMatchObject({
    aim: "least-stock",
    plan: { status: "feasible", summary: { sheets: 1, bound: null } },
  });
  expect(rest).toEqual([]);
});

test("nothing is searched once aborted, for stacks, or for another method", async () => {
  const best = twoSheetPlan();
  const stacked = { ...ORDER, parts: [{ ...ORDER.parts[0], stack: "s" }] };
  const other = findAlternativesInPool(IN_PROCESS, requestFor(ORDER, "ihts-p"), best);
  for (const found of await Promise.all([find(ORDER, best, AbortSignal.abort()), find(stacked, best), other])) {
    expect(found.map(({ plan }) => plan)).toEqual([best]);
  }
});

test("under any mix of rules every plan on offer passes the checker of the job as given", async () => {
  const aims = new Set();
  for (let seed = 1; seed <= 50; seed++) {
    const drawn = randomJob(seed, { types: 10 });
    const job = { ...drawn, parts: drawn.parts.map((entry) => ({ ...entry, stack: null })) };
    const best = await run(job, { work: 300 });
    const found = await find(job, best);
    expect(compareMeasures(job.goal, found[0].measures, measure(job, best.layouts))).toBeLessThanOrEqual(0);
    for (const { aim, plan, measures } of found) {
      aims.add(aim);
      expect(checkPlan(job, plan), `seed ${seed}`).toEqual([]);
      expect(measures).toEqual(measure(job, plan.layouts));
      expect([null, best.summary.bound]).toContain(plan.summary.bound);
    }
  }
  expect(aims).toContain("simplest");
});
