import { createStore } from "zustand";
import { ExplainedError, textOf } from "../../../core/input-error.ts";
import { listed, msg, type Message } from "../../../core/message.ts";
import { onceFor } from "../../../core/once-for.ts";
import { writeBackup } from "../../../formats/backup-file.ts";
import {
  askToWrite,
  fileIn,
  latestBackupIn,
  mayWrite,
  pickFolder,
  unusedFileName,
  writeTo,
  type BackupPlace,
} from "../../storage/backup-folder.ts";
import type { JobDatabase } from "../../storage/database.ts";
import type { Notice } from "../notice-slice.ts";
import type { PlannerStore } from "../state.ts";
import { throttle } from "../throttle.ts";
import { autosaveOf } from "./autosave.ts";
import { restoreFile } from "./backups.ts";
import { backupOf, noteBackup } from "./make-backup.ts";

const UPDATE_PAUSE_MS = 5000;

export interface FileStatus {
  /** Null while no file is kept. */
  readonly place: BackupPlace | null;
  /** Why the file is behind, if it is. */
  readonly fault: Message | null;
}

const NOT_ALLOWED = msg`The browser needs your permission again.`;

/**
 * A backup in a folder of the user's, written again after each change. Its place is stored beside the jobs, and a new
 * place always has a new file. So when the browser clears its storage, nothing writes to the old file again.
 */
class BackupFile {
  readonly status = createStore<FileStatus>(() => ({ place: null, fault: null }));
  private readonly store: PlannerStore;
  private readonly database: JobDatabase;
  private readonly updates = throttle<void>(() => void this.update(), UPDATE_PAUSE_MS);
  private queue: Promise<void> = Promise.resolve();
  private hasWarned = false;

  constructor(store: PlannerStore) {
    this.store = store;
    this.database = autosaveOf(store).storage.database;
  }

  /** The work has changed. */
  readonly follow = (): void => this.updates.push();
  /** Does not wait out the pause, as the page may be about to close. */
  readonly hurry = (): void => this.updates.flush();

  /** Brings the file up to date, if there is one. With "quietly", a fault is only shown in the list of jobs. */
  update(how?: "quietly"): Promise<void> {
    return this.inTurn(async () => {
      const fault = await this.write().catch(textOf);
      const before = this.status.getState();
      this.status.setState({ fault });
      if (!fault) {
        if (this.hasWarned && before.place) this.store.getState().dismiss("backup");
        this.hasWarned = false;
      } else if (!how && !this.hasWarned && before.place) {
        this.hasWarned = true;
        const action = { label: msg`Update it`, run: () => void this.resume() };
        const isCalm = fault === NOT_ALLOWED;
        this.tell({ isCalm, isAside: isCalm, title: msg`Your backup file is behind`, detail: fault, action });
      }
    });
  }

  async choose(): Promise<void> {
    try {
      const folder = await pickFolder();
      if (!folder) return;
      const earlier = await latestBackupIn(folder);
      const place = { folder, fileName: await unusedFileName(folder), nextOffcut: 1 };
      await this.inTurn(() => this.database.writeBackupPlace(place));
      this.store.getState().dismiss("backup");
      this.hasWarned = false;
      await this.update();
      if (earlier) this.offer(msg`This folder holds an earlier backup`, earlier);
    } catch (error) {
      this.tell({ title: msg`No backup file was made`, detail: textOf(error) });
    }
  }

  async resume(): Promise<void> {
    const { place } = this.status.getState();
    // The update tells of a refusal.
    if (place) await askToWrite(place.folder).catch(() => {});
    await this.update();
  }

  /** The file stays as it is. */
  stop(): Promise<void> {
    return this.inTurn(async () => {
      await this.database.writeBackupPlace(null);
      this.status.setState({ place: null, fault: null });
      this.store.getState().dismiss("backup");
    });
  }

  private inTurn(work: () => Promise<void>): Promise<void> {
    const done = this.queue.then(work);
    this.queue = done.catch(() => {});
    return done;
  }

  private tell(notice: Omit<Notice, "topic">): void {
    this.store.getState().notify({ topic: "backup", ...notice });
  }

  private offer(title: Message, file: File): void {
    const run = (): void => {
      this.store.getState().dismiss("backup");
      restoreFile(this.store, file).catch((error: unknown) =>
        this.tell({ title: msg`The backup was not restored`, detail: textOf(error) }),
      );
    };
    const detail = msg`“${file.name}” is left as it is. Restoring it adds what is missing here.`;
    this.tell({ isCalm: true, title, detail, action: { label: msg`Restore it`, run } });
  }

  /** The place as it is stored, which another tab or the browser may have changed. */
  private async place(): Promise<BackupPlace | null> {
    const [known, stored] = [this.status.getState().place, await this.database.readBackupPlace()];
    this.status.setState({ place: stored ?? null });
    if (known && stored === undefined) {
      await autosaveOf(this.store).catchUp();
      const title = msg`The browser has cleared your jobs, and the backup file has stopped`;
      const file = await fileIn(known.folder, known.fileName).catch(() => null);
      if (file) this.offer(title, file);
      else this.tell({ title, detail: msg`Restore “${known.fileName}” from the list of jobs.` });
    }
    return stored ?? null;
  }

  /** Resolves with what keeps it from writing, if anything does. */
  private async write(): Promise<Message | null> {
    const known = await this.place();
    if (!known) return null;
    if (!(await mayWrite(known.folder))) return NOT_ALLOWED;
    const backup = await backupOf(this.store);
    const nextOffcut = this.store.getState().stock.nextNumber;
    // If the place is still there, the storage was not cleared while the jobs were read.
    let place = await this.place();
    if (!place) return null;
    if (backup.gaps.length > 0) throw new ExplainedError(listed(backup.gaps, " "));
    if (place.nextOffcut !== nextOffcut) {
      // The stock has a database of its own, which can be lost alone.
      const fileName = nextOffcut < place.nextOffcut ? await unusedFileName(place.folder) : place.fileName;
      place = { ...place, nextOffcut, fileName };
      await this.database.writeBackupPlace(place);
      this.status.setState({ place });
    }
    await writeTo(place, writeBackup(backup));
    noteBackup();
    return null;
  }
}

const backupFiles = onceFor((store: PlannerStore) => new BackupFile(store));

export const backupFileOf = ({ own }: PlannerStore): BackupFile => backupFiles(own);
