import { describe, expect, test } from "vitest";
import { toLength } from "../../../../src/core/length.ts";
import { Batch } from "../../../../src/solvers/papers/ihts/batch.ts";
import { Brancher } from "../../../../src/solvers/papers/ihts/brancher.ts";
import { Node } from "../../../../src/solvers/papers/ihts/node.ts";
import { problemsOf } from "../../../../src/solvers/papers/ihts/problem.ts";
import { StripSearch } from "../../../../src/solvers/papers/ihts/strip-search.ts";
import { LaneBudget } from "../../../../src/solvers/runtime/budget.ts";
import { run } from "../../run.ts";
import { glassJob } from "./jobs.ts";

/** One stack of parts that may not turn, on a sheet of 200 × 100. */
function stackJob(sizes, defects = [], rules = {}) {
  const parts = sizes.map(([width, height], sequence) => ({ id: `P${sequence}`, width, height, stack: "a", sequence }));
  const flaws = defects.map(([x, y, width, height]) => ({ x, y, width, height }));
  return glassJob({ parts, sheets: [{ id: "S", width: 200, height: 100, defects: flaws }] }, rules);
}

/** Each item's corner, then c1cpr, c2cpb and c2cpu after it. */
function bestStrip(...job) {
  const [{ limits, plates, stacks, model }] = problemsOf(stackJob(...job));
  const batch = new Batch();
  batch.clear(stacks[0].length);
  batch.add(0, stacks[0], 0, Infinity);
  const budget = new LaneBudget({ work: 1000 }, () => 0);
  budget.startSlice();
  const search = new StripSearch(limits, budget).run({ plate: plates[0], left: 0 }, batch, {
    steps: 1e5,
    usefulRest: 0,
  });
  return search
    .next()
    .value.map(({ x, y, c1cpr, c2cpb, c2cpu }) =>
      [x, y, c1cpr, c2cpb, c2cpu].map((at) => (at * model.step) / toLength(1)),
    )
    .map((row) => row.join(" "));
}

/** Where a part of this height may go after three others, which leave 20 × 25 free at 30, 35, on top of the third. */
function placesOfFourth(height, defects = []) {
  // prettier-ignore
  const job = stackJob([[70, 20], [30, 40], [20, 15], [20, height]], defects);
  const [{ limits, plates, stacks, model }] = problemsOf(job);
  const corner = ({ x, y }: Node) => [x, y].map((at) => (at * model.step) / toLength(1)).join(" ");
  const [batch, brancher, root] = [new Batch(), new Brancher(limits), new Node()];
  batch.add(0, stacks[0], 0, Infinity);
  brancher.placer.openStrip(root, plates[0], 0);
  function childrenOf(node: Node) {
    brancher.branch(node, batch);
    batch.take(0);
    return Array.from({ length: brancher.live.size }, () => brancher.live.pop(new Node()));
  }
  const third = ["0 0", "0 20", "30 20"].reduce((node, at) => childrenOf(node).find((c) => corner(c) === at)!, root);
  return childrenOf(third).map(corner).sort();
}

describe("on top of the last part, case C", () => {
  test("puts only a part that ends at c2cpu", () => {
    expect(placesOfFourth(25)).toEqual(["30 35", "50 20"]);
    expect(placesOfFourth(30)).toEqual(["50 20"]);
  });

  test("slips it above a defect, and to the right of it", () => {
    expect(placesOfFourth(25, [[35, 50, 2, 2]])).toEqual(["30 60", "50 20", "50 35"]);
  });
});

// prettier-ignore
describe("the best strip", () => {
  test("case A starts in the corner, and keeps the least strip, row and waste", () => {
    expect(bestStrip([[30, 60]])).toEqual(["0 0 30 0 60"]);
    expect(bestStrip([[30, 60]], [], { minStrip: 32, minSecond: 61, minWaste: 5 })).toEqual(["0 0 35 0 65"]);
  });

  test("case B moves c1cpr, or opens a row", () => {
    expect(bestStrip([[30, 60], [20, 70]])).toEqual(["0 0 30 0 60", "30 0 50 0 70"]);
    expect(bestStrip([[30, 60], [30, 40]])).toEqual(["0 0 30 0 60", "0 60 30 60 100"]);
  });

  test("case C goes on in the row, and stacks a second item in a cell", () => {
    expect(bestStrip([[50, 40], [30, 60], [20, 25], [20, 35]])).toEqual([
      "0 0 50 0 40", "0 40 50 40 100", "30 40 50 40 100", "30 65 50 40 100",
    ]);
  });

  test("leaves out an item that would lower its utilisation", () => {
    expect(bestStrip([[30, 95], [30, 20]])).toEqual(["0 0 30 0 95"]);
  });

  test("slips right of a defect, by no less than the least waste", () => {
    expect(bestStrip([[30, 100]], [[1, 50, 2, 2]])).toEqual(["3 0 33 0 100"]);
    expect(bestStrip([[30, 100]], [[1, 50, 2, 2]], { minWaste: 5 })).toEqual(["5 0 35 0 100"]);
  });

  test("slips above a defect", () => {
    expect(bestStrip([[30, 60]], [[20, 10, 2, 2]])).toEqual(["0 12 30 0 72"]);
  });

  test("moves a cut off a defect, unless defects may be cut", () => {
    expect(bestStrip([[30, 60]], [[28, 80, 5, 2]], { maxStrip: 33 })[0]).toMatch(/ 33 0 60$/);
    expect(bestStrip([[30, 60]], [[28, 80, 5, 2]], { cutThroughDefects: true })).toEqual(["0 0 30 0 60"]);
  });

  test("slips both ways when neither is enough", () => {
    expect(bestStrip([[30, 60]], [[0, 0, 200, 20], [0, 0, 10, 100]], { cutThroughDefects: true })).toEqual(["10 20 40 20 80"]);
  });

  test("follows a strip of waste when a defect is wider than any strip", async () => {
    const plan = await run(stackJob([[30, 100]], [[10, 50, 90, 2]], { maxStrip: 40 }), { method: "ihts-p", work: 20 });
    expect(plan.layouts[0].root.children.map(({ kind }) => kind)).toEqual(["waste", "part", "offcut"]);
  });
});
