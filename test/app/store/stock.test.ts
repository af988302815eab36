import "fake-indexeddb/auto";
import { readFileSync } from "node:fs";
import { IDBFactory } from "fake-indexeddb";
import { beforeEach, describe, expect, test, vi } from "vitest";
import { openStockDatabase } from "../../../src/app/storage/stock-database.ts";
import { fromStockRecord, toStockRecord } from "../../../src/app/storage/stock-list.ts";
import { createPlannerStore } from "../../../src/app/store/create-store.ts";
import { withCost, withPart } from "../../../src/app/store/editing/job-edits.ts";
import { restoreBackup } from "../../../src/app/store/saving/backups.ts";
import { copyEntry, deleteEntry, renameEntry } from "../../../src/app/store/saving/job-list.ts";
import { backupOf } from "../../../src/app/store/saving/make-backup.ts";
import { planTheRest } from "../../../src/app/store/saw/plan-the-rest.ts";
import { isStale } from "../../../src/app/store/selectors.ts";
import { bookingOf, bookOffcuts, markAsCut, unbookOffcuts } from "../../../src/app/store/stock/booking.ts";
import { freeOffcut } from "../../../src/app/store/stock/free-offcut.ts";
import { withOffcutChanged } from "../../../src/app/store/stock/stock-edits.ts";
import { holdsStock } from "../../../src/app/store/stock/stock-persistence.ts";
import { jobProblems } from "../../../src/core/job-problems.ts";
import { hasPrices } from "../../../src/core/job.ts";
import { withSpoiled } from "../../../src/core/saw/progress.ts";
import { partsCut, sawPlan } from "../../../src/core/saw/saw-plan.ts";
import { NO_TRIM } from "../../../src/core/sides.ts";
import { writeBackup } from "../../../src/formats/backup-file.ts";
import { rect } from "../../core/build.ts";
import { saying } from "./fixtures.ts";
import { OFFCUT, order, Shop } from "./shop.ts";

let shop: Shop;
function newBrowser() {
  vi.stubGlobal("indexedDB", new IDBFactory());
  shop = new Shop();
}
beforeEach(newBrowser);

async function tabWith(...offcuts) {
  const tab = await shop.openTab();
  tab.add(...offcuts);
  await shop.settle();
  return tab;
}
const parts = (quantity: number, width = 40) => ({
  parts: [{ id: "A", width, height: 50, material: "Oak", quantity }],
});
const backUp = async ({ store }) => writeBackup(await backupOf(store));
const notice = ({ state }, topic: string) => state().notices.find((each) => each.topic === topic);
const change = ({ state }, row: number, changes) =>
  state().changeStock((list) => withOffcutChanged(list, list.offcuts[row].id, changes));

function spoilFirstPart({ state }) {
  const { job, plan, progress } = state().sawing;
  const [{ path }] = partsCut(sawPlan(job, plan.layouts), progress[0]);
  state().setSawProgress(withSpoiled(progress, progress[0], path, true));
}

