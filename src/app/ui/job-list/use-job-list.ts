import { useCallback, useEffect, useRef, useState } from "react";
import { textOf } from "../../../core/input-error.ts";
import { msg, type Message } from "../../../core/message.ts";
import { deleteEntry, listJobs, type Entry } from "../../store/saving/job-list.ts";
import { JOBS_CHANNEL } from "../../store/saving/page-life.ts";
import { nameOf } from "../../store/saving/stored-job.ts";
import { usePlannerStore } from "../store-context.ts";

interface Deletion {
  readonly name: string;
  readonly undo: () => Promise<void>;
}

/** They outlast the dialog, so that closing it does not make a deletion final. */
const deletions: Deletion[] = [];

export interface JobList {
  /** Null until they are read. */
  readonly entries: readonly Entry[] | null;
  readonly failure: Message | null;
  /** The name of the job that `undo` brings back. */
  readonly deleted: string | null;
  /** Does something to the stored jobs, and shows the result or the failure. */
  readonly act: (action: () => Promise<unknown>) => void;
  readonly remove: (entry: Entry) => void;
  readonly undo: () => void;
}

export function useJobList(): JobList {
  const store = usePlannerStore();
  const [entries, setEntries] = useState<readonly Entry[] | null>(null);
  const [failure, setFailure] = useState<Message | null>(null);
  const [unread, setUnread] = useState<Message | null>(null);
  const reads = useRef(0);

  const refresh = useCallback((): void => {
    const read = ++reads.current;
    let cause: Message | null = null;
    listJobs(store, (error) => (cause = textOf(error))).then(
      (listed) => {
        if (read !== reads.current) return;
        setEntries(listed);
        setUnread(cause && msg`The stored jobs could not be read: ${cause}`);
      },
      (error: unknown) => setFailure(textOf(error)),
    );
  }, [store]);
  const act = useCallback(
    (action: () => Promise<unknown>): void => {
      setFailure(null);
      void action()
        .catch((error: unknown) => setFailure(textOf(error)))
        .then(refresh);
    },
    [refresh],
  );
  const undo = useCallback(() => act(async () => deletions.pop()?.undo()), [act]);

  useEffect(() => {
    const tabs = new BroadcastChannel(JOBS_CHANNEL);
    tabs.addEventListener("message", refresh);
    refresh();
    return () => tabs.close();
  }, [refresh]);

  const remove = (entry: Entry): void =>
    act(async () => deletions.push({ name: nameOf(entry.card), undo: await deleteEntry(store, entry) }));
  return { entries, failure: failure ?? unread, deleted: deletions.at(-1)?.name ?? null, act, remove, undo };
}
