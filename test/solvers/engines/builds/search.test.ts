import { expect, test } from "vitest";
import { partsMade } from "../../../../src/core/remainder.ts";
import { Random } from "../../../../src/solvers/shared/random.ts";
import { jobOf } from "../../../core/build.ts";
import { run } from "../../run.ts";
import { PAPER_SHEETS } from "../exact/brute-force-jobs.ts";

/** Parts sawn from sheets to any depth, and made a little smaller. With defects, one piece of each sheet holds one. */
function planted(seed, { sheets, each, hasDefects = false, hasStacks = false }) {
  const random = new Random(seed);
  const [parts, flawed] = [[], []];
  function saw(piece, count) {
    if (count === 1) return [piece];
    const [at, size] = piece.width > piece.height * (0.5 + random.fraction()) ? ["x", "width"] : ["y", "height"];
    const some = 1 + random.below(count - 1);
    const near = Math.round(piece[size] * (some / count) * (0.9 + 0.1 * random.fraction()));
    const far = { ...piece, [at]: piece[at] + near + 3, [size]: piece[size] - near - 3 };
    return [...saw({ ...piece, [size]: near }, some), ...saw(far, count - some)];
  }
  for (let sheet = 0; sheet < sheets; sheet++) {
    const pieces = saw({ x: 0, y: 0, width: 2440, height: 1220 }, each + Number(hasDefects));
    for (const { x, y, width, height } of hasDefects ? pieces.splice(random.below(each), 1) : []) {
      flawed.push({
        id: `F${sheet}`,
        width: 2440,
        height: 1220,
        defects: [{ x: x + width / 2, y: y + height / 2, width: 20, height: 20 }],
      });
    }
    for (const { width, height } of pieces) {
      const order = hasStacks ? { stack: `${random.below(3)}`, sequence: parts.length } : {};
      parts.push({
        id: `P${parts.length}`,
        width: width - random.below(8),
        height: height - random.below(8),
        ...order,
      });
    }
  }
  const clean = { id: "S", width: 2440, height: 1220, quantity: null, cost: 2 };
  return jobOf({
    goal: "least-stock",
    sheets: [...flawed.map((one) => ({ ...one, cost: 1 })), clean],
    parts,
    rules: { kerf: 3 },
  });
}

test.each([
  [{ sheets: 1, each: 14 }, 2],
  [{ sheets: 2, each: 8 }, 4],
  [{ sheets: 1, each: 10, hasDefects: true }, 1],
  [{ sheets: 2, each: 6, hasDefects: true }, 2],
  [{ sheets: 3, each: 6, hasStacks: true }, 6],
])("auto puts parts that were sawn from %j back on them, and proves it", async (shape, cost) => {
  for (const seed of [1, 2]) {
    expect(await run(planted(seed, shape), { work: 12_000, threads: 2 })).toMatchObject({
      status: "optimal",
      summary: { cost },
    });
  }
});

test("caps that the best pattern keeps cost nothing, and a tighter one is proven too", async () => {
  const { job, optimum } = PAPER_SHEETS[0];
  const made = partsMade((await run(job, { method: "exact" })).layouts);
  const capped = (less) => ({
    ...job,
    parts: job.parts.map((part) => ({ ...part, quantity: Math.max(0, (made.get(part.id) ?? 0) - less) })),
  });
  expect(await run(capped(0))).toMatchObject({ status: "optimal", summary: { value: optimum } });
  const tighter = await run(capped(1));
  expect([tighter.status, tighter.summary.value < optimum]).toEqual(["optimal", true]);
});

test.each([
  { goal: "least-stock", sheet: { quantity: null, cost: 0 }, rules: { sheetsInOrder: true } },
  { goal: "most-value", sheet: { quantity: 2 }, rules: {} },
])("the longest last strip is proven for %j", async ({ goal, sheet, rules }) => {
  const job = jobOf({
    goal,
    sheets: [{ id: "S", width: 100, height: 50, ...sheet }],
    parts: [
      { id: "A", width: 30, height: 20, quantity: 3 },
      { id: "B", width: 45, height: 30 },
    ],
    rules: { ...rules, firstCut: "vertical", offcuts: "last-strip" },
  });
  const waste = 75 * 50 - 3 * 30 * 20 - 45 * 30;
  expect(await run(job, { work: 2000 })).toMatchObject({ status: "optimal", summary: { waste } });
});
