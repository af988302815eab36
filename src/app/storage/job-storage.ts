import { sameKey, type Change, type JobDatabase, type Key, type Listed, type Stored } from "./database.ts";
import { packed, unpacked } from "./packed-plans.ts";

const isAmong = (keys: readonly Key[], key: Key): boolean => keys.some((each) => sameKey(each, key));

/**
 * The stored jobs, with the changes that the browser has not taken laid over them. Those are held in memory and tried
 * again, so full or missing storage loses nothing while the page is open.
 */
export class JobStorage {
  readonly database: JobDatabase;
  /** Whether this page has stored more than an untouched example. */
  hasSavedWork = false;
  private readonly onFailure: (error: unknown) => void;
  private readonly listeners: ((isWork: boolean) => void)[] = [];
  /** By job. */
  private readonly unconfirmed = new Map<string, Change>();
  private readonly failed = new Set<string>();
  private readonly writes = new Set<Promise<unknown>>();

  constructor(database: JobDatabase, onFailure: (error: unknown) => void) {
    this.database = database;
    this.onFailure = onFailure;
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

  /** What the browser has not yet taken. */
  get held(): Stored[] {
    return [...this.unconfirmed.values()].flatMap(({ put }) => put);
  }

  onSaved(listener: (isWork: boolean) => void): void {
    this.listeners.push(listener);
  }

  hasFailed(jobId: string): boolean {
    return this.failed.has(jobId);
  }

  async settled(): Promise<void> {
    while (this.isWriting) await Promise.all(this.writes);
  }

  lastOpen(): Promise<string | undefined> {
    return this.database.lastOpen().catch(() => undefined);
  }

  markOpen(jobId: string): void {
    // Where this fails, so does saving, which reports it.
    this.database.markOpen(jobId).catch(() => {});
  }

  /** The latest first. Where storage cannot be read, it gives only what is held, or with "strictly", rejects. */
  async list(jobId?: string, how?: "strictly"): Promise<Listed[]> {
    await this.settled();
    const listing = this.database.list(jobId);
    const stored = await (how ? listing : listing.catch(() => []));
    const held = this.held.filter(({ key }) => jobId === undefined || key[0] === jobId);
    const gone = [...[...this.unconfirmed.values()].flatMap(({ remove }) => remove), ...held.map(({ key }) => key)];
    return [...stored.filter(({ key }) => !isAmong(gone, key)), ...held.map(({ key, card }) => ({ key, card }))].sort(
      (a, b) => (b.card?.savedAt ?? 0) - (a.card?.savedAt ?? 0),
    );
  }

  /** Undefined if that revision is gone. */
  async read(key: Key): Promise<unknown> {
    const held = this.held.find((each) => sameKey(each.key, key));
    return held ? held.record : unpacked(await this.database.read(key));
  }

  /** The same as a backup holds it. */
  async readPacked(key: Key): Promise<unknown> {
    const held = this.held.find((each) => sameKey(each.key, key));
    return held ? packed(held.record) : this.database.read(key);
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
    return this.attempt(change, false);
  }

  /** Offers the browser again what it refused. */
  retry(): void {
    for (const jobId of this.failed) void this.attempt(this.unconfirmed.get(jobId)!, true);
  }

  private attempt(change: Change, isRetry: boolean): Promise<Key[] | null> {
    const { jobId } = change;
    // A later change does this one's work too, and answers for it.
    const isLatest = (): boolean => this.unconfirmed.get(jobId) === change;
    const outcome = this.database
      .write(change, isLatest)
      .then(
        (keys) => {
          if (!keys) return null;
          if (isLatest()) this.unconfirmed.delete(jobId);
          this.failed.delete(jobId);
          if (!isRetry) this.retry();
          const isWork = change.put.some(({ card }) => !card.isUntouched);
          this.hasSavedWork ||= isWork;
          for (const listener of this.listeners) listener(isWork);
          return keys;
        },
        (error: unknown) => {
          if (!isLatest()) return null;
          this.failed.add(jobId);
          if (!isRetry) this.onFailure(error);
          return null;
        },
      )
      .finally(() => this.writes.delete(outcome));
    this.writes.add(outcome);
    return outcome;
  }
}
