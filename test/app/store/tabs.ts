import { openDB } from "idb";
import { openJobDatabase } from "../../../src/app/storage/database.ts";
import { listJobs } from "../../../src/app/store/saving/job-list.ts";
import { resumeWork } from "../../../src/app/store/saving/persistence.ts";
import { puppetStore } from "./fixtures.ts";

/** A visit to the page, on whatever `indexedDB` is. */
export async function openTab(open = openJobDatabase) {
  const puppet = puppetStore();
  const { store, state } = puppet;
  const autosave = await resumeWork(store, open);
  const list = () => listJobs(store);
  return {
    ...{ ...puppet, autosave, list },
    names: async () => (await list()).map(({ card }) => card.name),
    entry: async (name: string) => (await list()).find(({ card }) => card.name === name),
    rename: (name: string) => state().edit({ job: { ...state().job, name } }),
  };
}

/** Leaves a record as the open job in version 1 of the database. */
export async function storeFirstVersion(record) {
  const database = await openDB("sheetwise", 1, {
    upgrade(fresh) {
      fresh.createObjectStore("jobs", { keyPath: "id" }).put(record);
      fresh.createObjectStore("meta").put(record.id, "openJob");
    },
  });
  database.close();
}

export const storedRecords = async () => (await openDB("sheetwise")).getAll("revisions");
