import type { Message } from "../../core/message.ts";
import type { Slice } from "./slice.ts";

export type Happening = "other-job" | "job-changed" | "plan-changed" | "solve-ended" | "next-step" | "ticked";

/** Each topic, with what makes its notices stale. Where that is nothing, whoever sees the fault mended dismisses it. */
export const STALE_AFTER = {
  solve: ["job-changed", "plan-changed", "ticked"],
  edit: ["job-changed", "next-step", "ticked"],
  print: ["job-changed", "plan-changed", "solve-ended"],
  file: ["other-job", "next-step"],
  jobs: ["other-job", "next-step"],
  restore: ["other-job"],
  tabs: ["other-job"],
  challenge: [],
  saving: [],
  stock: [],
  backup: [],
  update: [],
  page: [],
} as const satisfies Record<string, readonly Happening[]>;

export type Topic = keyof typeof STALE_AFTER;

export interface Notice {
  /** A new notice replaces the one before it on the same topic. The topic also says when it is stale. */
  readonly topic: Topic;
  /** In place of the topic's. */
  readonly staleAfter?: readonly Happening[];
  /** News rather than a failure. */
  readonly isCalm?: boolean;
  /** Not about what the user is doing: it waits while they are at the saw. */
  readonly isAside?: boolean;
  readonly title: Message;
  /** An error’s own text comes last, or on a line of its own: it may or may not end in a full stop. */
  readonly detail: Message;
  readonly action?: { readonly label: Message; readonly run: () => void };
}

export interface NoticeSlice {
  readonly notices: readonly Notice[];
  readonly notify: (notice: Notice) => void;
  readonly dismiss: (topic: Notice["topic"]) => void;
}

export const noticeSlice: Slice<NoticeSlice> = (set, get) => ({
  notices: [],
  notify: (notice) => set({ notices: [...get().notices.filter(({ topic }) => topic !== notice.topic), notice] }),
  dismiss(topic) {
    const notices = get().notices.filter((notice) => notice.topic !== topic);
    if (notices.length < get().notices.length) set({ notices });
  },
});
