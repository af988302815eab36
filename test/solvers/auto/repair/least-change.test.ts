import { expect, test } from "vitest";
import { toUnits } from "../../../../src/core/length.ts";
import { partsIn } from "../../../../src/core/cut-tree/tree.ts";
import { jobFromJson } from "../../../../src/formats/job-file.ts";
import { planFromJson } from "../../../../src/formats/plan-file.ts";
import { repairs } from "../../../../src/solvers/auto/repair/repair.ts";

/** Three parts of 10 in a row, with a defect in the middle one. */
function repaired(width: number, parts: object[]) {
  const job = jobFromJson({
    ...{ format: "sheetwise-job", version: 1, goal: "most-value" },
    sheets: [{ id: "S", width, height: 10, defects: [{ x: 10, y: 4, width: 2, height: 2 }] }],
    parts: [{ id: "A", width: 10, height: 10, quantity: 3 }, ...parts],
  });
  const box = (x: number, extent: number) => ({ x, y: 0, width: extent, height: 10 });
  const children = [
    ...[0, 10, 20].map((x) => ({ kind: "part", part: "A", rotated: false, ...box(x, 10) })),
    ...(width > 30 ? [{ kind: "waste", ...box(30, width - 30) }] : []),
  ];
  const plan = planFromJson({
    ...{ format: "sheetwise-plan", version: 1, method: "auto", status: "feasible", unplaced: [] },
    layouts: [{ sheet: "S", count: 1, root: { kind: "cut", direction: "vertical", ...box(0, width), children } }],
    summary: { value: 300, cost: width * 10, sheets: 1, waste: width * 10 - 300, bound: null, seconds: 0 },
  });
  const best = [...repairs({ job, plan, progress: [] })].at(-1);
  return { ...best, places: partsIn(best.plan.layouts[0].root).map(({ part, x }) => `${part} ${toUnits(x)}`) };
}

test("a part that is hit goes to a leftover that has room, and no other moves", () => {
  expect(repaired(40, [])).toMatchObject({ places: ["A 0", "A 20", "A 30"], moved: 1, lost: [] });
});

test("under most-value, a lost part's room is filled, though a new layout would be worth more", () => {
  const parts = [
    { id: "B", width: 8, height: 10, quantity: null },
    { id: "C", width: 18, height: 10, value: 1000 },
  ];
  expect(repaired(30, parts)).toMatchObject({ places: ["A 0", "B 12", "A 20"], lost: ["A"] });
});

test("on sheets in order, the stack that is hit falls behind and the others stay", () => {
  const [sheets, stacks] = [30, 5];
  const box = (x: number, width: number) => ({ x, y: 0, width, height: 10 });
  const parts = Array.from({ length: sheets * stacks }, (_, sequence) => ({
    ...{ id: `P${sequence}`, width: 10, height: 10, stack: `${sequence % stacks}`, sequence },
  }));
  const job = jobFromJson({
    ...{ goal: "least-stock", parts, rules: { sheetsInOrder: true } },
    sheets: Array.from({ length: sheets + 1 }, (_, index) => ({
      ...{ id: `S${index}`, width: 50, height: 10, defects: index === 0 ? [box(24, 2)] : [] },
    })),
  });
  const layouts = Array.from({ length: sheets }, (_, index) => {
    const children = parts
      .slice(index * stacks, (index + 1) * stacks)
      .map(({ id }, at) => ({ kind: "part", part: id, rotated: false, ...box(10 * at, 10) }));
    return { sheet: `S${index}`, count: 1, root: { kind: "cut", direction: "vertical", ...box(0, 50), children } };
  });
  const summary = { value: 500 * sheets, cost: 500 * sheets, sheets, waste: 0, bound: null, seconds: 0 };
  const plan = planFromJson({ method: "auto", status: "feasible", unplaced: [], layouts, summary });
  const [repair] = repairs({ job, plan, progress: [] });
  expect(repair).toMatchObject({ lost: [], reach: "later-sheets", plan: { summary: { sheets: sheets + 1 } } });
  expect(repair.moved).toBeLessThanOrEqual(sheets + 2 * stacks);
});
