import { cutOf } from "../src/core/cut-tree/tree.ts";
import { DEFAULT_RULES, JOB_DEFAULTS, PART_DEFAULTS, SHEET_DEFAULTS, type Job, type Part } from "../src/core/job.ts";
import { toLength } from "../src/core/length.ts";
import { LIMITS } from "../src/core/limits.ts";
import { measure } from "../src/core/measures.ts";
import type { Layout, PartNode, Plan } from "../src/core/plan.ts";
import { partsMade } from "../src/core/remainder.ts";

const [WIDTH, HEIGHT, KERF, TRIM, BAND] = [560, 400, 4, 10, 1].map(toLength);
const NAMES = ["side left", "side right", "top", "bottom", "shelf"];

/** A valid plan of any size, with no solve: sheets that are filled with a grid of banded parts. */
export function gridPlan(sheets: number, columns: number, rows: number): { job: Job; plan: Plan } {
  const [width, height] = [columns * (WIDTH + KERF) - KERF, rows * (HEIGHT + KERF) - KERF];
  let placed = 0;
  const layouts = Array.from({ length: sheets }, (): Layout => {
    const strips = Array.from({ length: columns }, (_strip, column) => {
      const x = TRIM + column * (WIDTH + KERF);
      const parts = Array.from({ length: rows }, (_part, row): PartNode => {
        const [part, y] = [`P${placed++ % LIMITS.partTypes}`, TRIM + row * (HEIGHT + KERF)];
        return { kind: "part", part, rotated: false, x, y, width: WIDTH, height: HEIGHT };
      });
      return cutOf({ x, y: TRIM, width: WIDTH, height }, "horizontal", parts);
    });
    return { sheet: "board", count: 1, root: cutOf({ x: TRIM, y: TRIM, width, height }, "vertical", strips) };
  });
  const parts = [...partsMade(layouts)].map(([id, quantity], at): Part => {
    const name = `Kitchen cabinet ${Math.floor(at / NAMES.length) + 1}, ${NAMES[at % NAMES.length]}`;
    const edges = { top: { band: "ABS", thickness: BAND } };
    return { ...PART_DEFAULTS, id, name, width: WIDTH, height: HEIGHT + BAND, quantity, edges };
  });
  const job: Job = {
    ...JOB_DEFAULTS,
    ...{ name: "Grids", unit: "mm", goal: "least-stock", parts },
    sheets: [{ ...SHEET_DEFAULTS, id: "board", width: width + 2 * TRIM, height: height + 2 * TRIM, quantity: null }],
    rules: { ...DEFAULT_RULES, kerf: KERF, trim: { left: TRIM, right: TRIM, bottom: TRIM, top: TRIM } },
  };
  const { value, cost, waste } = measure(job, layouts);
  const summary = { value, cost, sheets, waste, bound: null, seconds: 0 };
  return { job, plan: { method: "auto", status: "feasible", layouts, unplaced: [], summary } };
}
