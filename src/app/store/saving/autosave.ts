import { textOf } from "../../../core/input-error.ts";
import type { Job } from "../../../core/job.ts";
import { msg, t } from "../../../core/message.ts";
import { sameKey, type Key, type Listed } from "../../storage/database.ts";
import { documentOf, sameDocument, type JobDocument } from "../../storage/document.ts";
import { setTabsJob } from "../../storage/preferences.ts";
import { randomId } from "../../storage/random-id.ts";
import { fromRecord, toRecord } from "../../storage/record.ts";
import type { JobStorage } from "../../storage/job-storage.ts";
import { CAUSES, type Cause } from "../causes.ts";
import { reconciled } from "../saw/two-tabs.ts";
import type { PlannerStore, State } from "../state.ts";
import { throttle } from "../throttle.ts";
import { packOpenPlan } from "./pack-ahead.ts";
import { isStartingPoint, nameOf, renamed, sameButForStock, toStored } from "./stored-job.ts";
import { CLEARED, conflict, DELETED_ELSEWHERE, unreadable } from "./warnings.ts";

const SOLVING_SAVE_PAUSE_MS = 2000;

/** What this tab knows of a job that it has open, or that undo can bring back. */
interface Tracked {
  /** What it last read or wrote. */
  stored: { readonly key: Key; readonly isUntouched: boolean; document: JobDocument } | null;
  /** The last version that no other tab had one beside. */
  shared?: JobDocument;
  /** An example or a new job as it was opened. Null once it is the user's work. */
  start: Job | null;
}

const autosaves = new WeakMap<PlannerStore, Autosave>();

/** For a store whose work has been resumed. */
export const autosaveOf = ({ own }: PlannerStore): Autosave => autosaves.get(own)!;

/** Keeps the open job and its stored record in step. */
export class Autosave {
  readonly storage: JobStorage;
  private readonly store: PlannerStore;
  private readonly tracked = new Map<string, Tracked>();
  private readonly plans = throttle<void>(() => this.saveInSlices(), SOLVING_SAVE_PAUSE_MS);

  constructor(store: PlannerStore, storage: JobStorage) {
    this.store = store;
    this.storage = storage;
    autosaves.set(store, this);
    store.onCommit((cause, before) => this.follow(cause, before));
  }

  /** The revision that the open job was read from or saved as. */
  get openKey(): Key | null {
    return this.tracked.get(this.store.getState().jobId)?.stored?.key ?? null;
  }

  saveNow(): void {
    const state = this.store.getState();
    if (this.tracked.has(state.jobId)) this.save(state);
  }

  /** The user's work that is in memory, by job: the unsaved, the open, and of what undo can bring back, the wanted. */
  heldRecords(isWanted: (jobId: string) => boolean): Map<string, unknown> {
    const records = new Map<string, unknown>();
    for (const [jobId, { stored }] of this.tracked) {
      if (!stored || stored.isUntouched) continue;
      if (jobId === this.store.getState().jobId || isWanted(jobId)) records.set(jobId, toRecord(stored.document));
    }
    for (const { key, record, card } of this.storage.held) if (!card.isUntouched) records.set(key[0], record);
    return records;
  }

  /** Opens a stored job. Says whether it could, and if it cannot be read, tells the user why. */
  async open({ key, card }: Listed): Promise<boolean> {
    const record = await this.storage.read(key);
    if (record === undefined) return false;
    const { notify, dismiss } = this.store.getState();
    try {
      const { document, planFault } = fromRecord(record);
      dismiss("restore");
      // What cannot be read stays under its id, and work goes on under a new one.
      if (planFault) this.show({ ...document, jobId: randomId() }, null, true);
      else this.show({ ...document, jobId: key[0] }, key, card?.isUntouched ?? false);
      if (planFault) notify(unreadable(msg`Your saved plan could not be used`, msg`${planFault}.`, record));
      return true;
    } catch (error) {
      notify(unreadable(msg`Your saved job could not be opened`, textOf(error), record));
      return false;
    }
  }

  /** Puts a document in place of the open one, with a fresh history. `key` is where it is stored, if it is. */
  show(document: JobDocument, key: Key | null, isUntouched: boolean, cause: Cause = "load"): void {
    const stored = key && { key, document, isUntouched };
    this.tracked.set(document.jobId, { stored, shared: document, start: isUntouched ? document.job : null });
    this.store.commit(cause, document);
    setTimeout(() => packOpenPlan(this.store));
    for (const jobId of this.tracked.keys()) if (jobId !== document.jobId) this.tracked.delete(jobId);
  }

  /** Takes what another tab has made of the open job, unless this one is working on it too. */
  async catchUp(): Promise<void> {
    const { jobId } = this.store.getState();
    const tracked = this.tracked.get(jobId);
    const stored = tracked?.stored;
    if (!tracked || !stored) return;
    const isIdle = (state = this.store.getState()): boolean =>
      tracked.stored === stored && !state.run && sameDocument(stored.document, state);
    const revisions = await this.storage.list(jobId, "strictly");
    if (!isIdle() || revisions.some(({ key }) => sameKey(key, stored.key))) return;
    const latest = revisions.at(0);
    if (!latest) return tracked.start ? undefined : this.miss(tracked);
    const record = await this.storage.read(latest.key);
    if (record === undefined || !isIdle()) return;
    const { document, planFault } = fromRecord(record);
    if (!planFault) this.show(document, latest.key, latest.card?.isUntouched ?? false, "sync");
  }

