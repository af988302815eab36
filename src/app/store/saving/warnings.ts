import { textOf } from "../../../core/input-error.ts";
import { msg, type Message } from "../../../core/message.ts";
import { download } from "../../storage/download.ts";
import type { Notice } from "../notice-slice.ts";

export function downloadRecord(record: unknown): void {
  download("sheetwise-record.json", JSON.stringify(record) ?? "null");
}

export function unreadable(title: Message, cause: Message, record: unknown): Notice {
  const action = { label: msg`Download it`, run: () => downloadRecord(record) };
  return { topic: "restore", title, detail: msg`${cause}\nThe stored copy is left as it is.`, action };
}

export function unsaved(error: unknown, backUp: () => void): Notice {
  const isFull = error instanceof DOMException && error.name === "QuotaExceededError";
  const cause = isFull ? msg`Its storage is full: delete jobs that you no longer need.` : textOf(error);
  return {
    topic: "saving",
    title: msg`This browser is not saving your work`,
    detail: msg`${cause}\nYour changes last only while this page is open.`,
    action: { label: msg`Download a backup`, run: backUp },
  };
}

export function conflict(name: string, copyName: string): Notice {
  return {
    topic: "tabs",
    title: msg`Another tab changed this job too`,
    detail: msg`Both versions are in the list of jobs: the other as “${name}”, and this tab’s as “${copyName}”.`,
  };
}

export const DELETED_ELSEWHERE: Notice = {
  topic: "tabs",
  staleAfter: ["job-changed", "plan-changed"],
  isCalm: true,
  title: msg`This job has been deleted from the list`,
  detail: msg`It stays open here, and returns to the list if you change it.`,
};

export const CLEARED: Notice = {
  topic: "jobs",
  staleAfter: [],
  title: msg`The browser has cleared your stored jobs`,
  detail: msg`The open job is saved again. A backup can restore the others.`,
};
