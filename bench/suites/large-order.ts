import { solveCold } from "../built.ts";
import { glassOrder } from "../glass-order.ts";
import { withPeakMemory } from "../peak-memory.ts";
import { peakMemory, showSeconds } from "../results.ts";
import type { Result, Suite } from "../suite.ts";

const PARTS = 700;
const FIRST_PLAN_SECONDS = 0.5;
const LONG_RUN_SECONDS = 180;

/** The more stacks, the more parts can come next, and the more each step costs. */
export const firstPlan: Suite = {
  name: "first-plan",
  run: async () =>
    [2, 30, 250, 0].map((stacks): Result => {
      const job = glassOrder(PARTS, stacks);
      const { status, wallSeconds } = solveCold(job, { time: 10, threads: 2 }, { untilWhole: true });
      return {
        name: job.name,
        figure: status === "partial" ? "no whole plan" : showSeconds(wallSeconds),
        target: `a whole plan within ${FIRST_PLAN_SECONDS} s`,
        holds: status !== "partial" && wallSeconds <= FIRST_PLAN_SECONDS,
      };
    }),
};

/** A small order reaches the widest search soonest, and a large one has the largest nodes. */
export const longRun: Suite = {
  name: "long-run",
  run: async () =>
    [glassOrder(70, 10), glassOrder(PARTS, 250)].map((job): Result => {
      const run = withPeakMemory(() => solveCold(job, { time: LONG_RUN_SECONDS, threads: 2 }));
      return { ...peakMemory([run]), name: `peak memory, ${job.name}, ${showSeconds(run.result.wallSeconds)}` };
    }),
};
