import { msg } from "../../../core/message.ts";
import { sameKey, type Key, type Listed } from "../../storage/database.ts";
import { documentOf, isPractice, sameDocument, type JobDocument } from "../../storage/document.ts";
import { setTabsJob } from "../../storage/preferences.ts";
import { randomId } from "../../storage/random-id.ts";
import { fromRecord } from "../../storage/record.ts";
import type { Shelf } from "../../storage/shelf.ts";
import type { PlannerStore, State } from "../state.ts";
import { bookingOf } from "../stock/stock-edits.ts";
import { throttle } from "../throttle.ts";
import { isStartingPoint, nameOf, renamed, sameButForStock, toStored } from "./stored-job.ts";
import { conflict, DELETED_ELSEWHERE, unreadable } from "./warnings.ts";

const SOLVING_SAVE_PAUSE_MS = 2000;

/** What this tab knows of a job that it has open, or that undo can bring back. */
interface Kept {
  /** What it last read or wrote. */
  stored: { readonly key: Key; document: JobDocument } | null;
  /** How an example or a new job was opened. Null once it is the user's work. */
  start: Pick<State, "job" | "planRevision"> | null;
}

/** Keeps the open job and its stored record in step. */
export class Keeper {
  readonly shelf: Shelf;
  private readonly store: PlannerStore;
  private readonly kept = new Map<string, Kept>();
  private readonly plans = throttle<void>(() => this.saveNow(), SOLVING_SAVE_PAUSE_MS);
  /** The state last dealt with. Null before a job is open, and while one is put in place. */
  private seen: State | null = null;
  /** The user's job as it was left, while a lesson has its place. */
  private aside: State | null = null;

  constructor(store: PlannerStore, shelf: Shelf) {
    this.store = store;
    this.shelf = shelf;
    store.subscribe(() => this.follow());
  }

  /** The revision that the open job was read from or saved as. */
  get openKey(): Key | null {
    return this.kept.get(this.store.getState().jobId)?.stored?.key ?? null;
  }

  saveNow(): void {
    if (this.seen) this.save(this.store.getState());
  }

  /** Saves the open job, and then nothing until a job that is not for practice is open again. */
  standAside(): void {
    this.saveNow();
    [this.aside, this.seen] = [this.seen, null];
  }

  /** Opens a stored job. Says whether it could, and if it cannot be read, tells the user why. */
  async open({ key, card }: Listed): Promise<boolean> {
    const record = await this.shelf.read(key);
    if (record === undefined) return false;
    const { notify, dismiss, leaveSolve } = this.store.getState();
    try {
      const { document, planFault } = fromRecord(record);
      leaveSolve();
      dismiss("restore");
      // What cannot be read stays under its id, and work goes on under a new one.
      if (planFault) this.show({ ...document, jobId: randomId() }, null, true);
      else this.show({ ...document, jobId: key[0] }, key, card?.isUntouched ?? false);
      if (planFault) notify(unreadable(msg`Your saved plan could not be used`, planFault, record));
      return true;
    } catch (error) {
      notify(unreadable(msg`Your saved job could not be opened`, error, record));
      return false;
    }
  }

  /** Puts a document in place of the open one, with a fresh history. `key` is where it is stored, if it is. */
  show(document: JobDocument, key: Key | null, isUntouched: boolean): void {
    const open = this.aside ?? (this.seen && this.store.getState());
    this.aside = null;
    if (open && open.jobId !== document.jobId) this.leave(open);
    const start = isUntouched ? { job: document.job, planRevision: this.store.getState().planRevision } : null;
    this.kept.clear();
    this.kept.set(document.jobId, { stored: key && { key, document }, start });
    this.replace(document);
    this.store.temporal.getState().clear();
  }

  /** Takes what another tab has made of the open job, unless this one is working on it too. */
  async catchUp(): Promise<void> {
    const { jobId } = this.store.getState();
    const kept = this.kept.get(jobId);
    const stored = kept?.stored;
    if (!kept || !stored) return;
    const isIdle = (state = this.store.getState()): boolean =>
      kept.stored === stored && !state.run && sameDocument(stored.document, state);
    const revisions = await this.shelf.list(jobId);
    if (!isIdle() || revisions.some(({ key }) => sameKey(key, stored.key))) return;
    const latest = revisions.at(0);
    if (!latest) return kept.start ? undefined : this.store.getState().notify(DELETED_ELSEWHERE);
    const record = await this.shelf.read(latest.key);
    if (record === undefined || !isIdle()) return;
    const { document, planFault } = fromRecord(record);
    if (planFault) return;
    this.store.getState().leaveSolve();
    this.show(document, latest.key, latest.card?.isUntouched ?? false);
  }

