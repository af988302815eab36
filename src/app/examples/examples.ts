import { DEFAULT_RULES, JOB_DEFAULTS } from "../../core/job.ts";
import type { Job, Part, Rules, Sheet, Trim } from "../../core/job.ts";
import { toLength, type Unit } from "../../core/length.ts";
import { msg } from "../../core/message.ts";
import { part, sheet } from "./build.ts";
import { GLASS_ORDER } from "./glass-order.ts";
import { KITCHEN } from "./kitchen.ts";

export interface Example {
  readonly job: Job;
  /** One line for the menu. */
  readonly description: string;
}

function trimAllRound(units: number): Trim {
  const trim = toLength(units);
  return { left: trim, right: trim, bottom: trim, top: trim };
}

function job(name: string, unit: Unit, stock: Sheet, parts: Omit<Part, "id">[], rules: Partial<Rules> = {}): Job {
  return {
    name,
    unit,
    goal: "most-value",
    ...JOB_DEFAULTS,
    sheets: [stock],
    parts: parts.map((each, index) => ({ ...each, id: `P${index + 1}` })),
    rules: { ...DEFAULT_RULES, ...rules },
  };
}

const plywood: Example = {
  description: msg`Cabinet parts around three knots, in millimetres`,
  job: job(
    msg`Plywood with knots`,
    "mm",
    sheet(2440, 1220, [
      [610, 820, 60, 50],
      [1380, 310, 70, 45],
      [1960, 900, 45, 45],
    ]),
    [
      part(msg`Side`, 756, 336, { rotate: true }),
      part(msg`Door`, 596, 396),
      part(msg`Shelf`, 556, 296, { rotate: true }),
      part(msg`Drawer`, 446, 176),
    ],
    { kerf: toLength(4), trim: trimAllRound(10), cutThroughDefects: true },
  ),
};

const maple: Example = {
  description: msg`A 4 × 8 ft panel with a split, in inches`,
  job: job(
    msg`Maple panel`,
    "in",
    sheet(96, 48, [
      [0, 30, 9, 1.5],
      [58, 14, 2.5, 2],
    ]),
    [
      part(msg`Side`, 34.5, 23.25),
      part(msg`Door`, 23.875, 14.875),
      part(msg`Shelf`, 22.5, 11.25, { rotate: true }),
      part(msg`Drawer`, 17.875, 6.125),
    ],
    { kerf: toLength(0.125), trim: trimAllRound(0.25), cutThroughDefects: true },
  ),
};

const classroom: Example = {
  description: msg`Small whole numbers, to follow by hand`,
  job: job(msg`Classroom card`, "cm", sheet(13, 9, [[6, 4, 1, 1]]), [
    part("A", 5, 4, { value: 23 }),
    part("B", 4, 3, { value: 13 }),
    part("C", 3, 2, { value: 6, rotate: true }),
  ]),
};

const published: Example = {
  description: msg`Sheet A1 of the QHDP paper, whose optimum is 166`,
  job: job(msg`Benchmark sheet A1`, "mm", sheet(200, 100, [[100, 50, 5, 4]]), [
    part("A", 40, 30, { value: 10 }),
    part("B", 68, 26, { value: 12 }),
    part("C", 50, 20, { value: 8 }),
    part("D", 60, 35, { value: 18 }),
    part("E", 45, 22, { value: 9 }),
  ]),
};

const glass: Example = { description: msg`Four stacks in sequence, from jumbo sheets with flaws`, job: GLASS_ORDER };

const kitchen: Example = { description: msg`Three materials with grain, banding, prices and an offcut`, job: KITCHEN };

/** A first visit opens the first of these. */
export const EXAMPLES: readonly Example[] = [plywood, kitchen, maple, glass, classroom, published];
