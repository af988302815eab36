import { describe, expect, test } from "vitest";
import { measure } from "../../../../src/core/measures.ts";
import { english } from "../../../../src/core/message.ts";
import { partsIn, wasteOf } from "../../../../src/core/cut-tree/tree.ts";
import { compileFitting } from "../../../../src/solvers/engines/beam/fitting.ts";
import { layoutsOf } from "../../../../src/solvers/engines/beam/layouts.ts";
import { replay } from "../../../../src/solvers/engines/beam/replay.ts";
import { searchByBeam } from "../../../../src/solvers/engines/beam/search.ts";
import { tidy } from "../../../../src/solvers/auto/tidy/index.ts";
import { isValidOffer } from "../../../../src/solvers/runtime/incumbent.ts";
import { Lane } from "../../../../src/solvers/runtime/lane.ts";
import { solveAtOnce } from "../../../../src/solvers/runtime/sub-search.ts";
import { listUnplaced } from "../../../../src/solvers/unplaced.ts";
import { searchGreedily } from "../../../../src/solvers/engines/ruin/search.ts";
import { RUIN } from "../../../../src/solvers/engines/ruin/features.ts";
import { takes } from "../../../../src/solvers/model/features.ts";
import { Random } from "../../../../src/solvers/shared/random.ts";
import { jobOf } from "../../../core/build.ts";
import { randomJob } from "../../random-job.ts";
import { run } from "../../run.ts";

const GLASS = {
  stages: 3,
  extraCut: "split",
  firstCut: "vertical",
  minStrip: 100,
  maxStrip: 3500,
  minSecond: 100,
  minWaste: 20,
  sheetsInOrder: true,
  offcuts: "last-strip",
};
const SEEDS = Number(process.env.SEEDS ?? 50);
const order = (sheets, parts, rules = {}) => jobOf({ goal: "least-stock", sheets, parts, rules });
const inStack = (...sizes) =>
  sizes.map(([width, height], sequence) => ({ id: `P${sequence}`, width, height, stack: "A", sequence }));

function cutOrder({ layouts }) {
  return layouts.flatMap(({ root }) => partsIn(root).map(({ part }) => part));
}

function glassOrder(pieces) {
  const random = new Random(3);
  const defects = () =>
    Array.from({ length: 4 }, () => ({ x: random.below(5990), y: random.below(3200), width: 3, height: 2 }));
  const sheets = Array.from({ length: 30 }, (_, id) => ({
    id: `S${id}`,
    width: 6000,
    height: 3210,
    defects: defects(),
  }));
  const parts = Array.from({ length: pieces }, (_, id) => {
    return {
      id: `P${id}`,
      width: 400 + random.below(1400),
      height: 300 + random.below(900),
      rotate: true,
      stack: `${id % 10}`,
      sequence: id,
    };
  });
  return order(sheets, parts, GLASS);
}

const solved = (job, work, search = searchByBeam) => solveAtOnce(job, search, { work, overtime: 1e5 }).best;

/** Every plan that the search offers when it starts from these layouts. */
function offersFrom(job, layouts, work) {
  const offers = [];
  solved(job, work, (context) => {
    context.offer(layouts);
    return searchByBeam({ ...context, offer: (found) => (offers.push(found), context.offer(found)) });
  });
  return offers;
}

