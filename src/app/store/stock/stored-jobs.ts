import { InputError } from "../../../core/input-error.ts";
import { isObject } from "../../../formats/json.ts";
import { fromRecord } from "../../storage/record.ts";
import { autosaveOf } from "../saving/autosave.ts";
import type { PlannerStore } from "../state.ts";
import { withJobBooked } from "./follow-stock.ts";
import { withReleased } from "./stock-edits.ts";

/** Spares the checker the plans that cannot concern the stock. */
function touchesStock(record: unknown): boolean {
  if (!isObject(record) || !isObject(record.job) || !Array.isArray(record.job.sheets)) return false;
  return Boolean(record.sawing) || record.job.sheets.some((sheet) => isObject(sheet) && sheet.stock);
}

/**
 * Books what jobs that are not open have cut and reserved: these, or else all. Where two want one offcut, the one
 * that was changed last has it. One of these that is not stored has nothing reserved.
 */
export async function bookStoredJobs({ own }: PlannerStore, jobIds?: readonly string[]): Promise<void> {
  const { storage } = autosaveOf(own);
  const { changeStock } = own.getState();
  const listed = jobIds ? (await Promise.all(jobIds.map((jobId) => storage.list(jobId)))).flat() : await storage.list();
  const booked = new Set<string>();
  for (const { key, card } of listed) {
    const [jobId] = key;
    const record = card?.isUntouched || booked.has(jobId) ? null : await storage.read(key);
    if (jobId === own.getState().jobId || !touchesStock(record)) continue;
    try {
      const { document } = fromRecord(record);
      changeStock((list) => withJobBooked(list, { ...document, jobId }));
    } catch (error) {
      // The list of jobs tells of one that cannot be read.
      if (!(error instanceof InputError)) throw error;
    }
    booked.add(jobId);
  }
  const unbooked = jobIds?.filter((jobId) => !booked.has(jobId) && jobId !== own.getState().jobId) ?? [];
  changeStock((list) => unbooked.reduce((freed, jobId) => withReleased(freed, jobId), list));
}
