import { expect, test } from "vitest";
import { cutList } from "../../src/core/cut-list.ts";
import { leavesIn } from "../../src/core/cut-tree/tree.ts";
import { toLength, toUnits } from "../../src/core/length.ts";
import { measure } from "../../src/core/measures.ts";
import { sawPlan } from "../../src/core/saw/saw-plan.ts";
import { stepsOf } from "../../src/core/saw/steps.ts";
import { withTrims } from "../../src/core/trims.ts";
import { listOf } from "../../src/report/lists/lists.ts";
import { cutsTable } from "../../src/report/pages/layout-tables.ts";
import { printedLayouts } from "../../src/report/pages/printed-layout.ts";
import { sizeOnPaper } from "../../src/report/pages/wording.ts";
import { sawByHand } from "../core/saw/simulated-saw.ts";
import { randomJob } from "../solvers/random-job.ts";
import { run } from "../solvers/run.ts";

const solved = await Promise.all(
  Array.from({ length: 25 }, async (_, index) => {
    const job = randomJob(index + 1, { copies: 6 });
    return { job, plan: await run(job, { work: 100 }) };
  }),
);
const cases = ["depth-first", "rips-first"].flatMap((cutOrder) =>
  solved.map(({ job, plan }) => ({ job: { ...job, cutOrder }, plan })),
);

/** The list of cuts, by its headers without their unit. */
function rowsOf(job, plan) {
  const { headers, rows } = listOf("cuts", job, plan);
  return [...rows].map((row) => Object.fromEntries(headers.map((name, at) => [name.replace(/ \(.*/, ""), row[at]])));
}

test("the PDF and the list name the piece that the simulated operator holds", () => {
  let shrunk = 0;
  for (const { job, plan } of cases) {
    const saw = sawPlan(job, plan.layouts);
    const passes = plan.layouts.flatMap((_, layout) => {
      // It fails unless each pass's board is the piece in hand.
      sawByHand(saw.sheetOf(layout), job.rules.kerf, stepsOf(saw.passesOf(layout)));
      return saw.passesOf(layout).filter(({ kind }) => kind !== "whole");
    });
    expect(rowsOf(job, plan).map((row) => [row.Cut, row["Piece length"], row["Piece width"]])).toEqual(
      passes.map(({ number, board }) => [number, toUnits(board.width), toUnits(board.height)]),
    );
    const held = new Map(passes.map(({ number, board }) => [number, sizeOnPaper(board, job.unit)]));
    const cuts = cutList(job, plan.layouts);
    for (const printed of printedLayouts(job, plan.layouts)) {
      for (const [numbers, , piece] of cutsTable(job, printed).rows) {
        const first = parseInt(numbers);
        expect(piece).toBe(held.get(first));
        if (piece !== sizeOnPaper(cuts[first - 1].piece, job.unit)) shrunk++;
      }
    }
  }
  expect(shrunk).toBeGreaterThan(20);
});

test("sawing by the list's own figures frees every part", () => {
  for (const { job, plan } of cases) {
    const rows = rowsOf(job, plan);
    plan.layouts.forEach(({ sheet: id, root }, layout) => {
      const { width, height } = job.sheets.find((sheet) => sheet.id === id);
      let pile = [{ x: 0, y: 0, width, height }];
      for (const row of rows.filter(({ Layout }) => Layout === layout + 1)) {
        const [start, extent, across] = row.Direction === "vertical" ? ["x", "width", "y"] : ["y", "height", "x"];
        const at = { x: toLength(row.X), y: toLength(row.Y) };
        const far = at[start] + job.rules.kerf;
        const piece = pile.find(
          (each) =>
            each.width === toLength(row["Piece length"]) &&
            each.height === toLength(row["Piece width"]) &&
            each[across] === at[across] &&
            far > each[start] &&
            at[start] < each[start] + each[extent],
        );
        const halves = [
          { ...piece, [extent]: at[start] - piece[start] },
          { ...piece, [start]: far, [extent]: piece[start] + piece[extent] - far },
        ];
        pile = [...pile.filter((each) => each !== piece), ...halves];
      }
      for (const { kind, x, y, width, height } of leavesIn(root)) {
        if (kind === "part") expect(pile).toContainEqual({ x, y, width, height });
      }
    });
  }
});

test("the totals count every row of the list, trims too", () => {
  let trims = 0;
  for (const { job, plan } of cases) {
    const rows = rowsOf(job, plan);
    const total = (of) => rows.reduce((sum, row) => sum + row.Quantity * of(row), 0);
    const { cuts, cutLength } = withTrims(job, plan.layouts, measure(job, plan.layouts));
    expect(cuts).toBe(total(() => 1));
    expect(cutLength).toBeCloseTo(total((row) => row["Cut length"]));
    trims += rows.filter(({ Frees }) => Frees === "trim").length;
  }
  expect(trims).toBeGreaterThan(20);
});
