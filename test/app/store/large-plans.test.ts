import "fake-indexeddb/auto";
import { IDBFactory } from "fake-indexeddb";
import { readFileSync } from "node:fs";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { largestOrder } from "../../../bench/page-jobs.ts";
import { examined, newDocument } from "../../../src/app/storage/document.ts";
import { packed, unpacked } from "../../../src/app/storage/packed-plans.ts";
import { fromRecord, toRecord } from "../../../src/app/storage/record.ts";
import { restoreBackup } from "../../../src/app/store/saving/backups.ts";
import { renameEntry } from "../../../src/app/store/saving/job-list.ts";
import { backupOf } from "../../../src/app/store/saving/make-backup.ts";
import { english } from "../../../src/core/message.ts";
import { writeBackup } from "../../../src/formats/backup-file.ts";
import { jobFromJson } from "../../../src/formats/job-file.ts";
import { planFromJson } from "../../../src/formats/plan-file.ts";
import { JOB, saying } from "./fixtures.ts";
import { openTab, storedRecords, storeFirstVersion } from "./tabs.ts";

const [jobFile, planFile] = largestOrder(120);
const job = jobFromJson(jobFile);
const solved = examined(job, planFromJson(planFile));
const RECORD = toRecord(newDocument(job, solved));

const rootTypes = (plan) => [...new Set(plan.layouts.map(({ root }) => typeof root))];

beforeEach(() => void vi.stubGlobal("indexedDB", new IDBFactory()));
afterEach(() => void vi.restoreAllMocks());

test("large plans are stored as text wherever they stand, and come back whole", async () => {
  const tab = await openTab();
  tab.store.commit("open", { ...newDocument(job, solved), keptPlans: [{ name: "Kept", job, plan: solved.plan }] });
  await tab.autosave.storage.settled();
  const [{ plan, keptPlans }] = await storedRecords();
  expect([rootTypes(plan), rootTypes(keptPlans[0].plan)]).toEqual([["string"], ["string"]]);
  const { solved: reopened, keptPlans: kept } = (await openTab()).state();
  expect([reopened.plan, reopened.faults, kept[0].plan]).toEqual([solved.plan, [], solved.plan]);
});

test("a large plan that was stored as objects opens, and is packed when it is next written", async () => {
  await storeFirstVersion(RECORD);
  const { state, store, entry } = await openTab();
  expect(state().solved.plan).toEqual(solved.plan);
  state().openJob(JOB);
  await renameEntry(store, await entry(job.name), "Renamed");
  expect(rootTypes((await storedRecords()).find(({ id }) => id === RECORD.id).plan)).toEqual(["string"]);
});

test("a backup holds the packed plan, which is the same job as its unpacked form", async () => {
  const { state, store } = await openTab();
  await restoreBackup(store, writeBackup({ jobs: [RECORD], stock: null }));
  const backup = await backupOf(store);
  expect(rootTypes(backup.jobs[0].plan)).toEqual(["string"]);
  await restoreBackup(store, writeBackup(backup));
  expect(state().notices).toMatchObject([{ detail: saying("0 jobs added. 1 already here.") }]);
});

test("a plan is saved in slices, but at once and whole when the page is left meanwhile", async () => {
  const { state, autosave } = await openTab();
  state().openJob(job);
  await autosave.storage.settled();
  let now = 0;
  vi.spyOn(performance, "now").mockImplementation(() => (now += 100));
  state().replacePlan(examined(job, planFromJson(planFile)));
  await new Promise((resolve) => setTimeout(resolve));
  const put = vi.spyOn(IDBObjectStore.prototype, "put");
  autosave.saveNow();
  expect(fromRecord(unpacked(put.mock.calls[0][0])).document.solved.plan).toEqual(solved.plan);
});

test("every form of node survives packing, and a damaged tree is left as it is", () => {
  const box = { x: 0.015625, y: 1, width: 2440.5, height: 3 };
  const children = [
    ...["waste", "offcut"].map((kind) => ({ kind, ...box })),
    ...[true, false].map((rotated) => ({ kind: "part", part: '侧板 "[1]"', rotated, ...box })),
    { kind: "cut", direction: "horizontal", ...box, children: [] },
  ];
  const sound = { sheet: "S1", count: 2, root: { kind: "cut", direction: "vertical", ...box, children } };
  const damaged = [{ root: { ...sound.root, children: [{ kind: "hole", ...box }] } }, { root: "[4," }, { root: null }];
  const record = { ...RECORD, plan: { ...planFile, layouts: [sound, ...damaged, ...RECORD.plan.layouts] } };
  expect(packed(record).plan.layouts.slice(0, 4)).toEqual([{ ...sound, root: expect.any(String) }, ...damaged]);
  expect(JSON.stringify(unpacked(packed(record)))).toBe(JSON.stringify(record));
});

test("a stored packed plan opens, and one with a damaged tree names the place", () => {
  const text = readFileSync("test/fixtures/v2/packed-record.json", "utf8");
  const { document, planFault } = fromRecord(unpacked(JSON.parse(text)));
  expect([planFault, document.solved.faults, document.solved.plan.layouts.length]).toEqual([null, [], 1]);
  const damaged = fromRecord(unpacked(JSON.parse(text.replace("[4,", "[9,"))));
  expect(english(damaged.planFault)).toContain("layouts[0].root.kind");
});
