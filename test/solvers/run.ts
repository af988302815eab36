import { expect } from "vitest";
import { checkPlan } from "../../src/core/check.ts";
import type { Job } from "../../src/core/job.ts";
import type { Plan } from "../../src/core/plan.ts";
import { hostLane } from "../../src/workers/lane-host.ts";
import { solveInPool } from "../../src/workers/pool.ts";
import type { Platform } from "../../src/workers/protocol.ts";

/** Every lane on this thread. */
export const IN_PROCESS: Platform = {
  open: (_lane, onMessage) => hostLane(onMessage, setImmediate),
  headStartMs: 0,
};

interface Options {
  method?: string;
  work?: number;
  threads?: number;
  seed?: number;
  start?: Plan;
}

/** A repeatable solve, whose plan has passed the checker. */
export async function run(job: Job, { method = "auto", work = 100_000, threads = 1, seed = 1, start }: Options = {}) {
  const { plan, failure } = await solveInPool(IN_PROCESS, { job, method, limit: { work }, threads, seed, start }, {});
  expect(failure).toBeNull();
  expect(checkPlan(job, plan)).toEqual([]);
  return plan;
}