describe("the offcuts that a job takes", () => {
  test("are of its material and thickness, hold a part, and come in its unit", async () => {
    const inInches = { unit: "in", thickness: 0.75e6, width: 4e6, height: 2e6 };
    const { state, ids } = await tabWith(
      { material: " oak" },
      { material: "Ash" },
      { thickness: 16e6 },
      { width: 39e6 },
      inInches,
    );
    state().openJob(order());
    expect([ids(), state().past.length]).toEqual([["S", "R1", "R5"], 1]);
    expect(state().job.sheets[2]).toMatchObject({ width: 101.6e6, material: "Oak", cost: 0 });
    expect([jobProblems(state().job), hasPrices(state().job)]).toEqual([[], false]);
    expect(withCost(state().job, 0, 30).sheets.map(({ cost }) => cost)).toEqual([30, 0, 0]);
    expect(withCost(state().job, 0, null).sheets.map(({ cost }) => cost)).toEqual([null, 0, 0]);
  });

  test.each([
    [{ MDF: 18 }, ["R1 MDF", "R2 MDF", "R3 MDF"]],
    [{ "MDF 18 mm": 18, "MDF 8 mm": 8 }, ["R1 MDF 18 mm", "R2 MDF 18 mm", "R4 MDF 8 mm"]],
    [{ "MDF 8 mm": null }, ["R3 MDF 8 mm", "R4 MDF 8 mm"]],
  ])("match %o however the thickness was written", async (thicknesses, taken) => {
    const mdf = (material, thickness = null) => ({ material, thickness });
    const { state } = await tabWith(mdf("MDF 18 mm"), mdf("MDF", 18e6), mdf("MDF"), mdf("MDF 8 mm", 8e6));
    const materials = Object.entries(thicknesses).map(([name, thickness]) => ({ name, thickness }));
    const fronts = materials.map(({ name }) => ({ id: name, width: 40, height: 50, material: name }));
    state().openJob(order({ materials, parts: fronts, sheets: [] }));
    expect(state().job.sheets.map(({ id, material }) => `${id} ${material}`)).toEqual(taken);
  });

  test.each([{ goal: "most-value", sheets: [] }, { rules: { sheetsInOrder: true } }, { rules: { useStock: false } }])(
    "are none with %o",
    async (fields) => {
      const { state, ids } = await tabWith({});
      state().openJob(order(fields));
      expect(ids()).not.toContain("R1");
    },
  );

  test("are none in a lesson", async () => {
    const tab = await tabWith({});
    const lesson = createPlannerStore(tab.store.solver, tab.store);
    lesson.commit("load", { job: order() });
    await lesson.getState().solve();
    expect([lesson.getState().job.sheets.length, tab.rack()]).toEqual([1, ["R1 90 free"]]);
  });

  test("keep one left out, and one from another browser", async () => {
    const { state } = await tabWith({});
    state().openJob(order({ sheets: [{ id: "R1", width: 70, height: 50, material: "Oak", stock: "other/1/0" }] }));
    state().showSheet(1);
    state().removeSheet();
    state().edit({ job: withPart(state().job, 0, { quantity: 3 }) });
    expect(state().job.sheets.map(({ id, quantity }) => [id, quantity])).toEqual([
      ["R1", 1],
      ["R1′", 0],
    ]);
  });
});

