import "fake-indexeddb/auto";
import { IDBFactory } from "fake-indexeddb";
import { openDB } from "idb";
import { beforeEach, expect, test, vi } from "vitest";
import { openJobDatabase } from "../../../src/app/storage/database.ts";
import { toRecord } from "../../../src/app/storage/record.ts";
import { resumeWork } from "../../../src/app/store/persistence.ts";
import { isStale } from "../../../src/app/store/selectors.ts";
import { FIRST_EXAMPLE, JOB, planWith, puppetStore } from "./fixtures.ts";

const RECORD = toRecord({ jobId: "mine", job: JOB, drafts: {}, solved: { job: JOB, plan: planWith(3) } });

beforeEach(() => void vi.stubGlobal("indexedDB", new IDBFactory()));

async function visitWith(record) {
  await (await openJobDatabase()).save(record);
  const puppet = puppetStore();
  await resumeWork(puppet.store, openJobDatabase);
  return puppet;
}

const storedRecords = async () => (await openDB("sheetwise")).getAll("jobs");

test("a saved job comes back with its plan, and is not solved again", async () => {
  const { state, solves, undoSteps } = await visitWith(RECORD);
  expect(state()).toMatchObject({ jobId: "mine", job: JOB, solved: { plan: planWith(3) }, notices: [] });
  expect([isStale(state()), solves.length, undoSteps()]).toEqual([false, 0, 0]);
});

test("a saved plan is checked again, and comes back with its faults", async () => {
  const { state } = await visitWith({ ...RECORD, job: { ...RECORD.job, rules: { kerf: 1 } } });
  expect(state().solved.faults.map(({ rule }) => rule)).toContain("kerf");
});

test.each([
  ["a newer version", { ...RECORD, version: 2 }, FIRST_EXAMPLE, "newer version"],
  ["a damaged job", { ...RECORD, job: { ...RECORD.job, parts: 7 } }, FIRST_EXAMPLE, "parts"],
  ["a damaged plan", { ...RECORD, plan: { ...RECORD.plan, layouts: 7 } }, JOB, "layouts"],
])("a record with %s is reported, and later edits leave it as it is", async (_, record, job, cause) => {
  const { state } = await visitWith(record);
  expect(state()).toMatchObject({ job, solved: null, notices: [{ detail: expect.stringContaining(cause) }] });
  state().edit({ job: { ...state().job, name: "Later" } });
  const records = await storedRecords();
  expect(records).toContainEqual(record);
  expect(records.map((each) => each.job.name)).toContain("Later");
});

test("storage that is missing or full is reported, and the page still works", async () => {
  const full = async () => ({ lastOpen: async () => undefined, save: () => Promise.reject(new Error("Full")) });
  for (const open of [() => Promise.reject(new Error("Denied")), full]) {
    const { store, state, solves } = puppetStore();
    await resumeWork(store, open);
    await vi.waitFor(() => expect(state().notices).toMatchObject([{ topic: "saving" }]));
    expect(solves.length).toBe(1);
  }
});
