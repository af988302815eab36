import { textOf } from "../../../core/input-error.ts";
import { msg } from "../../../core/message.ts";
import { download } from "../../storage/download.ts";
import type { StockDatabase } from "../../storage/stock-database.ts";
import { fromStockRecord, isFirstVersion, NO_STOCK, toStockRecord, type StockList } from "../../storage/stock-list.ts";
import { autosaveOf } from "../saving/autosave.ts";
import { saveBackup } from "../saving/make-backup.ts";
import type { PlannerStore } from "../state.ts";
import { merged } from "./entries.ts";
import { followStock } from "./follow-stock.ts";
import { bookStoredJobs } from "./stored-jobs.ts";

const keepers = new WeakMap<PlannerStore, StockKeeper>();

/** Stores what is not stored yet, and takes in what is. Says whether the page can then be left without loss. */
export async function saveStock({ own }: PlannerStore): Promise<boolean> {
  await keepers.get(own)?.save();
  return !holdsStock(own);
}

export function retryStock({ own }: PlannerStore): void {
  const keeper = keepers.get(own);
  if (keeper?.hasFailed) void keeper.save();
}

/** Whether closing the page would lose a change that the browser has refused. */
export function holdsStock({ own }: PlannerStore): boolean {
  return keepers.get(own)?.isHolding ?? false;
}

/** Reads the stock list, saves each change to it, and keeps it and the open job in step. */
export async function resumeStock(store: PlannerStore, database: StockDatabase): Promise<void> {
  const keeper = new StockKeeper(store, database);
  keepers.set(store, keeper);
  await keeper.save();
  // Deleting a job makes room.
  autosaveOf(store).storage.onSaved(() => retryStock(store));
  followStock(store)();
  // Where the jobs cannot be read, each is booked when it is next opened.
  const rebook = (jobIds?: readonly string[]) => bookStoredJobs(store, jobIds).catch(() => {});
  // The other tab's version keeps the job's id, and with it the offcuts that its own plan needs.
  store.onCommit((cause, { jobId }) => void (cause === "fork" && rebook([jobId])));
  if (keeper.wasFirstVersion) await rebook();
  // A tab that holds what it could not store answers with that.
  database.tell(toStockRecord(store.getState().stock));
}

/** The page's list is always whole. Saving merges it with the stored one, so a save that fails is simply made again. */
class StockKeeper {
  hasFailed = false;
  wasFirstVersion = false;
  private readonly store: PlannerStore;
  private readonly database: StockDatabase;
  /** The last list that is known to be stored. */
  private saved = NO_STOCK;
  private isWarning = false;
  private saving: Promise<void> | null = null;
  private isAskedAgain = false;
  private news: StockList | null = null;

  constructor(store: PlannerStore, database: StockDatabase) {
    this.store = store;
    this.database = database;
    database.listen((record) => this.hear(record));
    store.onCommit((cause, before) => {
      const { stock } = store.getState();
      if (cause !== "stock" || stock === before.stock || stock === this.news) return;
      database.tell(toStockRecord(stock));
      void this.save();
    });
  }

  get isHolding(): boolean {
    return this.hasFailed && merged(this.saved, this.store.getState().stock) !== this.saved;
  }

  save(): Promise<void> {
    this.isAskedAgain = true;
    return (this.saving ??= this.saveUntilDone());
  }

  private async saveUntilDone(): Promise<void> {
    while (this.isAskedAgain) {
      this.isAskedAgain = false;
      await this.exchange();
    }
    this.saving = null;
  }

  private async exchange(): Promise<void> {
    let record: unknown;
    let all = null as StockList | null;
    try {
      await this.database.change((found) => {
        record = found;
        this.saved = found === undefined ? NO_STOCK : fromStockRecord(found);
        all = merged(this.saved, this.store.getState().stock);
        return all !== this.saved || isFirstVersion(found) ? toStockRecord(all) : undefined;
      });
      this.saved = all!;
      this.hasFailed = false;
      if (this.isWarning) this.store.getState().dismiss("stock");
      this.isWarning = false;
    } catch (error) {
      this.hasFailed = true;
      // A browser that stores nothing at all is told of once, for the jobs.
      if (record !== undefined || this.isHolding) this.warn(error, all ? undefined : record);
    }
    const isStockUnread = all === null;
    if (isStockUnread !== this.store.getState().isStockUnread) this.store.commit("stock", { isStockUnread });
    if (all) this.take(all);
    this.wasFirstVersion ||= all !== null && isFirstVersion(record);
  }

  /** Says whether the page learnt anything. */
  private take(list: StockList): boolean {
    const { stock } = this.store.getState();
    this.news = merged(stock, list);
    if (this.news === stock) return false;
    this.store.commit("stock", { stock: this.news });
    return true;
  }

  private hear(record: unknown): void {
    let theirs: StockList;
    try {
      theirs = fromStockRecord(record);
    } catch {
      // A newer version has sent it. Saving tells of that.
      return void this.save();
    }
    // The other tab may close before the browser takes its change.
    if (this.take(theirs)) void this.save();
    const { stock } = this.store.getState();
    if (merged(theirs, stock) !== theirs) this.database.tell(toStockRecord(stock));
  }

  private warn(error: unknown, unreadable: unknown): void {
    if (this.isWarning) return;
    this.isWarning = true;
    const isFull = error instanceof DOMException && error.name === "QuotaExceededError";
    const cause = isFull ? msg`This browser’s storage is full.` : textOf(error);
    const backUp = (): void => void saveBackup(this.store);
    this.store.getState().notify({
      topic: "stock",
      title: msg`The offcut stock list is not being saved`,
      ...(unreadable === undefined
        ? {
            detail: msg`${cause}\nYour changes are held while this page is open, and saved as soon as they can be.`,
            action: { label: msg`Download a backup`, run: backUp },
          }
        : {
            detail: msg`${cause}\nThe stored list is left as it is.`,
            action: {
              label: msg`Download it`,
              run: () => download("sheetwise-stock.json", JSON.stringify(unreadable)),
            },
          }),
    });
  }
}
