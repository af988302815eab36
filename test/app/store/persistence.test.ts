import "fake-indexeddb/auto";
import { IDBFactory } from "fake-indexeddb";
import { openDB } from "idb";
import { beforeEach, expect, test, vi } from "vitest";
import { EXAMPLES } from "../../../src/app/examples/examples.ts";
import { openJobDatabase } from "../../../src/app/storage/database.ts";
import { newDocument } from "../../../src/app/storage/document.ts";
import { toRecord } from "../../../src/app/storage/record.ts";
import { openStockDatabase } from "../../../src/app/storage/stock-database.ts";
import { NO_STOCK } from "../../../src/app/storage/stock-list.ts";
import { newJob } from "../../../src/app/store/editing/job-edits.ts";
import { backupOf } from "../../../src/app/store/saving/make-backup.ts";
import { copyEntry, deleteEntry, openEntry, renameEntry } from "../../../src/app/store/saving/job-list.ts";
import { isStale } from "../../../src/app/store/selectors.ts";
import { withOffcutsAdded } from "../../../src/app/store/stock/stock-edits.ts";
import { resumeStock } from "../../../src/app/store/stock/stock-persistence.ts";
import { FIRST_EXAMPLE, JOB, planWith, saying } from "./fixtures.ts";
import { openTab, storedRecords, storeFirstVersion } from "./tabs.ts";

const SOLVED = { job: JOB, plan: planWith(3), faults: [] };
const RECORD = toRecord({ ...newDocument(JOB, SOLVED), jobId: "mine" });

beforeEach(() => void vi.stubGlobal("indexedDB", new IDBFactory()));

async function visitWith(record) {
  await storeFirstVersion(record);
  return openTab();
}

test("a saved job comes back with its plan, and is neither solved nor saved again", async () => {
  const { state, solves, undoSteps } = await visitWith(RECORD);
  expect(state()).toMatchObject({ jobId: "mine", job: JOB, solved: { plan: planWith(3) }, notices: [] });
  expect([isStale(state()), solves.length, undoSteps()]).toEqual([false, 0, 0]);
  expect(await storedRecords()).toEqual([RECORD]);
});

test("a saved plan is checked again, and comes back with its faults", async () => {
  const { state } = await visitWith({ ...RECORD, job: { ...RECORD.job, rules: { kerf: 1 } } });
  expect(state().solved.faults.map(({ rule }) => rule)).toContain("kerf");
});

test.each([
  ["a newer version", { ...RECORD, version: 2 }, FIRST_EXAMPLE, "newer version"],
  ["a damaged job", { ...RECORD, job: { ...RECORD.job, parts: 7 } }, FIRST_EXAMPLE, "parts"],
  ["a damaged plan", { ...RECORD, plan: { ...RECORD.plan, layouts: 7 } }, JOB, "layouts"],
])("a record with %s is reported, listed, backed up and left as it is", async (_, record, job, cause) => {
  const { state, store, rename, list } = await visitWith(record);
  expect(state()).toMatchObject({ job, solved: null, notices: [{ detail: saying(expect.stringContaining(cause)) }] });
  rename("Later");
  expect((await list()).map(({ key }) => key[0]).sort()).toEqual([state().jobId, "mine"].sort());
  expect(await storedRecords()).toContainEqual(record);
  expect((await backupOf(store)).jobs).toContainEqual(record);
});

test("a database of a newer version is reported and not touched", async () => {
  (await openDB("sheetwise", 99)).close();
  const { state } = await openTab();
  await vi.waitFor(() =>
    expect(state().notices).toMatchObject([{ detail: saying(expect.stringContaining("newer version")) }]),
  );
});

test("examples and new jobs are listed only once they are changed", async () => {
  const { state, solves, names, rename } = await openTab();
  solves[0].reject(new Error("No plan"));
  state().openJob(EXAMPLES[1].job);
  state().openJob(newJob("in"));
  state().openJob(EXAMPLES[2].job);
  expect(await names()).toEqual([]);
  expect(await storedRecords()).toHaveLength(1);

  const reloaded = await openTab();
  expect([reloaded.state().job.name, await reloaded.names()]).toEqual([EXAMPLES[2].job.name, []]);
  rename("Mine");
  state().openJob({ ...JOB, name: "From a file" });
  expect((await names()).sort()).toEqual(["From a file", "Mine"]);
});

test("leaving a job in mid-solve keeps its best plan", async () => {
  const { state, solves, store, entry } = await openTab();
  state().openJob({ ...JOB, name: "A" });
  void state().solve();
  solves.at(-1).report(planWith(2));
  state().openJob({ ...JOB, name: "B" });
  await openEntry(store, await entry("A"));
  expect(state().solved.plan).toEqual(planWith(2));
});

