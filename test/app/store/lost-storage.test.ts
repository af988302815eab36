import "fake-indexeddb/auto";
import { forceCloseDatabase, IDBFactory } from "fake-indexeddb";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { openJobDatabase } from "../../../src/app/storage/database.ts";
import { listJobs, openEntry } from "../../../src/app/store/saving/job-list.ts";
import { backupOf } from "../../../src/app/store/saving/make-backup.ts";
import { JOB, saying } from "./fixtures.ts";
import { openTab, storedRecords } from "./tabs.ts";

const lost = () => new DOMException("Connection to Indexed Database server lost", "UnknownError");
const namesIn = (records) => records.map(({ job }) => job.name).sort();

/** Every connection that the page has opened. */
let connections: IDBDatabase[];

beforeEach(() => {
  vi.stubGlobal("indexedDB", new IDBFactory());
  connections = [];
  const open = indexedDB.open.bind(indexedDB);
  indexedDB.open = (name, version) => {
    const request = open(name, version);
    if (version) request.addEventListener("success", () => connections.push(request.result));
    return request;
  };
});
afterEach(() => void vi.useRealTimers());

/** "Earlier" is only in storage, "Left" also in the undo steps, and "Open" is open. */
async function tabWithWork(open = openJobDatabase) {
  const earlier = await openTab();
  earlier.state().openJob({ ...JOB, name: "Earlier" });
  earlier.state().openJob({ ...JOB, name: "Left" });
  await earlier.autosave.storage.settled();
  const tab = await openTab(open);
  tab.state().openJob({ ...JOB, name: "Open" });
  await tab.autosave.storage.settled();
  return tab;
}

function refuseToOpen() {
  const { open } = indexedDB;
  indexedDB.open = () => {
    throw lost();
  };
  return () => void (indexedDB.open = open);
}

test.each([
  ["in silence", (database) => database.close()],
  ["with an event", forceCloseDatabase],
])("when the browser closes the connection %s, saving, listing and opening go on", async (_, close) => {
  const { state, store, rename, entry, names } = await tabWithWork();
  close(connections.at(-1));
  for (const name of ["A", "B", "C"]) rename(name);
  expect((await names()).sort()).toEqual(["C", "Earlier", "Left"]);
  expect(namesIn(await storedRecords())).toEqual(["C", "Earlier", "Left"]);

  const earlier = await entry("Earlier");
  close(connections.at(-1));
  await openEntry(store, earlier);
  expect([state().job.name, state().notices]).toEqual(["Earlier", []]);
});

test("a save that is under way when the connection is lost does not come back after a later one", async () => {
  const { state, rename, autosave } = await tabWithWork();
  vi.spyOn(IDBTransaction.prototype, "commit").mockImplementationOnce(IDBTransaction.prototype.abort);
  rename("A");
  rename("B");
  await autosave.storage.settled();
  expect([namesIn(await storedRecords()), state().notices]).toEqual([["B", "Earlier", "Left"], []]);
});

test("while storage will not open, the list and the backup hold what the page does, and say so", async () => {
  const { state, store, rename, autosave } = await tabWithWork();
  const allow = refuseToOpen();
  connections.at(-1).close();
  expect(namesIn((await backupOf(store)).jobs)).toEqual(["Left", "Open"]);

  rename("Unsaved");
  const { jobs, gaps } = await backupOf(store);
  expect([namesIn(jobs), gaps]).toEqual([["Left", "Unsaved"], [saying(expect.stringContaining("server lost"))]]);
  const onUnread = vi.fn();
  expect(await listJobs(store, onUnread)).toMatchObject([{ card: { name: "Unsaved" }, isUnsaved: true }]);
  expect(onUnread).toHaveBeenCalledOnce();
  await expect(autosave.catchUp()).rejects.toThrow("server lost");
  expect(state().notices).toMatchObject([{ topic: "saving" }]);

  allow();
  autosave.storage.retry();
  await autosave.storage.settled();
  expect([namesIn(await storedRecords()), state().notices]).toEqual([["Earlier", "Left", "Unsaved"], []]);
});

test("a backup names the jobs that could not be read, unless the page holds them", async () => {
  let isBroken = false;
  const { store } = await tabWithWork(() => {
    const database = openJobDatabase();
    return { ...database, read: (key) => (isBroken ? Promise.reject(lost()) : database.read(key)) };
  });
  isBroken = true;
  const { jobs, gaps } = await backupOf(store);
  expect([namesIn(jobs), gaps]).toEqual([["Left", "Open"], [saying("The browser could not read “Earlier”.")]]);
});

test("storage that never answers holds up neither the warning nor the backup", async () => {
  const { state, store, rename } = await tabWithWork();
  vi.useFakeTimers();
  indexedDB.open = () => new IDBOpenDBRequest();
  connections.at(-1).close();
  rename("Unsaved");
  const backup = backupOf(store);
  await vi.advanceTimersByTimeAsync(10_000);
  expect(namesIn((await backup).jobs)).toEqual(["Left", "Unsaved"]);
  expect(state().notices).toMatchObject([{ detail: saying(expect.stringContaining("does not answer")) }]);
});

test("after the browser has cleared its storage, a backup holds the open job, which is saved again", async () => {
  const { store, state, autosave } = await tabWithWork();
  indexedDB.deleteDatabase("sheetwise");
  await vi.waitFor(async () => expect(namesIn((await backupOf(store)).jobs)).toEqual(["Open"]));
  await autosave.catchUp();
  expect(namesIn(await storedRecords())).toEqual(["Open"]);
  expect(state().notices).toMatchObject([{ title: saying("The browser has cleared your stored jobs") }]);
});