  private replace(document: JobDocument): void {
    const { isTracking, pause, resume } = this.store.temporal.getState();
    this.seen = null;
    pause();
    this.store.setState(document);
    if (isTracking) resume();
    this.enter();
  }

  private enter(): void {
    const state = (this.seen = this.store.getState());
    this.save(state);
    this.shelf.markOpen(state.jobId);
    setTabsJob(state.jobId);
  }

  private follow(): void {
    if (this.aside && !isPractice(this.store.getState())) {
      [this.seen, this.aside] = [this.aside, null];
      // Another tab may have changed it meanwhile.
      this.catchUp().catch(() => {});
    }
    const [before, state] = [this.seen, this.store.getState()];
    if (!before) return;
    this.seen = state;
    if (state.jobId !== before.jobId) {
      this.leave(before);
      this.enter();
      // Undo may have brought back a job that has changed since.
      this.catchUp().catch(() => {});
    } else if (this.isRestocked(state, before)) {
      // Every tab does this to the job, and so does opening it. Saving it would only make the tabs conflict.
      const stored = this.kept.get(state.jobId)?.stored;
      if (stored && sameDocument(stored.document, before)) stored.document = documentOf(state);
    } else if ((["job", "drafts", "sawing", "keptPlans", "stock"] as const).some((key) => state[key] !== before[key])) {
      this.save(state);
    } else if (state.run) {
      if (state.solved !== before.solved) this.plans.push();
    } else if (state.solved !== before.solved || before.run) {
      // The timer keeps the copying of a large plan out of the task that draws it.
      setTimeout(() => this.saveNow());
    }
  }

  /** Whether the job only followed the stock list, which makes no undo step. */
  private isRestocked(state: State, before: State): boolean {
    if (state.job === before.job || this.store.temporal.getState().isTracking) return false;
    return sameDocument({ ...state, job: before.job }, before) && sameButForStock(state.job, before.job);
  }

  private leave(state: State): void {
    this.save(state);
    const kept = this.kept.get(state.jobId);
    if (!kept?.start || !kept.stored) return;
    void this.shelf.write({ jobId: state.jobId, put: [], remove: [kept.stored.key] });
    kept.stored = null;
  }

  private save(state: State): void {
    const { jobId, job, planRevision } = state;
    const kept = this.kept.get(jobId) ?? { stored: null, start: isStartingPoint(job) ? { job, planRevision } : null };
    this.kept.set(jobId, kept);
    if (kept.start && isTouched(state, kept.start)) kept.start = null;
    else if (kept.stored && sameDocument(kept.stored.document, state)) return;
    void this.write(kept, documentOf(state));
  }

  private async write(kept: Kept, document: JobDocument): Promise<void> {
    const { jobId } = document;
    const stored = toStored(document, kept.start !== null);
    const remove = kept.stored ? [kept.stored.key] : [];
    kept.stored = { key: stored.key, document };
    const revisions = await this.shelf.write({ jobId, put: [stored], remove });
    const hasRival = revisions?.some((key) => !sameKey(key, stored.key));
    if (hasRival && this.kept.get(jobId) === kept) this.branch(kept);
  }

  /** Another tab's revision stands beside this one's. That keeps the job's id, and this goes on as a copy. */
  private branch(kept: Kept): void {
    if (!kept.stored) return;
    const state = this.store.getState();
    const oldId = kept.stored.key[0];
    const isOpen = state.jobId === oldId;
    const mine = isOpen ? documentOf(state) : kept.stored.document;
    const name = msg`${nameOf(mine.job)} (second version)`;
    const copy = { ...(kept.start ? mine : renamed(mine, name)), jobId: randomId() };
    this.kept.delete(oldId);
    this.kept.set(copy.jobId, kept);

    const { pastStates, futureStates } = this.store.temporal.getState();
    const moved = (steps: typeof pastStates): typeof pastStates =>
      steps.map((step) => (step.jobId === oldId ? { ...step, jobId: copy.jobId } : step));
    this.store.temporal.setState({ pastStates: moved(pastStates), futureStates: moved(futureStates) });
    if (isOpen) this.replace(copy);
    else void this.write(kept, copy);
    if (!kept.start) state.notify(conflict(nameOf(mine.job), name));
  }
}

function isTouched(state: State, start: NonNullable<Kept["start"]>): boolean {
  return (
    state.planRevision !== start.planRevision ||
    state.sawing !== null ||
    state.keptPlans.length > 0 ||
    Object.keys(state.drafts).length > 0 ||
    bookingOf(state.stock, state.jobId) !== undefined ||
    !sameButForStock(state.job, start.job)
  );
}
