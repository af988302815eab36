import { expect } from "vitest";
import { checkPlan } from "../../../../src/core/check.ts";
import { solveInPool } from "../../../../src/workers/pool.ts";
import { randomJob } from "../../random-job.ts";
import { IN_PROCESS } from "../../run.ts";

/** A random job over all the rules that the models take. */
export function modelJob(seed, size, rules = {}) {
  const job = randomJob(seed, size);
  return {
    ...job,
    goal: "least-stock",
    sheets: job.sheets.map((sheet) => ({ ...sheet, material: "" })),
    parts: job.parts.map((part) => ({ ...part, material: "", quantity: part.quantity ?? 1 })),
    rules: { ...job.rules, stages: job.rules.stages && Math.max(3, job.rules.stages), maxCut: null, ...rules },
  };
}

/** A repeatable solve, whose plan has passed the checker and claims nothing. */
export async function solveWith(job, method, options = {}, work = 1_000_000) {
  const outcome = await solveInPool(IN_PROCESS, { job, method, options, limit: { work }, threads: 1, seed: 1 }, {});
  expect(checkPlan(job, outcome.plan)).toEqual([]);
  expect(outcome.plan.status).not.toBe("optimal");
  expect(outcome.plan.summary.bound).toBeNull();
  return outcome;
}
