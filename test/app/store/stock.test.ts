import "fake-indexeddb/auto";
import { IDBFactory } from "fake-indexeddb";
import { beforeEach, expect, test, vi } from "vitest";
import { openStockDatabase } from "../../../src/app/storage/stock-database.ts";
import { withCost, withPart } from "../../../src/app/store/editing/job-edits.ts";
import {
  withBookingUndone,
  withOffcut,
  withOffcutsAdded,
  withoutOffcut,
} from "../../../src/app/store/stock/stock-edits.ts";
import { stockEffect, withPlanKept } from "../../../src/app/store/stock/stock-effect.ts";
import { resumeStock } from "../../../src/app/store/stock/stock-persistence.ts";
import { jobProblems } from "../../../src/core/job-problems.ts";
import { hasPrices } from "../../../src/core/job.ts";
import { NO_TRIM } from "../../../src/core/sides.ts";
import { jobOf, layout, offcut, part, rect, vertical } from "../../core/build.ts";
import { puppetStore, saying } from "./fixtures.ts";

beforeEach(() => void vi.stubGlobal("indexedDB", new IDBFactory()));

const order = (fields = {}) =>
  jobOf({
    goal: "least-stock",
    materials: [{ name: "Oak", thickness: 19 }],
    sheets: [{ id: "S", width: 100, height: 50, quantity: null, material: "Oak" }],
    parts: [{ id: "A", width: 40, height: 50, material: "Oak" }],
    ...fields,
  });
const REST = {
  ...{ unit: "mm", material: "Oak", thickness: null, width: 90e6, height: 50e6 },
  ...{ quantity: 1, trim: NO_TRIM, defects: [], source: "" },
};
const cutFrom = (sheet, width) => [
  layout(vertical([0, 0, width, 50], part("A", [0, 0, 40, 50]), offcut([40, 0, width - 40, 50])), 1, sheet),
];

/** A tab that does not hear of the others. */
async function shop(...offcuts) {
  const puppet = puppetStore();
  const { state } = puppet;
  await resumeStock(puppet.store, async () => ({ ...(await openStockDatabase()), watch() {} }));
  if (offcuts.length > 0)
    state().changeStock((list) =>
      withOffcutsAdded(
        list,
        offcuts.map((each) => ({ ...REST, ...each })),
      ),
    );
  return {
    ...puppet,
    ids: () => state().job.sheets.map(({ id }) => id),
    rack: () => state().stock.offcuts.map(({ width, quantity }) => `${quantity} of ${width / 1e6}`),
    keep(layouts) {
      const { job, jobId } = state();
      state().changeStock((list) => withPlanKept(list, jobId, stockEffect(job, layouts)));
    },
  };
}

test("a job takes the offcuts of its material and thickness that hold a part, in its own unit", async () => {
  const inInches = { unit: "in", thickness: 0.75e6, width: 4e6, height: 2e6 };
  const { state, ids, undoSteps } = await shop(
    { material: " oak" },
    { material: "Ash" },
    { thickness: 16e6 },
    { width: 39e6 },
    inInches,
  );
  state().openJob(order());
  expect([ids(), undoSteps()]).toEqual([["S", "R1", "R5"], 1]);
  expect(state().job.sheets[2]).toMatchObject({ width: 101.6e6, material: "Oak", cost: 0 });
  expect([jobProblems(state().job), hasPrices(state().job)]).toEqual([[], false]);
  expect(withCost(state().job, 0, 30).sheets.map(({ cost }) => cost)).toEqual([30, 0, 0]);
  expect(withCost(state().job, 0, null).sheets.map(({ cost }) => cost)).toEqual([null, 0, 0]);
});

test.each([{ goal: "most-value" }, { rules: { sheetsInOrder: true } }, { rules: { useStock: false } }])(
  "a job with %o takes none",
  async (fields) => {
    const { state, ids } = await shop({});
    state().openJob(order(fields));
    expect(ids()).toEqual(["S"]);
  },
);

test("an offcut that is left out stays out, and one from another browser stays in", async () => {
  const { state } = await shop({});
  state().openJob(order({ sheets: [{ id: "R1", width: 70, height: 50, material: "Oak", stock: "other/1/0" }] }));
  state().showSheet(1);
  state().removeSheet();
  state().edit({ job: withPart(state().job, 0, { quantity: 3 }) });
  expect(state().job.sheets).toMatchObject([
    { id: "R1", quantity: 1 },
    { id: "R1′", quantity: 0 },
  ]);
});

test("keeping adds and takes out once, a new plan replaces it, and undo restores the list", async () => {
  const { state, rack, keep, ids } = await shop({ quantity: 2, defects: [{ ...rect(70, 5, 4, 4), late: false }] });
  const before = state().stock.offcuts;
  state().openJob(order());
  const { job } = state();
  keep(cutFrom("R1", 90));
  keep(cutFrom("R1", 90));
  expect(rack()).toEqual(["1 of 90", "1 of 50"]);
  expect(state().stock.offcuts[1]).toMatchObject({ thickness: 19e6, trim: NO_TRIM, defects: [rect(30, 5, 4, 4)] });
  expect(state().job).toBe(job);
  keep(cutFrom("S", 100));
  expect([rack(), ids()]).toEqual([
    ["2 of 90", "1 of 60"],
    ["S", "R1"],
  ]);
  state().changeStock((list) => withBookingUndone(list, state().jobId));
  expect(state().stock.offcuts).toEqual(before);
});

test("a plan in hand is left alone, but a new solve starts from the list as it is", async () => {
  const { state, ids, solves } = await shop({}, {});
  state().openJob(order());
  state().replacePlan({ job: state().job, plan: { layouts: cutFrom("R1", 90) }, faults: [] });
  state().changeStock((list) => withOffcut(withoutOffcut(list, 1), { ...list.offcuts[1], width: 80e6 }));
  expect(ids()).toEqual(["S", "R1", "R2"]);
  void state().solve();
  expect(solves[0].request.job.sheets).toMatchObject([{ id: "S" }, { id: "R2", width: 80e6 }]);
});

test("two tabs both keep what they add", async () => {
  for (const [index, { state }] of [await shop(), await shop()].entries()) {
    state().changeStock((list) => withOffcutsAdded(list, [{ ...REST, width: (index + 1) * 1e6 }]));
  }
  await vi.waitFor(async () => expect((await shop()).rack()).toEqual(["1 of 1", "1 of 2"]));
});

test.each([
  [{ version: 2 }, "newer version"],
  [{ version: 1, id: "a", nextNumber: 1, offcuts: 7 }, "offcuts"],
])("a stored list like %o is reported and left as it is", async (record, cause) => {
  const database = await openStockDatabase();
  await database.change(() => record);
  const { state } = await shop({});
  expect(state().notices).toMatchObject([{ topic: "stock", detail: saying(expect.stringContaining(cause)) }]);
  expect(await database.read()).toEqual(record);
});
