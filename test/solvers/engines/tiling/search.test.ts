import { expect, test } from "vitest";
import { searchByTiling } from "../../../../src/solvers/engines/tiling/search.ts";
import { targetOf } from "../../../../src/solvers/engines/tiling/target.ts";
import { run } from "../../run.ts";
import { searchAlone } from "../patterns/search-alone.ts";
import { sawnJob } from "./sawn-job.ts";

const SHEETS = [
  { id: "A", width: 1310, height: 900, quantity: 3, cost: 12 },
  { id: "B", width: 700, height: 905, quantity: 1, cost: 7 },
  { id: "C", width: 700, height: 420, quantity: null, cost: 3 },
];

test.each([
  {},
  { rotate: true },
  { rules: { kerf: 3, firstCut: "vertical" } },
  { rules: { kerf: 4, firstCut: "horizontal", offcuts: "last-strip" }, rotate: true },
])("puts sawn sheets together again under %j", (options) => {
  for (let seed = 1; seed <= 3; seed++) {
    const { measures } = searchAlone(sawnJob(seed, SHEETS, 40, options), searchByTiling, 20_000);
    expect(measures).toMatchObject({ parts: 40, cost: 22 });
  }
});

test("has no target unless sound sheets in stock have just the order's area", () => {
  const job = sawnJob(1, SHEETS, 10);
  const withB = (fields) => ({ ...job, sheets: job.sheets.with(1, { ...job.sheets[1], ...fields }) });
  const flawed = withB({ defects: [{ x: 0, y: 0, width: 1e6, height: 1e6 }] });
  const costs = [job, flawed, withB({ quantity: 0 }), { ...job, parts: job.parts.slice(1) }].map(targetOf);
  expect(costs.map(({ cost }) => cost)).toEqual([22, Infinity, Infinity, Infinity]);
});

test("auto finds a plan without waste for an order too large for the builds", async () => {
  const { summary } = await run(sawnJob(4, SHEETS, 60), { work: 10_000 });
  expect(summary.cost).toBe(22);
});
