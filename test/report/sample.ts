import { cutList } from "../../src/core/cut-list.ts";
import { DEFAULT_RULES, PART_DEFAULTS, SHEET_DEFAULTS, JOB_DEFAULTS } from "../../src/core/job.ts";
import { toLength } from "../../src/core/length.ts";

export const rect = (x, y, width, height) => ({
  x: toLength(x),
  y: toLength(y),
  width: toLength(width),
  height: toLength(height),
});
const part = (id, ...at) => ({ kind: "part", part: id, rotated: false, ...rect(...at) });
const cut = (direction, at, children) => ({ kind: "cut", direction, ...rect(...at), children });

export const sheet = {
  ...SHEET_DEFAULTS,
  id: "S1",
  width: toLength(1000),
  height: toLength(600),
  defects: [{ ...rect(700, 400, 40, 30), late: false }],
};

export const job = {
  name: "Sample",
  unit: "mm",
  goal: "most-value",
  ...JOB_DEFAULTS,
  sheets: [sheet],
  parts: [
    { ...PART_DEFAULTS, id: "P1", name: "Side", width: toLength(400), height: toLength(297), quantity: null },
    { ...PART_DEFAULTS, id: "P2", name: "Shelf", width: toLength(596), height: toLength(200), quantity: null },
  ],
  rules: { ...DEFAULT_RULES, kerf: toLength(4) },
};

/** Two sides and a sliver in the left strip; a shelf and waste in the rest. */
export const layout = {
  sheet: "S1",
  count: 1,
  root: cut(
    "vertical",
    [0, 0, 1000, 600],
    [
      cut("horizontal", [0, 0, 400, 600], [part("P1", 0, 0, 400, 297), part("P1", 0, 301, 400, 297)]),
      cut(
        "horizontal",
        [404, 0, 596, 600],
        [part("P2", 404, 0, 596, 200), { kind: "waste", ...rect(404, 204, 596, 396) }],
      ),
    ],
  ),
};

export const cuts = cutList(job, [layout]);