describe("the tree search with a plan in hand", () => {
  test("replays a tidied plan of any engine, and goes on from it under any mix of rules", () => {
    let replayed = 0;
    for (let seed = 1; seed <= SEEDS; seed++) {
      const job = randomJob(seed);
      if (job.parts.some(({ material }) => material)) continue;
      const layouts = tidy(job, solved(job, 1, takes(RUIN, job) ? searchGreedily : searchByBeam).layouts);
      const problem = compileFitting(job);
      const steps = replay(problem, layouts);
      if (steps?.length === problem.pieces || (steps && job.goal === "most-value")) {
        replayed++;
        expect(isValidOffer(job, layoutsOf(problem, steps)), `seed ${seed}`).toBe(true);
        expect(steps).toHaveLength(measure(job, layouts).parts);
      }
      for (const offer of offersFrom(job, layouts, 300)) expect(isValidOffer(job, offer), `seed ${seed}`).toBe(true);
    }
    expect(replayed).toBeGreaterThan(SEEDS / 3);
  });

  test("keeps the good start of a plan, and mends its end", () => {
    const job = glassOrder(120);
    const good = solved(job, 12_000).layouts;
    // The last sheet's parts, planned in haste on the sheets after it.
    const last = new Set(partsIn(good.at(-1).root).map(({ part }) => part));
    const rest = { ...job, sheets: job.sheets.slice(good.length), parts: job.parts.filter(({ id }) => last.has(id)) };
    const passedOver = { ...good.at(-1), root: wasteOf(good.at(-1).root) };
    const spoilt = [...good.slice(0, -1), passedOver, ...solved(rest, 1).layouts];
    const mended = offersFrom(job, spoilt, 400).at(-1);
    expect(cutOrder({ layouts: mended.slice(0, 1) })).toEqual(cutOrder({ layouts: good.slice(0, 1) }));
    expect(mended).toHaveLength(good.length);
  });
});

describe("the tree search on several lanes", () => {
  test("deals nodes out among them, and makes valid plans of those", () => {
    const job = glassOrder(120);
    const setup = { job, method: "auto", limit: { work: 30_000 }, seed: 1, lanes: 3 };
    const lanes = [0, 1, 2].map((lane) => new Lane({ ...setup, lane }, searchByBeam, () => 0));
    let dealt = 0;
    for (let isDone = false; !isDone;) {
      const reports = lanes.map((lane) => lane.advance());
      reports.forEach((report, lane) => lanes.toSpliced(lane, 1).forEach((other) => other.hear(report)));
      for (const { nodes } of reports.flatMap(({ notes }) => notes)) dealt += nodes?.keys.length ?? 0;
      isDone = reports.some(({ done }) => done);
    }
    expect(dealt).toBeGreaterThan(100);
    expect(lanes[0].incumbent.best.measures.parts).toBe(120);
  });
});

