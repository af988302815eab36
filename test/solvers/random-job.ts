import { Random } from "../../src/solvers/shared/random.ts";
import { jobOf } from "../core/build.ts";

/** A job over all rules at once, on sheets of about `side`. */
export function randomJob(seed, { side = 60, types = 8, copies = 3, decimals = true } = {}) {
  const random = new Random(seed);
  const chance = (p) => random.fraction() < p;
  const whole = (least, most) => Math.round(least) + random.below(Math.round(most) - Math.round(least) + 1);
  const maybe = (p, fields) => (chance(p) ? fields : {});
  const some = (most, make) => Array.from({ length: whole(1, most) }, (_, index) => make(index));
  const fraction = decimals && chance(0.2) ? () => random.below(8) / 8 : () => 0;
  const length = (least, most) => whole(Math.max(1, least * side), Math.max(1, most * side)) + fraction();
  const trim = () => ({
    left: whole(0, side / 20),
    right: whole(0, side / 20),
    bottom: whole(0, side / 20),
    top: whole(0, side / 20),
  });

  const goal = chance(0.6) ? "least-stock" : "most-value";
  const materials = chance(0.2) ? ["oak", "ash"] : [""];
  const [priced, valued, stacked, defective] = [chance(0.4), chance(0.4), chance(0.4), chance(0.6)];
  const defect = () => ({
    x: whole(-1, side),
    y: whole(-1, side),
    width: length(0, 0.2),
    height: length(0, 0.2),
    ...maybe(0.1, { late: true }),
  });
  const sheets = some(4, (index) => ({
    id: `S${index}`,
    width: length(0.5, 1.2),
    height: length(0.5, 1.2),
    quantity: goal === "least-stock" && chance(0.4) ? null : whole(1, 3),
    material: random.pick(materials),
    ...maybe(priced ? 1 : 0, { cost: whole(0, 9) }),
    ...maybe(0.15, { trim: trim() }),
    ...maybe(defective ? 0.8 : 0, { defects: some(5, defect) }),
  }));
  const parts = some(types, (index) => {
    const material = random.pick(materials);
    return {
      id: `P${index}`,
      width: chance(0.3) ? Math.round(side / 4) + 1 : length(0.03, 0.6) + 1,
      height: length(0.03, 0.6),
      quantity: goal === "most-value" && chance(0.15) ? null : whole(1, copies),
      rotate: chance(0.5),
      material,
      ...maybe(valued ? 1 : 0, { value: whole(0, 20) }),
      ...maybe(stacked ? 0.8 : 0, { stack: material + whole(0, 1), sequence: whole(0, 4) }),
      ...maybe(0.1, { edges: { left: { band: "tape", thickness: 1 } } }),
    };
  });
  const rules = {
    ...maybe(0.5, { kerf: whole(1, Math.max(1, side / 20)) + fraction() }),
    ...maybe(0.3, { trim: trim() }),
    ...maybe(0.7, { stages: whole(1, 4), extraCut: random.pick(["none", "trim", "split"]) }),
    firstCut: random.pick(["any", "vertical", "horizontal"]),
    ...maybe(0.25, { minStrip: length(0.05, 0.25) }),
    ...maybe(0.25, { maxStrip: length(0.4, 0.9) }),
    ...maybe(0.25, { minSecond: length(0.05, 0.25) }),
    ...maybe(0.35, { minWaste: length(0.02, 0.12) }),
    cutThroughDefects: chance(0.4),
    sheetsInOrder: chance(0.3),
    ...maybe(0.5, { offcuts: chance(0.5) ? "last-strip" : { width: length(0.1, 0.4), height: length(0.1, 0.4) } }),
    ...maybe(0.25, { maxCut: length(0.6, 1.2) }),
  };
  return jobOf({ goal, sheets, parts, rules });
}