describe("a reservation", () => {
  test("keeps an offcut from other jobs, until its job is deleted", async () => {
    const tab = await tabWith({ quantity: 2 });
    await tab.plan({ name: "First" });
    await tab.plan({ name: "Second", ...parts(4) });
    expect([tab.rack(), tab.used().sort()]).toEqual([
      ["R1 90 First", "R1 90 Second"],
      ["R1", "S"],
    ]);
    await renameEntry(tab.store, await tab.entry("First"), "Hall");
    const undo = await deleteEntry(tab.store, await tab.entry("Hall"));
    expect(tab.rack()).toEqual(["R1 90 Second", "R1 90 free"]);
    await undo();
    expect(tab.rack()).toEqual(["R1 90 Second", "R1 90 Hall"]);
    await deleteEntry(tab.store, await tab.entry("Hall"));
    await tab.state().solve();
    expect(tab.rack()).toEqual(["R1 90 Second", "R1 90 Second"]);
  });

  test("stays with the first job when it is copied, unless the user moves it", async () => {
    const tab = await tabWith({});
    await tab.plan();
    await copyEntry(tab.store, await tab.entry("Order"));
    await tab.open("Order (copy)");
    expect([isStale(tab.state()), tab.ids(), tab.rack()]).toEqual([true, ["S"], ["R1 90 Order"]]);
    expect(notice(tab, "solve").detail).toEqual(saying(expect.stringContaining("R1 is reserved by “Order”")));
    notice(tab, "solve").action.run();
    expect([isStale(tab.state()), tab.rack(), notice(tab, "solve")]).toEqual([
      false,
      ["R1 90 Order (copy)"],
      undefined,
    ]);
  });

  test("follows undo and redo, and is not taken from a job that has it since", async () => {
    const [tab, other] = [await tabWith({}), await shop.openTab()];
    await tab.plan();
    freeOffcut(tab.store, tab.state().stock.offcuts[0].id, tab.state().jobId);
    expect(tab.rack()).toEqual(["R1 90 free"]);
    tab.state().undo();
    expect([tab.rack(), isStale(tab.state())]).toEqual([["R1 90 Order"], false]);
    tab.state().redo();
    await shop.settle();
    await other.plan({ name: "Other" });
    await shop.settle();
    tab.state().undo();
    expect([tab.rack(), isStale(tab.state())]).toEqual([["R1 90 Other"], true]);
  });

  test("that is freed stays so, also while its job is open in another tab", async () => {
    const [tab, other] = [await tabWith({}), await shop.openTab()];
    await tab.plan();
    other.state().openJob(order({ name: "Other" }));
    await shop.settle();
    freeOffcut(other.store, other.state().stock.offcuts[0].id, tab.state().jobId);
    await shop.settle();
    expect([tab.rack(), isStale(tab.state()), other.ids()]).toEqual([["R1 90 free"], false, ["S", "R1"]]);
  });

  test("goes to one of two tabs that solve at once", async () => {
    const tabs = [await tabWith({}), await shop.openTab()];
    await Promise.all(tabs.map((tab, index) => tab.plan({ name: `Tab ${index}` })));
    await shop.settle();
    const winners = tabs.filter(({ state }) => !isStale(state()));
    expect(winners).toHaveLength(1);
    for (const tab of tabs) expect(tab.rack()).toEqual([`R1 90 ${winners[0].state().job.name}`]);
  });

  test("stays with the job that keeps its id when two tabs change it", async () => {
    const first = await tabWith({});
    await first.plan();
    await shop.settle();
    const second = await shop.openTab();
    for (const [index, { state }] of [first, second].entries())
      state().edit({ job: { ...state().job, name: `Tab ${index}` } });
    await shop.settle();
    expect([first.rack(), isStale(first.state()), isStale(second.state())]).toEqual([["R1 90 Tab 0"], false, true]);
  });

  test("lets a plan stay current while other offcuts come and go, but not when its own changes", async () => {
    const tab = await tabWith({ width: 40e6 }, {});
    await tab.plan({ rules: {} });
    expect(tab.used()).toEqual(["R1"]);
    tab.add({});
    change(tab, 1, { status: "removed" });
    expect([tab.ids(), isStale(tab.state())]).toEqual([["S", "R1"], false]);
    change(tab, 0, { width: 30e6, revision: "narrower" });
    expect([tab.ids(), isStale(tab.state())]).toEqual([["S", "R3"], true]);
  });
});