describe("the tree search", () => {
  test("places every part that can be cut from a clean sheet alone, however thin", () => {
    let thin = 0;
    for (let seed = 1; seed <= 8 * SEEDS; seed++) {
      const random = new Random(seed);
      const [width, height] = [5 + random.below(10), 5 + random.below(10)];
      const side = (most) => (random.below(2) ? most : 1 + random.below(most));
      const part = { id: "P", width: side(width), height: side(height), quantity: 2 };
      const depth = random.below(4)
        ? { stages: 1 + random.below(4), extraCut: random.pick(["none", "trim", "split"]) }
        : {};
      const firstCut = random.pick(["any", "vertical", "horizontal"]);
      const sometimes = (field, least) => (random.below(4) ? {} : { [field]: least + random.below(5) });
      const sizes = { ...sometimes("minStrip", 1), ...sometimes("minSecond", 1), ...sometimes("maxCut", 6) };
      const minWaste = 2 + random.below(4);
      const rules = { ...depth, firstCut, minWaste, kerf: random.below(2), ...sizes };
      const job = order([{ id: "S", width, height, quantity: null }], [part], rules);
      const { layouts, measures } = solved(job, 1);
      const reasons = listUnplaced(job, layouts).map(({ reason }) => english(reason));
      const said = JSON.stringify({ width, height, part, rules });
      expect(isValidOffer(job, layouts), said).toBe(true);
      expect(reasons.join(), said).not.toMatch(/^no place was found/);
      if (measures.parts === 2 && Math.min(part.width, part.height) < minWaste) thin++;
    }
    expect(thin).toBeGreaterThan(SEEDS / 2);
  });

  test("gives a plan that passes the checker under any mix of rules", async () => {
    let placed = 0;
    for (let seed = 1; seed <= 400; seed++) {
      const job = randomJob(seed);
      const plan = await run(job, { work: 300 }).catch((error) =>
        Promise.reject(new Error(`Seed ${seed}: ${error.message}`)),
      );
      placed += measure(job, plan.layouts).parts;
    }
    expect(placed).toBeGreaterThan(2000);
  });

  test("wastes little of a glass order, and repeats on two threads", async () => {
    const job = glassOrder(120);
    const [first, second] = [
      await run(job, { work: 15_000, threads: 2 }),
      await run(job, { work: 15_000, threads: 2 }),
    ];
    const { waste, partArea } = measure(job, first.layouts);
    expect(first.unplaced).toEqual([]);
    expect(waste / partArea).toBeLessThan(0.1);
    expect(second.layouts).toEqual(first.layouts);
  });

  test("splits a cell into two parts only where the rules allow it", async () => {
    const sheets = [{ id: "S", width: 100, height: 100, quantity: null }];
    const parts = inStack([30, 60], [70, 25], [70, 35], [100, 40]);
    const sheetsUsed = async (extraCut) =>
      (await run(order(sheets, parts, { stages: 3, extraCut, firstCut: "vertical" }))).summary.sheets;
    expect([await sheetsUsed("split"), await sheetsUsed("trim")]).toEqual([1, 2]);
  });

  test("slips a part both right of one defect and above another", async () => {
    const defects = [
      { x: 0, y: 60, width: 15, height: 30 },
      { x: 80, y: 0, width: 5, height: 20 },
    ];
    const job = order([{ id: "S", width: 100, height: 100, defects }], inStack([80, 75]), { stages: 3 });
    expect((await run(job)).unplaced).toEqual([]);
  });

  test("pays for a sheet that it has to pass over", async () => {
    const sheets = [
      { id: "spoilt", width: 50, height: 50, defects: [{ x: 20, y: 20, width: 5, height: 5 }] },
      { id: "sound", width: 50, height: 50 },
    ];
    const plan = await run(order(sheets, inStack([40, 40]), { sheetsInOrder: true }));
    expect(plan.layouts.map(({ sheet, root }) => [sheet, root.kind])).toEqual([
      ["spoilt", "waste"],
      ["sound", "cut"],
    ]);
  });

  test("lets parts of equal sequence come off in any order", async () => {
    const parts = [
      [60, 0],
      [70, 1],
      [40, 1],
      [30, 2],
    ].map(([width, sequence], id) => ({ id: `P${id}`, width, height: 10, stack: "A", sequence }));
    const plan = await run(order([{ id: "S", width: 100, height: 10, quantity: null }], parts));
    expect(cutOrder(plan)).toEqual(["P0", "P2", "P1", "P3"]);
  });

  test("passes over a part that finds no place under least-stock, but not under most-value", async () => {
    const fields = { sheets: [{ id: "S", width: 100, height: 10 }], parts: inStack([60, 10], [50, 10], [40, 10]) };
    expect(cutOrder(await run(jobOf({ ...fields, goal: "least-stock" })))).toEqual(["P0", "P2"]);
    expect(cutOrder(await run(jobOf({ ...fields, goal: "most-value" })))).toEqual(["P0"]);
  });

  test.each([
    [{ width: 2000 }, { trim: { left: 10, right: 10 } }, "2000 long, but 1980 is left after trim"],
    [{ height: 1500 }, {}, "1500 wide, but the sheet has 1000; it fits if it may turn"],
    [{ material: "oak" }, {}, 'there is no sheet of "oak"'],
    [
      { width: 900 },
      { maxStrip: 800, firstCut: "vertical" },
      "it needs a strip of 900, but a strip may be at most 800; it fits if it may turn",
    ],
    [{ width: 1500, height: 900, quantity: 2 }, {}, "the sheets that could hold it ran out"],
  ])("says why it left out %j, and plans the rest", async (fields, rules, reason) => {
    const parts = [
      { id: "odd", width: 100, height: 100, ...fields },
      { id: "plain", width: 100, height: 100 },
    ];
    const plan = await run(order([{ id: "S", width: 2000, height: 1000 }], parts, rules), { work: 2000 });
    const unplaced = plan.unplaced.map((entry) => ({ ...entry, reason: english(entry.reason) }));
    expect(unplaced).toEqual([{ part: "odd", quantity: 1, reason }]);
    expect(cutOrder(plan)).toContain("plain");
  });
});