  /** The open job is not in storage. Where not even the mark of the last open job is left, nobody chose that. */
  private async miss(tracked: Tracked): Promise<void> {
    const isCleared = (await this.storage.database.lastOpen()) === undefined;
    this.store.getState().notify(isCleared ? CLEARED : DELETED_ELSEWHERE);
    if (isCleared && tracked.stored) await this.write(tracked, tracked.stored.document);
  }

  private saveInSlices(): void {
    packOpenPlan(this.store, () => this.saveNow());
  }

  private follow(cause: Cause, before: State): void {
    const state = this.store.getState();
    const tracked = this.tracked.get(state.jobId);
    if (state.jobId !== before.jobId) {
      this.enter(state, before);
      // Undo may bring back a job that another tab has changed since.
      if (cause === "undo") this.catchUp().catch(() => {});
      return;
    }
    if (cause === "plan" && tracked) tracked.start = null;
    const [{ save }, stored] = [CAUSES[cause], tracked?.stored];
    if (save === "now") this.saveNow();
    else if (save === "soon") setTimeout(() => this.saveInSlices());
    else if (save === "throttled") this.plans.push();
    else if (stored && sameDocument(stored.document, before)) stored.document = documentOf(state);
  }

  private enter(state: State, before: State): void {
    const left = this.tracked.get(before.jobId);
    if (left) this.save(before);
    if (left?.start && left.stored) {
      void this.storage.write({ jobId: before.jobId, remove: [left.stored.key] });
      left.stored = null;
    }
    this.save(state);
    this.storage.markOpen(state.jobId);
    setTabsJob(state.jobId);
  }

  private save(state: State): void {
    const { jobId, job } = state;
    const tracked = this.tracked.get(jobId) ?? { stored: null, start: isStartingPoint(job) ? job : null };
    this.tracked.set(jobId, tracked);
    if (tracked.start && isTouched(state, tracked.start)) tracked.start = null;
    const { stored, start } = tracked;
    if (stored?.isUntouched === (start !== null) && sameDocument(stored.document, state)) return;
    void this.write(tracked, documentOf(state));
  }

  private async write(tracked: Tracked, document: JobDocument): Promise<void> {
    const { jobId } = document;
    const stored = toStored(document, tracked.start !== null);
    const remove = tracked.stored ? [tracked.stored.key] : [];
    tracked.stored = { key: stored.key, document, isUntouched: stored.card.isUntouched };
    const revisions = await this.storage.write({ jobId, put: [stored], remove });
    const rival = revisions?.find((key) => !sameKey(key, stored.key));
    if (revisions && !rival) tracked.shared = document;
    if (rival && this.tracked.get(jobId) === tracked) await this.reconcile(tracked, rival);
  }

  /** Gives both tabs' versions the cuts of both. They stay one job, unless both tabs have edited it. */
  private async reconcile(tracked: Tracked, rival: Key): Promise<void> {
    const [jobId] = rival;
    const theirs = await this.storage.read(rival).then(
      (record) => (record === undefined ? "gone" : wholeDocument(record)),
      () => null,
    );
    // A tab that has saved again since has found this one's revision, and sees to it.
    if (theirs === "gone" || this.tracked.get(jobId) !== tracked) return;
    const isOpen = this.store.getState().jobId === jobId;
    if (isOpen && theirs?.sawing) this.store.getState().leaveSolve();
    const { stored, shared } = tracked;
    if (!stored) return;
    const mine = isOpen ? documentOf(this.store.getState()) : stored.document;
    const both = theirs && shared && reconciled(shared, mine, { ...theirs, jobId });
    if (!both) return this.fork(tracked, mine);

    const document = both[both.whole ?? "theirs"];
    const put = toStored(document);
    void this.storage.write({ jobId, put: [put], remove: both.whole ? [rival, stored.key] : [rival] });
    if (!both.whole) return this.fork(tracked, both.mine);
    // A job that undo brings back catches up by itself.
    if (!isOpen) return;
    if (both.whole === "theirs") return this.show(document, put.key, false, "sync");
    Object.assign(tracked, { stored: { key: put.key, document, isUntouched: false }, shared: document, start: null });
    this.store.commit("tick", { cuts: document.cuts, sawing: document.sawing });
  }

  /** Another tab's revision stands beside this one's. That keeps the job's id, and this goes on as a copy. */
  private fork(tracked: Tracked, mine: JobDocument): void {
    if (!tracked.stored) return;
    const state = this.store.getState();
    const oldId = tracked.stored.key[0];
    const isOpen = state.jobId === oldId;
    const name = t`${nameOf(mine.job)} (second version)`;
    const copy = { ...(tracked.start ? mine : renamed(mine, name)), jobId: randomId() };
    this.tracked.delete(oldId);
    this.tracked.set(copy.jobId, tracked);
    this.store.fork(oldId, copy);
    if (!isOpen) void this.write(tracked, copy);
    if (!tracked.start) state.notify(conflict(nameOf(mine.job), name));
  }
}

/** Null if any of it cannot be read. */
function wholeDocument(record: unknown): JobDocument | null {
  try {
    const { document, planFault } = fromRecord(record);
    return planFault ? null : document;
  } catch {
    return null;
  }
}

function isTouched(state: State, start: Job): boolean {
  return (
    state.cuts.entries.length > 0 ||
    state.keptPlans.length > 0 ||
    Object.keys(state.drafts).length > 0 ||
    !sameButForStock(state.job, start)
  );
}
