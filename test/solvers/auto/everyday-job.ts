import { Random } from "../../../src/solvers/shared/random.ts";

const SIZES = [
  [2440, 1220],
  [1250, 1250],
  [2800, 2070],
  [1830, 915],
];

/** The fields of an order of about this many parts, on priced sheets of several sizes, some of them flawed. */
export function everydayJob(seed, pieces) {
  const random = new Random(seed);
  const whole = (least, most) => least + random.below(most - least + 1);
  const parts = [];
  for (let left = pieces; left > 0; left -= parts.at(-1).quantity) {
    const size = { width: whole(200, 1100), height: whole(100, 600) };
    parts.push({ id: `P${parts.length}`, ...size, quantity: whole(1, 4), rotate: whole(0, 1) === 0 });
  }
  const sheets = SIZES.slice(0, whole(2, 4)).map(([width, height], index) => ({
    ...{ id: `S${index}`, width, height },
    quantity: index > 0 && whole(0, 1) === 0 ? whole(1, 4) : null,
    cost: Math.round((width * height * whole(80, 140)) / 1e7),
    defects: whole(0, 2) === 0 ? [{ x: whole(0, width - 60), y: whole(0, height - 60), width: 40, height: 30 }] : [],
  }));
  const limit = random.pick([{ stages: 2, extraCut: "trim" }, { stages: 3, firstCut: "vertical" }, { minStrip: 150 }]);
  return { goal: "least-stock", sheets, parts, rules: { kerf: 3, ...limit } };
}
