import { textOf } from "../../core/input-error.ts";
import { english, msg, type Message } from "../../core/message.ts";
import type { Slice } from "./slice.ts";

export interface Notice {
  /** A new notice replaces the one before it on the same topic. */
  readonly topic:
    | "page"
    | "jobs"
    | "tabs"
    | "update"
    | "solve"
    | "file"
    | "restore"
    | "saving"
    | "backup"
    | "edit"
    | "challenge"
    | "stock"
    | "print";
  /** News rather than a failure. */
  readonly isCalm?: boolean;
  /** Not about what the user is doing: it waits while they are at the saw. */
  readonly isAside?: boolean;
  readonly title: Message;
  readonly detail: Message;
  readonly action?: { readonly label: Message; readonly run: () => void };
}

/** An error's text with its full stop, which the browser's own errors may bring along. */
export function sentenceOf(error: unknown): Message {
  const text = textOf(error);
  return english(text).endsWith(".") ? text : msg`${text}.`;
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
