import { DEFAULT_RULES, JOB_DEFAULTS, type Job, type Part, type Rules, type Sheet } from "../../core/job.ts";
import { toLength } from "../../core/length.ts";
import { msg } from "../../core/message.ts";
import { part, sheet } from "./build.ts";

function job(name: string, goal: Job["goal"], sheets: Sheet[], parts: Omit<Part, "id">[], rules: Partial<Rules>): Job {
  return {
    ...{ name, goal, unit: "cm", ...JOB_DEFAULTS },
    sheets: sheets.map((each, index) => ({ ...each, id: `S${index + 1}` })),
    parts: parts.map((each, index) => ({ ...each, id: `P${index + 1}` })),
    rules: { ...DEFAULT_RULES, ...rules },
  };
}

/** Its parts are named A1, A2 and so on, in the order in which they come off. */
function stack(name: string, sizes: readonly (readonly [number, number])[]): Omit<Part, "id">[] {
  return sizes.map(([width, height], sequence) =>
    part(`${name}${sequence + 1}`, width, height, { quantity: 1, rotate: true, stack: name, sequence }),
  );
}

const THREE_STAGES: Partial<Rules> = {
  ...{ stages: 3, extraCut: "split", firstCut: "vertical" },
  ...{ sheetsInOrder: true, offcuts: "last-strip", minWaste: toLength(2) },
};

/** Both recursions fit a trace whole, and `ihdp` finds more than `qhdp`. */
export const CARD = job(
  msg`Card with a flaw`,
  "most-value",
  [sheet(13, 8, [[6, 3, 2, 2]])],
  [part("A", 5, 4, { value: 23 }), part("B", 4, 3, { value: 12 })],
  {},
);

// prettier-ignore
const PANES = job(
  msg`Three stacks of panes`,
  "least-stock",
  [
    sheet(200, 120, [[30, 22, 5, 5], [128, 84, 5, 5]]),
    sheet(200, 120, [[84, 50, 5, 5]]),
    sheet(200, 120, [[150, 30, 5, 5]]),
    sheet(200, 120, []),
  ],
  [
    ...stack("A", [[70, 50], [60, 40], [80, 60], [50, 30], [70, 40], [60, 50]]),
    ...stack("B", [[50, 40], [90, 50], [40, 30], [60, 60], [80, 40], [50, 50]]),
    ...stack("C", [[60, 30], [70, 60], [40, 40], [90, 40], [50, 30], [70, 30]]),
  ],
  THREE_STAGES,
);

// prettier-ignore
export const FEW_PANES = job(
  msg`Five panes`,
  "least-stock",
  [sheet(200, 120, [[66, 100, 5, 5]]), sheet(200, 120, [])],
  [...stack("A", [[90, 50], [50, 40], [40, 40]]), ...stack("B", [[70, 60], [60, 30]])],
  THREE_STAGES,
);

/** The methods that can be watched, each with a job that is small enough to follow. */
export const JOBS_TO_WATCH: Readonly<Record<string, Job>> = {
  qhdp: CARD,
  ihdp: CARD,
  "ihts-p": PANES,
  "complete-mip": FEW_PANES,
  "iterative-mip": FEW_PANES,
};
