import { InputError, textOf } from "../../../core/input-error.ts";
import { msg, t, type Message } from "../../../core/message.ts";
import { isObject } from "../../../formats/json.ts";
import type { Card } from "../../storage/card.ts";
import { sameKey, type Key, type Listed, type Stored } from "../../storage/database.ts";
import { newDocument } from "../../storage/document.ts";
import { randomId } from "../../storage/random-id.ts";
import { fromRecord } from "../../storage/record.ts";
import type { JobStorage } from "../../storage/job-storage.ts";
import { newJob } from "../editing/job-edits.ts";
import type { PlannerStore } from "../state.ts";
import { bookStoredJobs } from "../stock/stored-jobs.ts";
import { autosaveOf } from "./autosave.ts";
import { cardOf, nameOf } from "./stored-job.ts";

/** By then no tab is likely to have it open. */
const UNTOUCHED_KEPT_MS = 30 * 86_400_000;

export interface Entry {
  readonly key: Key;
  readonly card: Card;
  readonly isOpen: boolean;
  /** The browser has not taken its last change. */
  readonly isUnsaved: boolean;
  /** Why its record cannot be read, where that is known. */
  readonly fault: Message | null;
}

/** Throws if the record's job cannot be read. */
export function cardOfRecord(record: unknown): Card {
  return cardOf(fromRecord(record).document, savedAtOf(record));
}

function savedAtOf(record: unknown): number {
  const time = isObject(record) && typeof record.savedAt === "number" ? new Date(record.savedAt).getTime() : 0;
  return time || 0;
}

export function nameInRecord(record: unknown): string {
  return isObject(record) && isObject(record.job) && typeof record.job.name === "string" ? record.job.name : "";
}

async function described(storage: JobStorage, { key, card }: Listed): Promise<Pick<Entry, "card" | "fault">> {
  if (card) return { card, fault: null };
  let record: unknown;
  try {
    record = await storage.read(key);
    return { card: cardOfRecord(record), fault: null };
  } catch (error) {
    const bare = { isUntouched: false, partTypes: 0, plan: null, isAtSaw: false };
    return { card: { ...bare, name: nameInRecord(record), savedAt: savedAtOf(record) }, fault: textOf(error) };
  }
}

/** The user's jobs, the last changed first. If storage cannot be read, they are those that the page holds. */
export async function listJobs(store: PlannerStore, onUnread?: (error: unknown) => void): Promise<Entry[]> {
  const autosave = autosaveOf(store);
  const { storage } = autosave;
  autosave.saveNow();
  const entries: Entry[] = [];
  const all = await storage.list(undefined, "strictly").catch((error: unknown) => {
    onUnread?.(error);
    return storage.list();
  });
  for (const listed of all) {
    const { key, card } = listed;
    const isOpen = autosave.openKey !== null && sameKey(key, autosave.openKey);
    if (!card?.isUntouched) {
      entries.push({ key, isOpen, isUnsaved: storage.hasFailed(key[0]), ...(await described(storage, listed)) });
    } else if (!isOpen && card.savedAt < Date.now() - UNTOUCHED_KEPT_MS) {
      void storage.write({ jobId: key[0], remove: [key] });
    }
  }
  return entries.sort((a, b) => b.card.savedAt - a.card.savedAt);
}

/** The entry as it is now: a solve or another tab may have saved it again since the list was drawn. */
async function current(store: PlannerStore, entry: Entry): Promise<Stored> {
  const autosave = autosaveOf(store);
  autosave.saveNow();
  const [jobId] = entry.key;
  const revisions = await autosave.storage.list(jobId, autosave.storage.hasFailed(jobId) ? undefined : "strictly");
  const listed = revisions.find(({ key }) => sameKey(key, entry.key)) ?? revisions.at(0);
  const record = listed && (await autosave.storage.read(listed.key));
  if (!listed || record === undefined) throw new InputError(msg`“${nameOf(entry.card)}” was deleted in another tab`);
  return { key: listed.key, record, card: listed.card ?? entry.card };
}

export async function recordOf(store: PlannerStore, entry: Entry): Promise<unknown> {
  return (await current(store, entry)).record;
}

/** Says whether the job is now open. */
export async function openEntry(store: PlannerStore, entry: Entry): Promise<boolean> {
  return entry.isOpen || autosaveOf(store).open(await current(store, entry));
}

/** Changes only the id and the name, so that even a plan that cannot be read stays with its job. */
export function relabelled({ record, card }: Omit<Stored, "key">, id: string, name: string, savedAt: number): Stored {
  fromRecord(record);
  const fields = record as { readonly job: object };
  return {
    key: [id, randomId()],
    record: { ...fields, id, savedAt, job: { ...fields.job, name } },
    card: { ...card, name, savedAt },
  };
}

export async function renameEntry(store: PlannerStore, entry: Entry, name: string): Promise<void> {
  const { job, edit } = store.getState();
  if (entry.isOpen) return edit({ job: { ...job, name } });
  const stored = await current(store, entry);
  const [jobId] = stored.key;
  const put = [relabelled(stored, jobId, name, Date.now())];
  await autosaveOf(store).storage.write({ jobId, put, remove: [stored.key] });
  await bookStoredJobs(store, [jobId]);
}

/** The copy of a copy is numbered from the first job's name. */
function unusedCopyName(name: string, taken: ReadonlySet<string>): string {
  const copyName = (stem: string, number: number): string =>
    number < 2 ? t`${stem} (copy)` : t`${stem} (copy ${number})`;
  const ending = [1, Number(/\d+(?=\D*$)/.exec(name))]
    .map((number) => copyName("", number))
    .find((each) => name.endsWith(each));
  const stem = ending ? name.slice(0, -ending.length) : name;
  let number = 1;
  while (taken.has(copyName(stem, number))) number++;
  return copyName(stem, number);
}

/** The copy has the plan, but none of it is cut yet. */
export async function copyEntry(store: PlannerStore, entry: Entry): Promise<void> {
  const names = new Set((await listJobs(store)).map(({ card }) => card.name));
  const name = unusedCopyName(nameOf(entry.card), names);
  const { key, record, card } = relabelled(await current(store, entry), randomId(), name, Date.now());
  const copy = { key, record: { ...(record as object), sawing: null }, card: { ...card, isAtSaw: false } };
  await autosaveOf(store).storage.write({ jobId: key[0], put: [copy] });
}

/** Deleting the open job leaves a new one open. Resolves with the way to undo it all. */
export async function deleteEntry(store: PlannerStore, entry: Entry): Promise<() => Promise<void>> {
  const autosave = autosaveOf(store);
  const blank = newDocument(newJob(store.getState().job.unit));
  if (entry.isOpen) autosave.show(blank, null, true);
  const stored = await current(store, entry);
  const [jobId] = stored.key;
  await autosave.storage.write({ jobId, remove: [stored.key] });
  await bookStoredJobs(store, [jobId]);
  return async () => {
    await autosave.storage.write({ jobId, put: [stored] });
    await bookStoredJobs(store, [jobId]);
    const { jobId: openId, job } = store.getState();
    if (openId === blank.jobId && job.parts.length === 0) await autosave.open(stored);
  };
}
