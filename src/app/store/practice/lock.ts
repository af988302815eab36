import { msg } from "../../../core/message.ts";
import type { NoticeSlice } from "../notice-slice.ts";

export interface Lock extends NoticeSlice {
  /** Whether the store is a lesson's or an exercise's, whose job is fixed and never saved. */
  readonly isPractice: boolean;
}

/** Whether the job may not be changed or solved. If so, it tells the user. */
export function isLocked({ isPractice, notify }: Lock): boolean {
  const detail = msg`In a lesson or an exercise the job is fixed, and the layout is yours to make.`;
  if (isPractice) notify({ topic: "edit", isCalm: true, title: msg`Only by hand`, detail });
  return isPractice;
}
