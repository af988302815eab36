import { ExplainedError, textOf } from "../../../core/input-error.ts";
import { listed, msg, t, type Message } from "../../../core/message.ts";
import { writeBackup, type Backup } from "../../../formats/backup-file.ts";
import type { Listed } from "../../storage/database.ts";
import { download } from "../../storage/download.ts";
import type { JobStorage } from "../../storage/job-storage.ts";
import { practiceForBackup } from "../../storage/open-practice.ts";
import { packed } from "../../storage/packed-plans.ts";
import { inTime } from "../../storage/patience.ts";
import { readPreference, writePreference } from "../../storage/preferences.ts";
import { toStockRecord } from "../../storage/stock-list.ts";
import type { PlannerStore } from "../state.ts";
import { autosaveOf } from "./autosave.ts";
import { nameOf } from "./stored-job.ts";

const JOBS_NAMED = 5;

export interface Gathered extends Backup {
  /** What it lacks, in sentences. */
  readonly gaps: readonly Message[];
}

/** When the last whole backup was made, in milliseconds since 1970. */
export const lastBackupAt = (): number | null => Number(readPreference("lastBackup")) || null;
export const noteBackup = (): void => writePreference("lastBackup", String(Date.now()));

/** A solve or another tab may have saved the job again since it was listed. Undefined if it was deleted. */
async function latestRecord(storage: JobStorage, { key }: Listed): Promise<unknown> {
  const record = await storage.readPacked(key);
  if (record !== undefined) return record;
  const latest = (await storage.list(key[0], "strictly")).at(0);
  return latest && latestRecord(storage, latest);
}

async function readStored(storage: JobStorage) {
  const read: { readonly jobId: string; readonly record: unknown }[] = [];
  const unread: Listed[] = [];
  let isSilent = false;
  for (const entry of await inTime(storage.list(undefined, "strictly"))) {
    if (entry.card?.isUntouched) continue;
    if (isSilent) {
      unread.push(entry);
      continue;
    }
    try {
      const record = await inTime(latestRecord(storage, entry));
      if (record !== undefined) read.push({ jobId: entry.key[0], record });
    } catch (error) {
      unread.push(entry);
      // The browser's own errors are about one record. Ours mean that no other will come either.
      isSilent = error instanceof ExplainedError;
    }
  }
  return { read, unread };
}

function unreadJobs(entries: readonly Listed[]): Message {
  const named = entries.slice(0, JOBS_NAMED).map(({ card }) => msg`“${nameOf({ name: card?.name ?? "" })}”`);
  const names = listed(named);
  return entries.length > JOBS_NAMED
    ? msg`The browser could not read ${names} and ${entries.length - JOBS_NAMED} more.`
    : msg`The browser could not read ${names}.`;
}

/** All that the page holds, and all that the browser still gives: also a job that this version cannot open. */
export async function backupOf(store: PlannerStore): Promise<Gathered> {
  const autosave = autosaveOf(store);
  autosave.saveNow();
  const gaps: Message[] = [];
  const stored = await readStored(autosave.storage).catch((error: unknown) => {
    gaps.push(msg`Only the jobs that this page holds could be read: ${textOf(error)}`);
    return null;
  });
  const { read = [], unread = [] } = stored ?? {};

  // A job that undo could bring back, but that storage does not list, was deleted.
  const held = autosave.heldRecords((jobId) => !stored || unread.some(({ key }) => key[0] === jobId));
  for (const { jobId } of read) held.delete(jobId);
  const missing = unread.filter(({ key }) => !held.has(key[0]));
  if (missing.length > 0) gaps.push(unreadJobs(missing));

  const { stock, isStockUnread } = store.own.getState();
  if (isStockUnread) gaps.push(msg`The stored stock list could not be read.`);
  return {
    jobs: [...[...held.values()].map(packed), ...read.map(({ record }) => record)],
    stock: toStockRecord(stock),
    practice: practiceForBackup(),
    gaps,
  };
}

export async function saveBackup(store: PlannerStore): Promise<void> {
  const { notify, dismiss } = store.getState();
  try {
    const backup = await backupOf(store);
    const isWhole = backup.gaps.length === 0;
    const day = new Date().toLocaleDateString("sv");
    download(
      isWhole ? t`Sheetwise backup ${day}.json` : t`Sheetwise backup ${day} (incomplete).json`,
      writeBackup(backup),
    );
    if (isWhole) {
      noteBackup();
      return dismiss("backup");
    }
    const detail = msg`${listed(backup.gaps, "\n")}\nKeep your earlier backups too.`;
    notify({ topic: "backup", title: msg`The backup is incomplete`, detail });
  } catch (error) {
    notify({ topic: "backup", title: msg`No backup was made`, detail: textOf(error) });
  }
}
