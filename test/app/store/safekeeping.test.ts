import "fake-indexeddb/auto";
import { IDBFactory } from "fake-indexeddb";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { openJobDatabase } from "../../../src/app/storage/database.ts";
import { savePractice } from "../../../src/app/storage/practice-record.ts";
import { NO_STOCK } from "../../../src/app/storage/stock-list.ts";
import { backupFileOf } from "../../../src/app/store/saving/backup-file.ts";
import { noteBackup } from "../../../src/app/store/saving/make-backup.ts";
import { safeguardOnNeed } from "../../../src/app/store/saving/safeguard-on-need.ts";
import { askToPersist } from "../../../src/app/store/saving/safekeeping.ts";
import { JOB, saying } from "./fixtures.ts";
import { openTab } from "./tabs.ts";

const FIRST_FILE = "Sheetwise backup since 2030-03-01.json";
const SECOND_FILE = "Sheetwise backup since 2030-03-01 (2).json";

function fakeFolder() {
  const folder = {
    files: new Map<string, string>(),
    permission: "granted",
    queryPermission: async () => folder.permission,
    requestPermission: async () => (folder.permission = "granted"),
    keys: () => folder.files.keys(),
    getFileHandle: async (name) => ({
      getFile: async () => new File([folder.files.get(name)], name),
      createWritable: async () => ({ write: (text) => folder.files.set(name, text), close() {} }),
    }),
    jobsIn: (name) =>
      JSON.parse(folder.files.get(name))
        .jobs.map(({ job }) => job.name)
        .sort(),
  };
  return folder;
}

let folder: ReturnType<typeof fakeFolder>;
/** A fake folder cannot be cloned into the database. */
let place: unknown;
let isUnreadable: boolean;

function clearSiteData() {
  place = undefined;
  const items = new Map();
  vi.stubGlobal("localStorage", { getItem: (key) => items.get(key) ?? null, setItem: (...item) => items.set(...item) });
  indexedDB.deleteDatabase("sheetwise");
}

beforeEach(() => {
  vi.useFakeTimers({ toFake: ["Date"], now: new Date(2030, 2, 1, 12) });
  vi.stubGlobal("indexedDB", new IDBFactory());
  vi.stubGlobal("showDirectoryPicker", async () => folder);
  folder = fakeFolder();
  isUnreadable = false;
  clearSiteData();
});
afterEach(() => void vi.useRealTimers());

async function visit(...jobNames: string[]) {
  const database = openJobDatabase();
  const tab = await openTab(() => ({
    ...database,
    list: (jobId) => (isUnreadable ? Promise.reject(new Error("Unreadable")) : database.list(jobId)),
    readBackupPlace: async () => place,
    writeBackupPlace: async (given) => void (place = given),
  }));
  for (const name of jobNames) tab.state().openJob({ ...JOB, name });
  return { ...tab, file: backupFileOf(tab.store) };
}

function browserThat(grants: boolean) {
  let isPersistent = false;
  const persist = vi.fn(async () => (isPersistent = grants));
  vi.stubGlobal("navigator", { storage: { persist, persisted: async () => isPersistent } });
  return persist;
}

async function adviceOn(day: number) {
  vi.setSystemTime(new Date(2030, 2, day, 12));
  const { store, state } = await visit();
  await askToPersist(store);
  return state().notices;
}

test("a browser that agrees to keep the work is asked once, and nothing is said", async () => {
  const persist = browserThat(true);
  expect([await adviceOn(1), await adviceOn(50), persist.mock.calls.length]).toEqual([[], [], 1]);
});

test("a refusal is told calmly, once a month, with the age of the last backup", async () => {
  const persist = browserThat(false);
  const advice = (age: string) => [{ isCalm: true, detail: saying(expect.stringContaining(age)) }];
  expect(await adviceOn(1)).toMatchObject(advice("No backup has been made"));
  noteBackup();
  expect([await adviceOn(2), await adviceOn(9), persist.mock.calls.length]).toEqual([[], [], 2]);
  expect(await adviceOn(33)).toMatchObject(advice("made 32 days ago"));
});

test("a host that cannot ask, in a browser with no folders, offers the download", async () => {
  vi.stubGlobal("navigator", {});
  vi.stubGlobal("showDirectoryPicker", undefined);
  expect(await adviceOn(1)).toMatchObject([{ action: { label: saying("Download a backup") } }]);
});

test("the backup file follows the work, waits for permission after a reload, and stays when it is stopped", async () => {
  const first = await visit("A", "B");
  await first.file.choose();
  expect(folder.jobsIn(FIRST_FILE)).toEqual(["A", "B"]);

  folder.permission = "prompt";
  const { file, state, rename } = await visit();
  await file.update("quietly");
  expect(state().notices).toEqual([]);
  rename("C");
  await file.update();
  expect(folder.jobsIn(FIRST_FILE)).toEqual(["A", "B"]);
  expect(state().notices).toMatchObject([{ isCalm: true, title: saying("Your backup file is behind") }]);
  await file.resume();
  expect([folder.jobsIn(FIRST_FILE), state().notices]).toEqual([["A", "C"], []]);

  await first.file.stop();
  rename("D");
  await file.update();
  expect([folder.jobsIn(FIRST_FILE), state().notices]).toEqual([["A", "C"], []]);
});

test("when the browser clears the site under an open page, the file is left alone and offered", async () => {
  const { file, state, rename, names } = await visit("A", "B");
  await file.choose();
  clearSiteData();
  rename("C");
  await file.update();
  expect([...folder.files.keys()].map(folder.jobsIn)).toEqual([["A", "B"]]);
  state().notices.at(-1).action.run();
  await vi.waitFor(async () => expect((await names()).sort()).toEqual(["A", "B (from backup)", "C"]));
});

test("choosing the same folder after the site was cleared begins a new file, and offers the old one", async () => {
  await (await visit("A", "B")).file.choose();
  folder.files.set("job.json", "{}");
  clearSiteData();
  const { file, state } = await visit("New");
  await file.choose();
  expect([FIRST_FILE, SECOND_FILE].map(folder.jobsIn)).toEqual([["A", "B"], ["New"]]);
  expect(state().notices).toMatchObject([{ detail: saying(expect.stringContaining(FIRST_FILE)) }]);
});

test("the file is not replaced by a backup that lacks jobs or the stock", async () => {
  await (await visit("A")).autosave.storage.settled();
  const { file, store, state, rename } = await visit("B");
  store.commit("stock", { stock: { ...NO_STOCK, nextNumber: 5 } });
  await file.choose();
  const whole = folder.files.get(FIRST_FILE);
  isUnreadable = true;
  rename("C");
  await file.update();
  expect(state().notices).toMatchObject([{ isCalm: false, detail: saying(expect.stringContaining("Unreadable")) }]);

  isUnreadable = false;
  await (await visit()).file.update();
  expect([folder.files.get(FIRST_FILE), folder.jobsIn(SECOND_FILE)]).toEqual([whole, ["A", "C"]]);
});

test("work on a lesson reaches the backup file by itself", async () => {
  const { file, store, state } = await visit();
  await file.choose();
  const addEventListener = vi.fn();
  vi.stubGlobal("document", { addEventListener });
  safeguardOnNeed(store);
  await vi.waitUntil(() => addEventListener.mock.calls.length > 0);
  await file.update();

  savePractice({ id: "lesson", job: JOB, layouts: [] });
  await vi.waitFor(() => {
    file.hurry();
    expect(JSON.parse(folder.files.get(FIRST_FILE)).practice).toMatchObject([{ id: "lesson" }]);
  });
  expect(state().notices).toEqual([]);
});
