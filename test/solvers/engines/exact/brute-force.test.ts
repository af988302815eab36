import { describe, expect, it } from "vitest";
import { jobOf, type Sketch } from "./brute-force-jobs.ts";
import { bruteForce } from "./brute-force.ts";

/** A strip one step high, with parts worth 1 each. */
function strip(width: number, part: number, rest: Partial<Sketch> = {}): Sketch {
  return { width, height: 1, parts: [{ width: part, height: 1, value: 1 }], ...rest };
}

const at = (x: number, late = false) => ({ x, y: 0, width: 1, height: 1, late });
const tall = { width: 4, height: 2, parts: [{ width: 2, height: 1, value: 1 }] };

describe("the brute force", () => {
  it.each<[string, Sketch, number]>([
    ["leaves a kerf between parts", strip(10, 4, { kerf: 3 }), 1],
    ["needs no kerf at the edges", strip(11, 4, { kerf: 3 }), 2],
    ["lets the blade overhang the far edge", strip(5, 4, { kerf: 3 }), 1],
    ["lets the blade overhang the near edge", strip(5, 4, { kerf: 3, defects: [at(0, true)] }), 1],
    ["turns a sliver between two parts to dust", strip(11, 4, { kerf: 2, defects: [at(4, true), at(6, true)] }), 2],
    ["keeps the blade off a defect that stays whole", strip(7, 4, { kerf: 3, defects: [at(0)] }), 0],
    ["cuts right beside such a defect", strip(8, 4, { kerf: 3, defects: [at(0)] }), 1],
    [
      "cuts through a defect where the rules allow",
      strip(5, 4, { kerf: 3, defects: [at(4)], cutThroughDefects: true }),
      1,
    ],
    [
      "ignores a defect in the trim",
      strip(5, 4, { defects: [at(0)], trim: { left: 1, right: 0, bottom: 0, top: 0 } }),
      1,
    ],
    [
      "turns only a part that may turn",
      {
        width: 1,
        height: 4,
        parts: [
          { width: 2, height: 1, rotate: true },
          { width: 4, height: 1, value: 9 },
        ],
      },
      4,
    ],
    ["goes round a defect", { ...tall, defects: [{ x: 1, y: 0, width: 2, height: 1 }] }, 2],
  ])("%s", (_, sketch, value) => {
    expect(bruteForce(jobOf(sketch)).value).toBe(value);
  });
});
