import { solveCold } from "../built.ts";
import { cabinetOrder } from "../cabinet-order.ts";
import { withPeakMemory } from "../peak-memory.ts";
import { showSeconds } from "../results.ts";
import type { Result, Suite } from "../suite.ts";

const RUNS = 3;
const MOST_GROWTH = 15;

interface FirstPlan {
  readonly name: string;
  /** From the call of `solve`. Infinite without a whole plan. */
  readonly seconds: number;
  /** The peak over what the process held at the call. */
  readonly bytes: number;
}

/** The medians of a few cold runs, each stopped at its first whole plan. */
function firstPlanFor(parts: number): FirstPlan {
  const job = cabinetOrder(parts);
  const runs = Array.from({ length: RUNS }, () =>
    withPeakMemory(() => solveCold(job, { time: 60, threads: 2 }, { untilWhole: true })),
  );
  const median = (figures: number[]): number => figures.sort((a, b) => a - b)[RUNS >> 1];
  return {
    name: job.name,
    seconds: median(runs.map(({ result }) => (result.status === "partial" ? Infinity : result.wallSeconds))),
    bytes: median(runs.map(({ result, peakBytes }) => (peakBytes ?? Infinity) - result.bytesBefore)),
  };
}

export const cabinetFirstPlan: Suite = {
  name: "cabinet-first-plan",
  run: async () =>
    [
      [100, 0.1],
      [2500, 1],
    ].map(([parts, most]): Result => {
      const { name, seconds } = firstPlanFor(parts);
      const figure = Number.isFinite(seconds) ? showSeconds(seconds) : "no whole plan";
      return { name, figure, target: `a whole plan within ${most} s`, holds: seconds <= most };
    }),
};

export const growth: Suite = {
  name: "growth",
  async run() {
    const plans = [2000, 20_000, 200_000].map(firstPlanFor);
    return plans.slice(1).flatMap((large, index) => {
      const small = plans[index];
      const compare = (what: string, key: "seconds" | "bytes", show: (figure: number) => string): Result => ({
        name: `${what} to a first plan, ${large.name}`,
        figure: `${show(large[key])} (${(large[key] / small[key]).toFixed(1)} times)`,
        target: `at most ${MOST_GROWTH} times the ${show(small[key])} for ${small.name}`,
        holds: Number.isFinite(small[key]) && large[key] <= MOST_GROWTH * small[key],
      });
      return [
        compare("time", "seconds", showSeconds),
        compare("memory", "bytes", (bytes) => `${(bytes / 1e6).toFixed(0)} MB`),
      ];
    });
  },
};
