import { expect, test } from "vitest";
import { takeTurns } from "../../../src/solvers/auto/turns.ts";
import { Rework } from "../../../src/solvers/auto/rework/rework.ts";
import { searchByBeam } from "../../../src/solvers/engines/beam/search.ts";
import { jobsByMaterial } from "../../../src/solvers/model/materials.ts";
import { isValidOffer } from "../../../src/solvers/runtime/incumbent.ts";
import { solveAtOnce } from "../../../src/solvers/runtime/sub-search.ts";
import { horizontal, jobOf, layout, part, vertical, waste } from "../../core/build.ts";
import { randomJob } from "../random-job.ts";

function reworked(job, start, work, isEnough?) {
  const search = (context) => {
    context.offer(start);
    const offer = (layouts) => (expect(isValidOffer(job, layouts)).toBe(true), context.offer(layouts));
    return takeTurns(context, [new Rework({ ...context, offer }, 1)]);
  };
  return solveAtOnce(job, search, { work, overtime: 0, isEnough }).best.measures;
}

const strip = (id, x) => part(id, [x, 0, 40, 50]);
/** Two strips, and an end of 20 by 50 with a defect in its lower half. */
const twoStrips = (first, second) =>
  layout(vertical([0, 0, 100, 50], strip(first, 0), strip(second, 40), waste([80, 0, 20, 50])));
const sheet = { id: "S", width: 100, height: 50, defects: [{ x: 85, y: 5, width: 5, height: 5 }] };

test("the last sheet's parts go past the defects of earlier sheets, in the order of their stack", () => {
  const parts = [
    { id: "A", width: 40, height: 50, quantity: 6 },
    { id: "B", width: 20, height: 30, stack: "rack", sequence: 1 },
    { id: "C", width: 20, height: 30, stack: "rack", sequence: 2 },
  ];
  const job = jobOf({ goal: "least-stock", sheets: [{ ...sheet, quantity: null }], parts });
  const small = (id, x) => horizontal([x, 0, 20, 50], part(id, [x, 0, 20, 30]), waste([x, 30, 20, 20]));
  const last = layout(vertical([0, 0, 100, 50], small("B", 0), small("C", 20), waste([40, 0, 60, 50])));
  const start = [{ ...twoStrips("A", "A"), count: 3 }, last];
  expect(reworked(job, start, 50_000, ({ measures }) => measures.sheets < 4)).toMatchObject({ sheets: 3, parts: 8 });
});

test("under most-value, a part that was left out finds the room above a defect", () => {
  const parts = [
    { id: "A", width: 40, height: 50, quantity: 4 },
    { id: "B", width: 20, height: 30, quantity: 2 },
  ];
  const job = jobOf({ sheets: [{ ...sheet, quantity: 2 }], parts });
  const start = [{ ...twoStrips("A", "A"), count: 2 }];
  expect(reworked(job, start, 50_000, ({ measures }) => measures.parts === 6).parts).toBe(6);
});

test("under random rules every plan that it offers is valid, and some are better", () => {
  let better = 0;
  for (let seed = 1; seed <= 25; seed++) {
    const [job] = jobsByMaterial(randomJob(seed));
    const { best } = solveAtOnce(job, searchByBeam, { work: 1, overtime: 10_000 });
    const after = reworked(job, best.layouts, 600);
    better += Number(after.value > best.measures.value || after.cost < best.measures.cost);
  }
  expect(better).toBeGreaterThan(1);
});
