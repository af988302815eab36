import type { Cause } from "./causes.ts";
import { STALE_AFTER, type Happening, type Notice } from "./notice-slice.ts";
import type { State } from "./state.ts";

type Test = (now: State, before: State, cause: Cause) => boolean;

/** The page starts blank, and what is said while the first job loads is not about that blank. */
const isFirstLoad: Test = (_, { job }, cause) => cause === "load" && job.sheets.length + job.parts.length === 0;

/** What a commit can be, to a notice. */
const HAPPENINGS: Readonly<Record<Happening, Test>> = {
  /** A lesson does not count, since the user's job waits behind it. */
  "other-job": (now, before, cause) =>
    now.jobId !== before.jobId && cause !== "fork" && !now.isPractice && !isFirstLoad(now, before, cause),
  "job-changed": (now, before) => now.job !== before.job || now.drafts !== before.drafts,
  "plan-changed": (now, before) => now.solved?.plan.layouts !== before.solved?.plan.layouts,
  "solve-ended": (now, before) => before.run !== null && now.run === null,
  /** The user has gone on to change something, or has undone it. */
  "next-step": (_now, _before, cause) => cause === "edit" || cause === "plan" || cause === "undo",
  ticked: (now, before) => now.cuts !== before.cuts,
};

export function isStaleNotice(
  { topic, staleAfter = STALE_AFTER[topic] }: Notice,
  ...commit: Parameters<Test>
): boolean {
  return staleAfter.some((happening) => HAPPENINGS[happening](...commit));
}
