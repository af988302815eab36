import { msg, plural, type Message } from "../../../core/message.ts";
import { canPickFolder } from "../../storage/backup-folder.ts";
import { readPreference, writePreference } from "../../storage/preferences.ts";
import type { PlannerStore } from "../state.ts";
import { backupFileOf } from "./backup-file.ts";
import { lastBackupAt, saveBackup } from "./make-backup.ts";

const DAY_MS = 86_400_000;
/** Firefox puts the question to the user. The others decide by how much the site is used, so they may come round. */
const ASK_AFTER_DAYS = 7;
const ADVISE_AFTER_DAYS = 30;

/** Says whether so many days have passed since it last said yes. */
function takeTurn(name: string, days: number): boolean {
  const isDue = Date.now() - Number(readPreference(name)) >= days * DAY_MS;
  if (isDue) writePreference(name, String(Date.now()));
  return isDue;
}

/** Whether the browser has promised to clear nothing unasked. A plain HTTP host cannot even ask. */
export const isPersistent = async (): Promise<boolean> =>
  (await navigator.storage?.persisted().catch(() => false)) ?? false;

export const MAY_BE_CLEARED = msg`This browser may clear your jobs when it is short of space, and Safari does after seven days without a visit.`;

export function backupAge(then = lastBackupAt()): Message {
  if (then === null) return msg`No backup has been made yet.`;
  const midnight = (time: number): number => new Date(time).setHours(0, 0, 0, 0);
  const days = Math.round((midnight(Date.now()) - midnight(then)) / DAY_MS);
  if (days < 1) return msg`The last backup was made today.`;
  return plural(days, "The last backup was made # day ago.", "The last backup was made # days ago.");
}

/** For the first real save of a visit: asks the browser to keep the work for good, and advises a backup if it won't. */
export async function askToPersist(store: PlannerStore): Promise<void> {
  if (await isPersistent()) return;
  if (takeTurn("persistAsked", ASK_AFTER_DAYS) && (await navigator.storage?.persist().catch(() => false))) return;
  const file = backupFileOf(store);
  if (file.status.getState().place || !takeTurn("backupAdvised", ADVISE_AFTER_DAYS)) return;
  store.getState().notify({
    topic: "backup",
    isCalm: true,
    isAside: true,
    title: msg`Keep a backup of your work`,
    detail: msg`${MAY_BE_CLEARED} ${backupAge()}`,
    action: canPickFolder()
      ? { label: msg`Keep a backup up to date…`, run: () => void file.choose() }
      : { label: msg`Download a backup`, run: () => void saveBackup(store) },
  });
}

/** Takes up the backup file, if one is kept. Returns what to call after each change, with whether it saved work. */
export async function safeguard(store: PlannerStore): Promise<(isWork: boolean) => void> {
  const file = backupFileOf(store);
  document.addEventListener("visibilitychange", file.hurry);
  await file.update("quietly");
  let hasAsked = false;
  return (isWork) => {
    if (isWork && !hasAsked) void askToPersist(store);
    hasAsked ||= isWork;
    file.follow();
  };
}
