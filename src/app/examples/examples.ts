import type { Job } from "../../core/job.ts";
import { toLength } from "../../core/length.ts";
import { msg, t, type Message } from "../../core/message.ts";
import type { Trim } from "../../core/sides.ts";
import { job, named, part, sheet, type Box } from "./build.ts";
import { glassOrder } from "./glass-order.ts";
import { kitchen } from "./kitchen.ts";

export interface Example {
  /** In the reader's language. */
  readonly job: Job;
  /** One line for the menu. */
  readonly description: Message;
}

function trimAllRound(units: number): Trim {
  const trim = toLength(units);
  return { left: trim, right: trim, bottom: trim, top: trim };
}

const goal = "most-value";

const plywood = named(msg`Plywood with knots`, (name) => {
  const knots: Box[] = [
    [610, 820, 60, 50],
    [1380, 310, 70, 45],
    [1960, 900, 45, 45],
  ];
  const parts = [
    part(t`Side`, 756, 336, { rotate: true }),
    part(t`Door`, 596, 396),
    part(t`Shelf`, 556, 296, { rotate: true }),
    part(t`Drawer`, 446, 176),
  ];
  const rules = { kerf: toLength(4), trim: trimAllRound(10), cutThroughDefects: true };
  return job({ name, unit: "mm", goal }, [sheet(2440, 1220, knots)], parts, rules);
});

const maple = named(msg`Maple panel`, (name) => {
  const flaws: Box[] = [
    [0, 30, 9, 1.5],
    [58, 14, 2.5, 2],
  ];
  const parts = [
    part(t`Side`, 34.5, 23.25),
    part(t`Door`, 23.875, 14.875),
    part(t`Shelf`, 22.5, 11.25, { rotate: true }),
    part(t`Drawer`, 17.875, 6.125),
  ];
  const rules = { kerf: toLength(0.125), trim: trimAllRound(0.25), cutThroughDefects: true };
  return job({ name, unit: "in", goal }, [sheet(96, 48, flaws)], parts, rules);
});

const classroom = named(msg`Classroom card`, (name) => {
  const parts = [
    part("A", 5, 4, { value: 23 }),
    part("B", 4, 3, { value: 13 }),
    part("C", 3, 2, { value: 6, rotate: true }),
  ];
  return job({ name, unit: "cm", goal }, [sheet(13, 9, [[6, 4, 1, 1]])], parts);
});

const published = named(msg`Benchmark sheet A1`, (name) => {
  const parts = [
    part("A", 40, 30, { value: 10 }),
    part("B", 68, 26, { value: 12 }),
    part("C", 50, 20, { value: 8 }),
    part("D", 60, 35, { value: 18 }),
    part("E", 45, 22, { value: 9 }),
  ];
  return job({ name, unit: "mm", goal }, [sheet(200, 100, [[100, 50, 5, 4]])], parts);
});

const example = (make: () => Job, description: Message): Example => ({
  description,
  get job() {
    return make();
  },
});

/** A first visit opens the first of these. */
export const EXAMPLES: readonly Example[] = [
  example(plywood, msg`Cabinet parts around three knots, in millimetres`),
  example(kitchen, msg`Three materials with grain, banding, prices and an offcut`),
  example(maple, msg`A 4 × 8 ft panel with a split, in inches`),
  example(glassOrder, msg`Four stacks in sequence, from jumbo sheets with flaws`),
  example(classroom, msg`Small whole numbers, to follow by hand`),
  example(published, msg`Sheet A1 of the QHDP paper, whose optimum is 166`),
];