describe("cutting", () => {
  test("takes an offcut out at its first tick, and only unticking brings it back", async () => {
    const tab = await tabWith({}, { material: "Ash" });
    await tab.plan(parts(2));
    tab.tick(0, 1);
    tab.tick(0, 0);
    expect(tab.rack()).toEqual(["R1 90 Order", "R2 90 free"]);
    tab.tick(0, 1);
    expect([tab.rack(), isStale(tab.state())]).toEqual([["R2 90 free"], false]);
    tab.state().undo();
    tab.state().redo();
    tab.state().startOver();
    expect([tab.rack(), tab.ids()]).toEqual([["R2 90 free"], ["S"]]);
    await deleteEntry(tab.store, await tab.entry("Order"));
    expect((await shop.reload(tab)).rack()).toEqual(["R2 90 free"]);
  });

  test("books each piece once, with its defects, and under the same number after an undo", async () => {
    const tab = await tabWith({ defects: [{ ...rect(70, 5, 4, 4), late: false }] });
    await tab.plan();
    expect(bookingOf(tab.state(), tab.state().stock)).toMatchObject({ toBook: 0, planned: true });
    markAsCut(tab.state);
    bookOffcuts(tab.state());
    expect(tab.rack()).toEqual(["R2 50 free"]);
    expect(tab.state().stock.offcuts[1]).toMatchObject({
      thickness: 19e6,
      trim: NO_TRIM,
      defects: [rect(30, 5, 4, 4)],
    });
    unbookOffcuts(tab.state());
    tab.add({});
    expect(tab.rack()).toEqual(["R3 90 free"]);
    bookOffcuts(tab.state());
    tab.state().changeUnit("in");
    bookOffcuts(tab.state());
    expect(tab.rack()).toEqual(["R2 50 free", "R3 90 free"]);
    tab.tick(0, 0);
    expect(tab.rack()).toEqual(["R1 90 Order", "R3 90 free"]);
  });

  test("leaves an offcut that another job has cut out of stock, whatever the first job undoes", async () => {
    const tab = await tabWith();
    await tab.plan({ name: "First" });
    markAsCut(tab.state);
    await tab.plan({ name: "Second" });
    markAsCut(tab.state);
    expect(tab.rack()).toEqual(["R2 20 free"]);
    await tab.open("First");
    unbookOffcuts(tab.state());
    tab.tick(0, 0);
    markAsCut(tab.state);
    expect(tab.rack()).toEqual(["R2 20 free"]);
  });

  test.each([true, false])("the rest of an order doubles no offcut (booked first: %s)", async (isBookedFirst) => {
    const tab = await tabWith();
    await tab.plan();
    tab.state().tickAll();
    if (isBookedFirst) bookOffcuts(tab.state());
    spoilFirstPart(tab);
    await planTheRest(tab.store);
    expect([tab.ids(), tab.used()]).toEqual([["Loose 1", "S"], ["Loose 1"]]);
    expect(tab.rack()).toEqual(isBookedFirst ? ["R1 60 Order (the rest)"] : []);
    markAsCut(tab.state);
    await tab.open("Order");
    bookOffcuts(tab.state());
    expect(tab.rack()).toEqual([isBookedFirst ? "R2 20 free" : "R1 20 free"]);
  });

  test("the rest takes over the reserved offcuts, and books the loose pieces that it does not need", async () => {
    const tab = await tabWith({ quantity: 3 });
    await tab.plan(parts(3, 60));
    tab.tick(0, Infinity);
    await planTheRest(tab.store, [{ layout: 0, copy: 2, piece: null }]);
    expect(tab.rack()).toEqual(["R1 90 Order (the rest)"]);
    markAsCut(tab.state);
    expect(
      tab
        .rack()
        .map((line) => line.split(" ")[1])
        .sort(),
    ).toEqual(["30", "30", "40"]);
  });
});

describe("the stored list", () => {
  test("keeps what two tabs add at once, each under a label of its own", async () => {
    const tabs = [await tabWith(), await tabWith()];
    for (const tab of tabs) tab.add({});
    await shop.settle();
    expect((await shop.reload(tabs[0])).rack()).toEqual(["R1 90 free", "R1b 90 free"]);
  });

  test("holds a change while storage is full: for other tabs, for a backup and for later", async () => {
    const tab = await tabWith({});
    shop.isFull = true;
    tab.add({ width: 70e6 });
    const other = await tabWith();
    other.add({ width: 60e6 });
    await shop.settle();
    const rack = ["R1 90 free", "R2 70 free", "R3 60 free"];
    expect([tab.rack(), holdsStock(tab.store)]).toEqual([rack, true]);
    expect(notice(tab, "stock").detail).toEqual(saying(expect.stringContaining("storage is full")));
    const backup = await backUp(tab);

    shop.isFull = false;
    tab.state().openJob(order());
    await vi.waitFor(() => expect([holdsStock(tab.store), notice(tab, "stock")]).toEqual([false, undefined]), {
      interval: 1,
    });
    expect((await new Shop().openTab()).rack()).toEqual(rack);
    newBrowser();
    const elsewhere = await tabWith();
    await restoreBackup(elsewhere.store, backup);
    expect(elsewhere.rack()).toEqual(rack);
  });

  test("merges with an old backup, and nothing that is gone comes back", async () => {
    const tab = await tabWith({}, { material: "Ash" });
    await tab.plan();
    const backup = await backUp(tab);
    markAsCut(tab.state);
    change(tab, 1, { status: "removed" });
    await restoreBackup(tab.store, backup);
    await tab.open("Order (from backup)");
    expect([tab.rack(), isStale(tab.state())]).toEqual([["R3 50 free"], true]);
  });

  test("takes in a list that was begun apart only when asked, and renumbers nothing", async () => {
    const backup = await backUp(await tabWith({ width: 60e6 }, { width: 70e6 }));
    newBrowser();
    const tab = await tabWith({});
    await restoreBackup(tab.store, backup);
    expect(tab.rack()).toEqual(["R1 90 free"]);
    notice(tab, "jobs").action.run();
    await restoreBackup(tab.store, backup);
    tab.add({});
    expect(tab.rack()).toEqual(["R1 90 free", "R1b 60 free", "R2 70 free", "R3 90 free"]);
  });

  test.each([
    [{ version: 3 }, "newer version"],
    [{ version: 1, id: "a", nextNumber: 1, offcuts: 7 }, "offcuts"],
  ])("is reported and left as it is if it is like %o", async (record, cause) => {
    const database = openStockDatabase();
    await database.change(() => record);
    const tab = await tabWith({});
    expect([notice(tab, "stock").detail, tab.state().isStockUnread]).toEqual([
      saying(expect.stringContaining(cause)),
      true,
    ]);
    await database.change((stored) => void expect(stored).toEqual(record));
  });

  test("of version 2 is read whole", () => {
    const record = JSON.parse(readFileSync(new URL("../../fixtures/v2/stock.json", import.meta.url), "utf8"));
    expect(toStockRecord(fromStockRecord(record))).toEqual(record);
  });
});

