import { expect, test } from "vitest";
import { jobOf } from "../../core/build.ts";
import { run } from "../run.ts";
import { bestPlan } from "./brute-force.ts";
import { solvedJobs } from "./tiny-jobs.ts";

const squares = (rules, sheet = {}) =>
  bestPlan(
    jobOf({
      sheets: [{ id: "S", width: 5, height: 5, ...sheet }],
      parts: [{ id: "A", width: 2, height: 2, quantity: 9, value: 1 }],
      rules,
    }),
  ).value;
const DEFECT = { defects: [{ x: 1, y: 2, width: 3, height: 1 }] };

test.each([
  [{}, {}, 4],
  [{ kerf: 1 }, {}, 4],
  [{ kerf: 2 }, {}, 1],
  [{ stages: 1 }, {}, 0],
  [{ stages: 1, extraCut: "trim" }, {}, 2],
  [{ stages: 1, extraCut: "split", kerf: 1 }, {}, 4],
  [{ minWaste: 2 }, {}, 1],
  [{ maxStrip: 1 }, {}, 0],
  [{ stages: 2, minSecond: 3 }, {}, 0],
  [{ kerf: 1, cutThroughDefects: true }, DEFECT, 4],
  [{ kerf: 1 }, DEFECT, 0],
])("the brute force follows the rules %j on the sheet %j", (rules, sheet, value) => {
  expect(squares(rules, sheet)).toBe(value);
});

test("the brute force confirms each bound and each claim of optimality that auto makes", async () => {
  let proven = 0;
  for (const { seed, job, best, isWhole, figure, sign } of solvedJobs(0, 150)) {
    const { status, summary } = await run(job, { work: 300 });
    const about = `seed ${seed}`;
    expect(summary.value, about).toBeLessThanOrEqual(best.value + 1e-9);
    expect(isWhole || status === "partial", about).toBe(true);
    if (status === "partial") continue;
    if (sign > 0) expect(summary.cost, about).toBeGreaterThanOrEqual(best.cost - 1e-9);
    if (summary.bound !== null) expect(sign * summary.bound, about).toBeLessThanOrEqual(sign * figure + 1e-9);
    if (status !== "optimal") continue;
    proven++;
    expect(summary.bound, about).toBeCloseTo(figure, 8);
    if (job.rules.offcuts === "last-strip") expect(summary.waste, about).toBeCloseTo(best.waste, 8);
  }
  expect(proven).toBeGreaterThan(60);
}, 60_000);
