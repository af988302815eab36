import { textOf } from "../../../core/input-error.ts";
import { listed, msg, plural, t, type Message } from "../../../core/message.ts";
import { BACKUP_BYTES, readBackup } from "../../../formats/backup-file.ts";
import { isObject } from "../../../formats/json.ts";
import { withoutProofs } from "../../../formats/plan-file.ts";
import { decodeText, refuseOversized } from "../../../formats/text.ts";
import { unpacked } from "../../storage/packed-plans.ts";
import { restorePractice } from "../../storage/practice-record.ts";
import { randomId } from "../../storage/random-id.ts";
import type { JobStorage } from "../../storage/job-storage.ts";
import { inEnglish } from "../../storage/record.ts";
import type { Notice } from "../notice-slice.ts";
import type { PlannerStore } from "../state.ts";
import { restoreStock } from "../stock/restore-stock.ts";
import { autosaveOf } from "./autosave.ts";
import { cardOfRecord, nameInRecord, relabelled } from "./job-list.ts";
import { nameOf } from "./stored-job.ts";

const FAULTS_NAMED = 3;

type Outcome = "added" | "present" | "copied";

/** The record without what a restored copy changes. */
function contentOf(record: unknown, withName: boolean): string {
  if (!isObject(record) || !isObject(record.job)) return "";
  const { job, drafts, plan, planJob, sawing = null, keptPlans = [] } = record;
  // A backup of the first release has the ticks, but not the entries that they have become.
  const ticks = isObject(sawing) ? { ...sawing, record: null } : sawing;
  return inEnglish([withName ? job : { ...job, name: "" }, drafts, withoutProofs([plan, planJob, ticks, keptPlans])]);
}

async function restoreJob(storage: JobStorage, record: unknown): Promise<Outcome> {
  const card = cardOfRecord(record);
  const { id } = record as { readonly id: string };
  const holds = async (jobId: string, withName: boolean): Promise<boolean | null> => {
    const records = await Promise.all((await storage.list(jobId)).map(({ key }) => storage.read(key)));
    return records.length === 0
      ? null
      : records.some((each) => contentOf(each, withName) === contentOf(record, withName));
  };
  const isHere = await holds(id, true);
  if (isHere) return "present";
  if (isHere === null) {
    await storage.write({ jobId: id, put: [{ key: [id, randomId()], record, card }] });
    return "added";
  }
  // The same backup leads to the same id, so restoring it twice makes one copy.
  const copyId = `${id}@${card.savedAt}`;
  const hasCopy = await holds(copyId, false);
  if (hasCopy) return "present";
  const jobId = hasCopy === null ? copyId : randomId();
  const copy = relabelled({ record, card }, jobId, t`${nameOf(card)} (from backup)`, card.savedAt);
  await storage.write({ jobId, put: [copy] });
  return "copied";
}

/** Adds what is missing, and overwrites nothing. Throws an `InputError` if the text is no backup that it can read. */
export async function restoreBackup(store: PlannerStore, text: string): Promise<void> {
  const backup = readBackup(text);
  const autosave = autosaveOf(store);
  autosave.saveNow();
  const counts: Record<Outcome, number> = { added: 0, present: 0, copied: 0 };
  const faults: Message[] = [];
  for (const stored of backup.jobs) {
    const record = unpacked(stored);
    try {
      counts[await restoreJob(autosave.storage, withoutProofs(record))]++;
    } catch (error) {
      faults.push(msg`“${nameOf({ name: nameInRecord(record) })}” was left out: ${textOf(error)}`);
    }
  }
  restorePractice(backup.practice);
  let stock: Partial<Notice> = {};
  try {
    stock = await restoreStock(store, backup.stock);
  } catch (error) {
    faults.unshift(msg`The stock list was left out: ${textOf(error)}`);
  }

  const { added, present, copied } = counts;
  const lines = [
    msg`${plural(added, "# job", "# jobs")} added.`,
    present > 0 && msg`${present} already here.`,
    copied > 0 &&
      msg`${plural(copied, "# job", "# jobs")} differed from yours: both are kept, the backup’s marked “from backup”.`,
    stock.detail,
    ...faults.slice(0, FAULTS_NAMED),
    faults.length > FAULTS_NAMED && msg`${faults.length - FAULTS_NAMED} more could not be read.`,
  ];
  store.getState().notify({
    topic: "jobs",
    isCalm: faults.length === 0,
    title: faults.length === 0 ? msg`The backup was restored` : msg`The backup was restored in part`,
    detail: listed(
      lines.flatMap((line) => line || []),
      faults.length === 0 ? " " : "\n",
    ),
    // What is left to decide or to look into outlasts a look at the restored jobs.
    staleAfter: stock.action || faults.length > 0 ? [] : undefined,
    action: stock.action,
  });
}

export async function restoreFile(store: PlannerStore, file: File): Promise<void> {
  refuseOversized(file.size, BACKUP_BYTES);
  await restoreBackup(store, await decodeText(new Uint8Array(await file.arrayBuffer())));
}
