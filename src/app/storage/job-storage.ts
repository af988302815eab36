import { sameKey, type Change, type JobDatabase, type Key, type Listed } from "./database.ts";

const isAmong = (keys: readonly Key[], key: Key): boolean => keys.some((each) => sameKey(each, key));

export interface StorageWatcher {
  readonly onSaved: () => void;
  readonly onFailure: (error: unknown) => void;
}

/**
 * The stored jobs, with the changes that the browser has not taken laid over them. Those are held in memory and tried
 * again, so full or missing storage loses nothing while the page is open.
 */
export class JobStorage {
  private readonly database: Promise<JobDatabase>;
  /** The same, for writing with no wait. */
  private ready: JobDatabase | null = null;
  private readonly watcher: StorageWatcher;
  /** By job. */
  private readonly unconfirmed = new Map<string, Change>();
  private readonly failed = new Set<string>();
  private readonly writes = new Set<Promise<unknown>>();

  constructor(open: () => Promise<JobDatabase>, watcher: StorageWatcher) {
    this.database = open().then((database) => (this.ready = database));
    this.watcher = watcher;
  }

  get isWriting(): boolean {
    return this.writes.size > 0;
  }

  /** Whether closing the page would lose work. */
  get holdsWork(): boolean {
    return [...this.failed].some((jobId) => this.unconfirmed.get(jobId)?.put.some(({ card }) => !card.isUntouched));
  }

  get isBehind(): boolean {
    return this.failed.size > 0;
  }

  hasFailed(jobId: string): boolean {
    return this.failed.has(jobId);
  }

  async settled(): Promise<void> {
    while (this.isWriting) await Promise.all(this.writes);
  }

  lastOpen(): Promise<string | undefined> {
    return this.database.then((database) => database.lastOpen()).catch(() => undefined);
  }

  markOpen(jobId: string): void {
    // Where this fails, so does saving, which reports it.
    this.ready?.markOpen(jobId).catch(() => {});
  }

  /** The latest first. */
  async list(jobId?: string): Promise<Listed[]> {
    await this.settled();
    const stored = (await this.ready?.list(jobId)) ?? [];
    const changes = [...this.unconfirmed.values()];
    const held = changes.flatMap(({ put }) => put).filter(({ key }) => jobId === undefined || key[0] === jobId);
    const gone = [...changes.flatMap(({ remove }) => remove), ...held.map(({ key }) => key)];
    return [...stored.filter(({ key }) => !isAmong(gone, key)), ...held.map(({ key, card }) => ({ key, card }))].sort(
      (a, b) => (b.card?.savedAt ?? 0) - (a.card?.savedAt ?? 0),
    );
  }

  /** Undefined if that revision is gone. */
  async read(key: Key): Promise<unknown> {
    const held = this.unconfirmed.get(key[0])?.put.find((each) => sameKey(each.key, key));
    return held ? held.record : this.ready?.read(key);
  }

  /** Resolves with the revisions that the job then has, or null if the change is only held. */
  write({ jobId, put = [], remove = [] }: Pick<Change, "jobId"> & Partial<Change>): Promise<Key[] | null> {
    // The change before may yet fail, so this one does its work too.
    const earlier = this.unconfirmed.get(jobId) ?? { put: [], remove: [] };
    const keys = put.map(({ key }) => key);
    const change = {
      jobId,
      put: [...earlier.put.filter(({ key }) => !isAmong([...remove, ...keys], key)), ...put],
      remove: [...earlier.remove.filter((key) => !isAmong(keys, key)), ...remove],
    };
    this.unconfirmed.set(jobId, change);
    return this.attempt(change, true);
  }

  private attempt(change: Change, thenOthers: boolean): Promise<Key[] | null> {
    const { jobId } = change;
    const writing = this.ready?.write(change) ?? this.database.then((database) => database.write(change));
    const outcome = writing
      .then(
        (keys) => {
          if (this.unconfirmed.get(jobId) === change) this.unconfirmed.delete(jobId);
          this.failed.delete(jobId);
          if (thenOthers) for (const other of this.failed) void this.attempt(this.unconfirmed.get(other)!, false);
          this.watcher.onSaved();
          return keys;
        },
        (error: unknown) => {
          if (this.unconfirmed.has(jobId)) this.failed.add(jobId);
          this.watcher.onFailure(error);
          return null;
        },
      )
      .finally(() => this.writes.delete(outcome));
    this.writes.add(outcome);
    return outcome;
  }
}
