import type { Job, Rules } from "../../core/job.ts";
import { toLength } from "../../core/length.ts";
import { msg } from "../../core/message.ts";
import { job, named, part, sheet, type NewPart } from "./build.ts";

/** Its parts are named A1, A2 and so on, in the order in which they come off. */
function stack(name: string, sizes: readonly (readonly [number, number])[]): NewPart[] {
  return sizes.map(([width, height], sequence) =>
    part(`${name}${sequence + 1}`, width, height, { quantity: 1, rotate: true, stack: name, sequence }),
  );
}

const THREE_STAGES: Partial<Rules> = {
  ...{ stages: 3, extraCut: "split", firstCut: "vertical" },
  ...{ sheetsInOrder: true, offcuts: "last-strip", minWaste: toLength(2) },
};

/** Both recursions fit a trace whole, and `ihdp` finds more than `qhdp`. */
// prettier-ignore
export const card = named(msg`Card with two flaws`, (name) => {
  const parts = [part("A", 5, 4, { value: 23 }), part("B", 4, 3, { value: 12 })];
  return job({ name, unit: "cm", goal: "most-value" }, [sheet(14, 7, [[2, 4, 1, 2], [7, 4, 2, 1]])], parts);
});

// prettier-ignore
const panes = named(msg`Three stacks of panes`, (name) => job(
  { name, unit: "cm", goal: "least-stock" },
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
));

// prettier-ignore
export const fewPanes = named(msg`Five panes`, (name) => job(
  { name, unit: "cm", goal: "least-stock" },
  [sheet(200, 120, [[66, 100, 5, 5]]), sheet(200, 120, [])],
  [...stack("A", [[90, 50], [50, 40], [40, 40]]), ...stack("B", [[70, 60], [60, 30]])],
  THREE_STAGES,
));

/** The methods that can be watched, each with a job that is small enough to follow. */
export const WATCHED_JOBS: Readonly<Record<string, () => Job>> = {
  qhdp: card,
  ihdp: card,
  "ihts-p": panes,
  "complete-mip": fewPanes,
  "iterative-mip": fewPanes,
};
