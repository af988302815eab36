import { InputError } from "../../../core/input-error.ts";
import { msg, type Message } from "../../../core/message.ts";
import { isObject } from "../../../formats/json.ts";
import type { Card } from "../../storage/card.ts";
import { sameKey, type Key, type Listed, type Stored } from "../../storage/database.ts";
import { newDocument } from "../../storage/document.ts";
import { randomId } from "../../storage/random-id.ts";
import { fromRecord } from "../../storage/record.ts";
import type { Shelf } from "../../storage/shelf.ts";
import { newJob } from "../editing/job-edits.ts";
import { sentence } from "../error-text.ts";
import type { PlannerStore } from "../state.ts";
import { keeperOf } from "./keeper-of.ts";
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

async function described(shelf: Shelf, { key, card }: Listed): Promise<Pick<Entry, "card" | "fault">> {
  if (card) return { card, fault: null };
  let record: unknown;
  try {
    record = await shelf.read(key);
    return { card: cardOfRecord(record), fault: null };
  } catch (error) {
    const bare = { isUntouched: false, partTypes: 0, plan: null, isAtSaw: false };
    return { card: { ...bare, name: nameInRecord(record), savedAt: savedAtOf(record) }, fault: sentence(error) };
  }
}

/** The user's jobs, the last changed first. */
export async function listJobs(store: PlannerStore): Promise<Entry[]> {
  const keeper = keeperOf(store);
  const { shelf } = keeper;
  keeper.saveNow();
  const entries: Entry[] = [];
  for (const listed of await shelf.list()) {
    const { key, card } = listed;
    const isOpen = keeper.openKey !== null && sameKey(key, keeper.openKey);
    if (!card?.isUntouched) {
      entries.push({ key, isOpen, isUnsaved: shelf.hasFailed(key[0]), ...(await described(shelf, listed)) });
    } else if (!isOpen && card.savedAt < Date.now() - UNTOUCHED_KEPT_MS) {
      void shelf.write({ jobId: key[0], put: [], remove: [key] });
    }
  }
  return entries.sort((a, b) => b.card.savedAt - a.card.savedAt);
}

/** The entry as it is now: a solve or another tab may have saved it again since the list was drawn. */
async function current(store: PlannerStore, entry: Entry): Promise<Stored> {
  const keeper = keeperOf(store);
  keeper.saveNow();
  const revisions = await keeper.shelf.list(entry.key[0]);
  const listed = revisions.find(({ key }) => sameKey(key, entry.key)) ?? revisions.at(0);
  const record = listed && (await keeper.shelf.read(listed.key));
  if (!listed || record === undefined) throw new InputError(msg`“${nameOf(entry.card)}” was deleted in another tab`);
  return { key: listed.key, record, card: listed.card ?? entry.card };
}

export async function recordOf(store: PlannerStore, entry: Entry): Promise<unknown> {
  return (await current(store, entry)).record;
}

/** Says whether the job is now open. */
export async function openEntry(store: PlannerStore, entry: Entry): Promise<boolean> {
  return entry.isOpen || keeperOf(store).open(await current(store, entry));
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
  await keeperOf(store).shelf.write({
    jobId,
    put: [relabelled(stored, jobId, name, Date.now())],
    remove: [stored.key],
  });
}

/** The copy has the plan, but none of it is cut yet. */
export async function copyEntry(store: PlannerStore, entry: Entry): Promise<void> {
  const names = new Set((await listJobs(store)).map(({ card }) => card.name));
  const stem = nameOf(entry.card).replace(/ \(copy( \d+)?\)$/, "");
  let name = `${stem} (copy)`;
  for (let number = 2; names.has(name); number++) name = msg`${stem} (copy ${number})`;
  const { key, record, card } = relabelled(await current(store, entry), randomId(), name, Date.now());
  const copy = { key, record: { ...(record as object), sawing: null }, card: { ...card, isAtSaw: false } };
  await keeperOf(store).shelf.write({ jobId: key[0], put: [copy], remove: [] });
}

/** Deleting the open job leaves a new one open. Resolves with the way to undo it all. */
export async function deleteEntry(store: PlannerStore, entry: Entry): Promise<() => Promise<void>> {
  const keeper = keeperOf(store);
  const blank = newDocument(newJob(store.getState().job.unit));
  if (entry.isOpen) {
    store.getState().leaveSolve();
    keeper.show(blank, null, true);
  }
  const stored = await current(store, entry);
  const [jobId] = stored.key;
  await keeper.shelf.write({ jobId, put: [], remove: [stored.key] });
  return async () => {
    await keeper.shelf.write({ jobId, put: [stored], remove: [] });
    const { jobId: openId, job } = store.getState();
    if (openId === blank.jobId && job.parts.length === 0) await keeper.open(stored);
  };
}