describe("a list of version 1", () => {
  const entry = (number: number, width: number) => ({ ...OFFCUT, number, revision: 0, width: width * 1e6 });
  const onOffcut = (name: string, number: number) => ({
    name,
    sheets: [{ id: `R${number}`, width: 90, height: 50, material: "Oak", stock: `old/${number}/0`, trim: NO_TRIM }],
  });

  /** Jobs planned on R1 to R4. "Booked" has taken R2 out and put R5 in, and R4 was removed by hand. */
  async function upgraded() {
    const old = await tabWith();
    await old.plan(onOffcut("Booked", 2));
    const keepings = [{ jobId: old.state().jobId, planKey: "", added: [5], taken: [entry(2, 90)] }];
    await old.plan(onOffcut("Ticked", 3));
    old.tick(0, 1);
    await old.plan(onOffcut("Planned", 1));
    await old.plan(onOffcut("Removed", 4));
    await shop.settle();
    shop.close(old);
    const record = {
      version: 1,
      id: "old",
      nextNumber: 7,
      offcuts: [entry(1, 90), entry(3, 90), entry(5, 50)],
      keepings,
    };
    await openStockDatabase().change(() => record);
    return { tab: await shop.openTab(), record };
  }

  test("learns from the stored jobs what is reserved and cut, and keeps its numbers", async () => {
    const { tab, record } = await upgraded();
    expect([isStale(tab.state()), tab.ids()]).toEqual([true, ["R5"]]);
    const older = { ...record, nextNumber: 5, offcuts: [1, 2, 3, 4].map((number) => entry(number, 90)), keepings: [] };
    await restoreBackup(tab.store, writeBackup({ jobs: [], stock: older }));
    tab.add({});
    expect((await shop.reload(tab)).rack()).toEqual(["R1 90 Planned", "R5 50 free", "R7 90 free"]);
  });

  test("books nothing twice when a plan that was booked is cut", async () => {
    const { tab } = await upgraded();
    await tab.open("Booked");
    await tab.state().solve();
    expect([isStale(tab.state()), tab.ids()]).toEqual([false, ["R2"]]);
    markAsCut(tab.state);
    expect(tab.rack()).toEqual(["R1 90 Planned", "R5 50 free"]);
    expect(bookingOf(tab.state(), tab.state().stock)).toMatchObject({
      toBook: 0,
      cut: ["R2"],
      booked: [{ number: 5 }],
    });
  });
});
