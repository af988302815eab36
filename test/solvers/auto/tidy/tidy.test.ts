import { describe, expect, test } from "vitest";
import { checkLayouts } from "../../../../src/core/check.ts";
import { partsIn } from "../../../../src/core/cut-tree/tree.ts";
import { compareMeasures, measure } from "../../../../src/core/measures.ts";
import { markOffcuts } from "../../../../src/core/offcuts.ts";
import { byMaterial } from "../../../../src/solvers/auto/by-material.ts";
import { tidy } from "../../../../src/solvers/auto/tidy/index.ts";
import { searchByBeam } from "../../../../src/solvers/engines/beam/search.ts";
import { Lane } from "../../../../src/solvers/runtime/lane.ts";
import { horizontal, jobOf, layout, part, vertical, waste } from "../../../core/build.ts";
import { randomJob } from "../../random-job.ts";

const SHEET = [0, 0, 100, 50];
const S = { id: "S", width: 100, height: 50, quantity: null };
const sized = (id, width, height, more = {}) => ({ id, width, height, quantity: 20, ...more });
const PARTS = [sized("A", 20, 30), sized("B", 20, 50), sized("C", 100, 50), sized("D", 10, 30)];
const order = (rules = {}, fields = {}) => jobOf({ goal: "least-stock", sheets: [S], parts: PARTS, rules, ...fields });

/** A strip of the sheet's height, with one part at its foot. */
const strip = (id, x, width = 20) =>
  horizontal([x, 0, width, 50], part(id, [x, 0, width, 30]), waste([x, 30, width, 20]));
const gap = (x, width) => waste([x, 0, width, 50]);
const tall = (x) => part("B", [x, 0, 20, 50]);

function tidied(job, layouts) {
  const result = markOffcuts(job, tidy(job, layouts));
  expect(checkLayouts(job, result)).toEqual([]);
  return { layouts: result, ...measure(job, result) };
}

describe("within a sheet", () => {
  const scattered = vertical(SHEET, strip("A", 0), tall(20), strip("A", 40), gap(60, 10), strip("A", 70), gap(90, 10));

  test("scraps too small to keep join into an offcut", () => {
    const job = order({ offcuts: { width: 70, height: 20 } });
    expect(measure(job, markOffcuts(job, [layout(scattered)])).offcuts).toBe(0);
    expect(tidied(job, [layout(scattered)])).toMatchObject({ offcuts: 1, largestOffcut: 80 * 20 });
  });

  test("equal parts are trimmed by one cut, unless that takes a stage too many", () => {
    expect(measure(order(), [layout(scattered)])).toMatchObject({ cuts: 8, turns: 3 });
    expect(tidied(order(), [layout(scattered)])).toMatchObject({ cuts: 5, turns: 2 });
    expect(tidied(order({ stages: 2 }), [layout(scattered)])).toMatchObject({ cuts: 7, turns: 3 });
  });

  test("the last strip grows by the gaps before it", () => {
    expect(tidied(order({ offcuts: "last-strip" }), [layout(scattered)]).offcutArea).toBe(20 * 50);
  });

  test("parts of a stack keep their order", () => {
    const parts = [sized("A", 20, 30, { stack: "s" }), sized("B", 20, 50, { stack: "s", sequence: 1 })];
    const root = vertical(SHEET, strip("A", 0), gap(20, 10), tall(30), gap(50, 50));
    const { layouts, cuts } = tidied(order({}, { parts }), [layout(root)]);
    expect(partsIn(layouts[0].root).map((node) => node.part)).toEqual(["A", "B"]);
    expect(cuts).toBe(3);
  });

  test("parts stay clear of a defect, from the far corner if need be", () => {
    const job = order({}, { sheets: [{ ...S, defects: [{ x: 2, y: 2, width: 2, height: 2 }] }] });
    const root = vertical(SHEET, gap(0, 10), tall(10), gap(30, 10), tall(40), gap(60, 40));
    expect(tidied(job, [layout(root)]).cuts).toBe(2);
  });

  test("between defects, leftovers still join and no level is only passed", () => {
    const defects = [0, 98].map((x) => ({ x, y: 2, width: 2, height: 2 }));
    const root = horizontal(SHEET, vertical(SHEET, gap(0, 10), gap(10, 30), tall(40), gap(60, 40)));
    const { layouts } = tidied(order({}, { sheets: [{ ...S, defects }] }), [layout(root)]);
    expect(layouts[0].root).toEqual(vertical(SHEET, gap(0, 40), tall(40), gap(60, 40)));
  });

  test("a sliver between parts takes no cut of its own", () => {
    const root = vertical(SHEET, tall(1), tall(25), gap(48, 52));
    expect(tidied(order({ kerf: 3 }), [layout(root)]).cuts).toBe(2);
  });

  test("strips of one width lie together", () => {
    const root = vertical(SHEET, strip("D", 0, 10), strip("A", 10), strip("D", 30, 10), strip("A", 40), gap(60, 40));
    const { layouts } = tidied(order({ stages: 2, firstCut: "vertical" }), [layout(root)]);
    expect(partsIn(layouts[0].root).map((node) => node.part)).toEqual(["A", "A", "D", "D"]);
  });
});

