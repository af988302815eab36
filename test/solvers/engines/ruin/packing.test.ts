import { expect, test } from "vitest";
import { checkLayouts } from "../../../../src/core/check.ts";
import { measure } from "../../../../src/core/measures.ts";
import { boardsOf, layoutsOf } from "../../../../src/solvers/engines/ruin/layouts.ts";
import { Mover } from "../../../../src/solvers/engines/ruin/mover.ts";
import { ruinProblemOf } from "../../../../src/solvers/engines/ruin/problem.ts";
import { Random } from "../../../../src/solvers/shared/random.ts";
import { cabinetOrder } from "../../jobs.ts";

const RULES = [
  { stages: 2, extraCut: "none", firstCut: "horizontal" },
  { stages: 2, extraCut: "trim" },
  { stages: 3, extraCut: "none", kerf: 3.2 },
  { stages: 3, extraCut: "split", firstCut: "vertical" },
  { kerf: 4, trim: { left: 10, top: 5 } },
];

const defects = [
  { x: 300, y: 500, width: 60, height: 40 },
  { x: 1130, y: -5, width: 2, height: 300 },
  { x: 1700, y: 890, width: 90, height: 25, late: true },
  { x: 2400, y: 1000, width: 90, height: 90 },
];
const sheets = [
  { id: "sound", width: 2440, height: 1220, quantity: 1 },
  { id: "flawed", width: 2440, height: 1220, quantity: null, defects },
];

test.each(RULES)("ruin, recreate and undo keep every board valid and every total right under %j", (rules) => {
  const job = cabinetOrder(12, rules, { sheets });
  const problem = ruinProblemOf(job);
  const random = new Random(1);
  const mover = new Mover(problem, random);
  const { packing } = mover;
  mover.recreate(Infinity);
  packing.commit();
  const snapshot = () =>
    layoutsOf(problem, packing.boards)
      .map((layout) => JSON.stringify(layout))
      .sort();
  for (let step = 0; step < 150; step++) {
    const before = snapshot();
    mover.ruin();
    if (step % 3 > 0) mover.recreate(Infinity);
    if (random.fraction() < 0.5) {
      packing.undo();
      expect(snapshot()).toEqual(before);
    } else packing.commit();

    const layouts = layoutsOf(problem, packing.boards);
    const { parts, cost } = measure(job, layouts);
    expect(checkLayouts(job, layouts)).toEqual([]);
    expect(parts + packing.absent.reduce((a, b) => a + b)).toBe(
      job.parts.reduce((sum, part) => sum + part.quantity, 0),
    );
    expect(packing.cost).toBeCloseTo(cost);
    expect(measure(job, layoutsOf(problem, boardsOf(problem, layouts))).parts).toBe(parts);
  }
});
