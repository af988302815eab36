import { expect, test } from "vitest";
import { withPart, withRules, withSheet } from "../../src/app/store/editing/job-edits.ts";
import { checkPlan } from "../../src/core/check.ts";
import { partsIn } from "../../src/core/cut-tree/tree.ts";
import { jobFromJson } from "../../src/formats/job-file.ts";
import { refusalOf } from "../../src/solvers/solve.ts";
import { liveSolver } from "../../src/workers/live.ts";
import { randomJob } from "./random-job.ts";

const { replan } = liveSolver(async () => {});
const planFor = (job, from = []) => replan({ job, from, limit: { work: 100 }, seed: 1 });

/** Two strips, in an order that no search would choose afresh. */
const JOB = jobFromJson({
  ...{ format: "sheetwise-job", version: 1, goal: "least-stock" },
  sheets: [{ id: "S", width: 100, height: 40, quantity: null }],
  parts: [
    { id: "A", width: 10, height: 40, quantity: 1 },
    { id: "B", width: 30, height: 40, quantity: 2 },
  ],
});
const box = (x: number, width: number) => ({ x: x * 1e6, y: 0, width: width * 1e6, height: 40e6 });
const part = (id: string, x: number, width: number) => ({ kind: "part", part: id, rotated: false, ...box(x, width) });
const children = [part("B", 0, 30), part("A", 30, 10), part("B", 40, 30), { kind: "waste", ...box(70, 30) }];
const SHOWN = [{ sheet: "S", count: 1, root: { kind: "cut", direction: "vertical", ...box(0, 100), children } }];

test.each([
  ["a longer part pushes its neighbour along", withPart(JOB, 0, { width: 15e6 }), "B0 A30 B45"],
  ["a shorter one moves nothing", withPart(JOB, 0, { width: 5e6, height: 30e6 }), "B0 A30 B40"],
  ["one more copy goes in the leftover", withPart(JOB, 0, { quantity: 2 }), "B0 A30 B40 A70"],
  ["one fewer leaves the others", withPart(JOB, 1, { quantity: 1 }), "B0 A30"],
  ["a smaller sheet moves nothing", withSheet(JOB, 0, { width: 75e6 }), "B0 A30 B40"],
  ["a kerf parts them", withRules(JOB, { kerf: 2e6 }), "B0 A32 B44"],
  ["a defect moves what it hits", withSheet(JOB, 0, { defects: [{ ...box(41, 1), late: false }] }), "B0 A30 B42"],
])("%s", async (_, job, places) => {
  const plan = await planFor(job, SHOWN);
  const parts = plan.layouts.flatMap(({ root }) => partsIn(root));
  expect(parts.map(({ part: id, x }) => `${id}${x / 1e6}`).join(" ")).toBe(places);
  expect(plan.status).toBe("optimal");
});

test("any job gets a valid plan from that of an earlier form", async () => {
  let planned = 0;
  for (let seed = 1; seed <= Number(process.env.REPLAN_RUNS ?? 12); seed++) {
    const job = randomJob(seed);
    const [[sheet], [first]] = [job.sheets, job.parts];
    const edited = [
      withPart(job, 0, { width: first.width + 2e6 }),
      withSheet(job, 0, { width: sheet.width - 3e6 }),
      withSheet(job, 0, { defects: [{ x: 5e6, y: 5e6, width: 2e6, height: 2e6, late: false }] }),
      withRules(job, { kerf: job.rules.kerf + 1e6 }),
    ][seed % 4];
    if (refusalOf(job, "auto") || refusalOf(edited, "auto")) continue;
    const earlier = await planFor(job);
    const plan = await replan({ job: edited, from: earlier?.layouts ?? [], limit: { work: 1000 }, seed });
    expect(plan && checkPlan(edited, plan), `seed ${seed}`).toEqual([]);
    planned++;
  }
  expect(planned).toBeGreaterThan(6);
});