describe("across sheets", () => {
  const [left, right] = [vertical(SHEET, tall(0), gap(20, 80)), vertical(SHEET, gap(0, 80), tall(80))];
  const full = part("C", SHEET);
  const shapeOf = ({ layouts }) =>
    layouts.map(({ sheet, count, root }) => `${count} ${sheet} ${partsIn(root)[0].part}`);
  const sheets = [
    { ...S, quantity: 3, cost: 5 },
    { ...S, id: "own", quantity: 1, cost: 0 },
  ];
  const layouts = [layout(left), layout(full), layout(right), layout(left, 1, "own")];

  test("sheets with the same parts become one layout, after own offcuts and fuller sheets", () => {
    expect(shapeOf(tidied(order({}, { sheets }), layouts))).toEqual(["1 own B", "1 S C", "2 S B"]);
  });

  test("sheets that go in order stay in it", () => {
    expect(shapeOf(tidied(order({ sheetsInOrder: true }, { sheets }), layouts))).toEqual(["1 S C", "2 S B", "1 own B"]);
  });

  test("the sheet with the last strip stays last", () => {
    const job = order({ offcuts: "last-strip" }, { sheets });
    expect(shapeOf(tidied(job, markOffcuts(job, layouts)))).toEqual(["1 S C", "2 S B", "1 own B"]);
  });
});

/** Straight from a search, so that nothing has tidied it. */
function roughPlan(job, seed) {
  const setup = { job, method: "beam", limit: { work: 30 }, seed, lane: 0, lanes: 1 };
  const lane = new Lane(setup, byMaterial(searchByBeam), () => 0);
  for (let layouts = []; ;) {
    const { candidate, done } = lane.advance();
    layouts = candidate?.layouts ?? layouts;
    if (done) return layouts;
  }
}

/** Each sheet with its parts, in an order that tidying cannot change. */
const contentsOf = (layouts) =>
  layouts
    .flatMap(({ sheet, count, root }) => {
      const ids = partsIn(root).map((node) => node.part);
      return Array(count).fill(`${sheet}: ${ids.sort()}`);
    })
    .sort();

test("under any mix of rules a plan stays valid, keeps its parts on their sheets, and gets no worse", () => {
  let improved = 0;
  for (let seed = 1; seed <= 400; seed++) {
    const job = randomJob(seed, { types: 10, copies: 5 });
    let before = roughPlan(job, seed);
    for (const round of [1, 2]) {
      const after = markOffcuts(job, tidy(job, before));
      expect(checkLayouts(job, after), `seed ${seed}`).toEqual([]);
      expect(contentsOf(after), `seed ${seed}`).toEqual(contentsOf(before));
      const change = compareMeasures(job.goal, measure(job, after), measure(job, before));
      expect(change, `seed ${seed}`).toBeLessThanOrEqual(0);
      if (round === 1 && change < 0) improved++;
      before = after;
    }
  }
  expect(improved).toBeGreaterThan(80);
});