test("rename, copy and delete keep each plan with its job", async () => {
  const { state, store, entry, names } = await openTab();
  const job = { ...JOB, name: "A" };
  state().openJob(job, { ...SOLVED, job });
  state().setSawProgress([{ layout: 0, copy: 0, done: 1, spoiled: [] }]);
  await copyEntry(store, await entry("A"));
  await copyEntry(store, await entry("A"));
  await renameEntry(store, await entry("A (copy 2)"), "B");
  expect((await names()).sort()).toEqual(["A", "A (copy)", "B"]);

  const undo = await deleteEntry(store, await entry("A"));
  expect([state().job.parts, (await names()).sort()]).toEqual([[], ["A (copy)", "B"]]);
  await undo();
  expect(state()).toMatchObject({ job, sawing: { progress: [{ done: 1 }] } });
  await openEntry(store, await entry("B"));
  expect(state()).toMatchObject({ job: { name: "B" }, solved: { plan: SOLVED.plan }, sawing: null });
  expect(isStale(state())).toBe(false);
});

test("an idle tab follows another, and then edits with no conflict", async () => {
  const [first, second] = [await visitWith(RECORD), await openTab()];
  first.rename("First");
  await second.autosave.catchUp();
  expect(second.state().job.name).toBe("First");
  second.rename("Second");
  expect([await second.names(), second.state().notices]).toEqual([["Second"], []]);
});

test("two tabs that change one job keep both versions, and undo stays within each", async () => {
  const [first, second] = [await visitWith(RECORD), await openTab()];
  first.rename("First");
  await first.names();
  second.rename("Second");
  second.rename("Second again");
  await vi.waitFor(async () =>
    expect((await first.names()).sort()).toEqual(["First", "Second again (second version)"]),
  );
  expect(second.state().notices).toMatchObject([{ topic: "tabs" }]);
  expect(isStale(second.state())).toBe(false);
  second.state().undo();
  first.rename("First again");
  expect((await first.names()).sort()).toEqual(["First again", "Second"]);
  expect(first.state()).toMatchObject({ jobId: "mine", notices: [] });
});

test("two tabs whose job takes the same new offcut do not conflict", async () => {
  const job = { ...RECORD.job, goal: "least-stock", parts: [{ id: "A", width: 10, height: 10 }] };
  const tabs = [await visitWith({ ...RECORD, job, plan: null }), await openTab()];
  const offcut = { unit: "mm", material: "", thickness: null, width: 2e7, height: 2e7, quantity: 1, trim: null };
  const stock = withOffcutsAdded(NO_STOCK, [{ ...offcut, defects: [], source: "" }]);
  for (const { store, state, autosave } of tabs) {
    await resumeStock(store, { ...openStockDatabase(), listen() {} });
    store.commit("stock", { stock });
    expect(state().job.sheets).toHaveLength(2);
    autosave.saveNow();
    await autosave.storage.settled();
    expect(state().notices).toEqual([]);
  }
  expect(await storedRecords()).toHaveLength(1);
});

test("a job deleted in another tab stays open, and an edit lists it again", async () => {
  const [first, second] = [await visitWith(RECORD), await openTab()];
  await deleteEntry(first.store, (await first.list())[0]);
  await second.autosave.catchUp();
  expect(second.state().notices).toMatchObject([{ topic: "tabs" }]);
  second.rename("Back");
  expect(await first.names()).toEqual(["Back"]);
});

test("full storage is reported, holds every job in memory, and catches up once there is room", async () => {
  await storeFirstVersion(RECORD);
  let isFull = true;
  const tab = await openTab(() => {
    const database = openJobDatabase();
    const full = () => Promise.reject(new DOMException("", "QuotaExceededError"));
    return { ...database, write: (...given) => (isFull ? full() : database.write(...given)) };
  });
  tab.rename("A");
  tab.rename("A2");
  tab.state().openJob({ ...JOB, name: "B" });
  expect((await tab.list()).map(({ isUnsaved }) => isUnsaved)).toEqual([true, true]);
  expect(tab.state().notices).toMatchObject([{ topic: "saving", detail: saying(expect.stringContaining("full")) }]);
  expect([tab.autosave.storage.holdsWork, await storedRecords()]).toEqual([true, [RECORD]]);

  isFull = false;
  tab.rename("B2");
  await tab.autosave.storage.settled();
  expect((await storedRecords()).map(({ job }) => job.name).sort()).toEqual(["A2", "B2"]);
  expect([tab.autosave.storage.holdsWork, tab.state().notices]).toEqual([false, []]);
});

test("with no storage, the list and the backup still hold the work", async () => {
  vi.spyOn(indexedDB, "open").mockImplementation(() => {
    throw new DOMException("Denied", "SecurityError");
  });
  const { state, store, solves, rename, entry } = await openTab();
  await vi.waitFor(() => expect(state().notices).toMatchObject([{ topic: "saving" }]));
  expect(solves.length).toBe(1);
  rename("A");
  state().openJob({ ...JOB, name: "B" });
  await openEntry(store, await entry("A"));
  expect(state().job.name).toBe("A");
  expect((await backupOf(store)).jobs).toHaveLength(2);
});
