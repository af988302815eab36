import { expect, test } from "vitest";
import { cutList } from "../../../src/core/cut-list.ts";
import { leavesIn } from "../../../src/core/cut-tree/tree.ts";
import { rectOf } from "../../../src/core/geometry.ts";
import { jobProblems } from "../../../src/core/job-problems.ts";
import { partLabel } from "../../../src/core/job.ts";
import { measure } from "../../../src/core/measures.ts";
import { progressOf, withSpoiled } from "../../../src/core/saw/progress.ts";
import { remainingJob } from "../../../src/core/saw/remaining-job.ts";
import { partsCut, sawPlan, withDone } from "../../../src/core/saw/saw-plan.ts";
import { stepsOf } from "../../../src/core/saw/steps.ts";
import { readJob, writeJob } from "../../../src/formats/job-file.ts";
import { Random } from "../../../src/solvers/shared/random.ts";
import { randomJob } from "../../solvers/random-job.ts";
import { run } from "../../solvers/run.ts";
import { sawByHand } from "./simulated-saw.ts";

const SEEDS = Array.from({ length: 80 }, (_, index) => index + 1);
const work = 300;
const solved = await Promise.all(
  SEEDS.map(async (seed) => {
    const job = randomJob(seed, { copies: 6 });
    return { seed, job, layouts: (await run(job, { work })).layouts };
  }),
);

const byPlace = (a, b) => a.x - b.x || a.y - b.y;

test.each(["depth-first", "rips-first"])("following the steps %s yields exactly the plan's parts", (cutOrder) => {
  const seen = new Set();
  for (const { job: given, layouts } of solved) {
    const job = { ...given, cutOrder };
    const plan = sawPlan(job, layouts);
    const numbered = layouts.flatMap(({ root }, layout) => {
      const passes = plan.passesOf(layout);
      const steps = stepsOf(passes);
      const kept = leavesIn(root).filter(({ kind }) => kind !== "waste");
      const wanted = kept.map((node) => ({ kind: node.kind, part: node.part, ...rectOf(node) }));
      const made = sawByHand(plan.sheetOf(layout), job.rules.kerf, steps).filter(({ kind }) => kind !== "waste");
      expect(made.sort(byPlace)).toEqual(wanted.sort(byPlace));
      for (const {
        passes: [first, repeat],
      } of steps)
        seen.add(first.kind + (repeat ? " repeated" : first.fence <= 0 ? " to dust" : ""));
      return passes.filter(({ kind }) => kind === "cut");
    });
    expect(
      numbered.map(({ number, board, side, fence }) => [number, (side === "left" ? board.x : board.y) + fence]),
    ).toEqual(cutList(job, layouts).map(({ number, at }) => [number, at]));
  }
  expect([...seen]).toEqual(expect.arrayContaining(["cut", "cut repeated", "trim", "trim repeated", "trim to dust"]));
});

test("stopping anywhere leaves a valid job of just the parts that are missing", async () => {
  let remakes = 0;
  for (const { seed, job, layouts } of solved) {
    const random = new Random(seed);
    const plan = sawPlan(job, layouts);
    let [progress, good] = [[], 0];
    for (let place = 0; place < plan.sheetCount; place++) {
      const sheet = plan.copyAt(place);
      progress = withDone(plan, progress, sheet, random.below(plan.passesOf(sheet.layout).length + 1));
      for (const { path } of partsCut(plan, progressOf(progress, sheet))) {
        if (random.below(3) > 0) good++;
        else [progress, remakes] = [withSpoiled(progress, sheet, path, true), remakes + 1];
      }
    }
    const rest = remainingJob(plan, progress);
    const total = (parts) => parts.reduce((sum, { quantity }) => sum + quantity, 0);
    expect(total(rest.parts) + good).toBe(job.goal === "least-stock" ? total(job.parts) : measure(job, layouts).parts);
    expect(job.parts.map(partLabel)).toEqual(expect.arrayContaining(rest.parts.map(partLabel)));
    expect(jobProblems(rest)).toEqual([]);
    expect(readJob(writeJob(rest)).sheets).toEqual(rest.sheets);
    if (seed % 4 === 0 && rest.parts.length > 0 && rest.sheets.length > 0) await run(rest, { work });
  }
  expect(remakes).toBeGreaterThan(50);
});
