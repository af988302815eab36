import { countValue, msg } from "../core/message.ts";
import { fieldError, mismatch } from "./field-errors.ts";
import { parseJson, writeJson } from "./json.ts";
import { refuseOversized } from "./text.ts";
import { currentVersion, migrated, type FileFormat } from "./versions.ts";

const FORMAT: FileFormat = { noun: "backup", migrations: [] };

export const BACKUP_BYTES = 250_000_000;
const MOST_JOBS = 10_000;

/** The browser's records as they are. Each has its own version, and one that cannot be read spoils no other. */
export interface Backup {
  readonly jobs: readonly unknown[];
  readonly stock: unknown;
  /** The work in lessons and exercises, where there is any. */
  readonly practice?: unknown;
}

export function readBackup(text: string): Backup {
  const { jobs, stock = null, practice } = migrated(parseJson(text, BACKUP_BYTES), FORMAT);
  if (!Array.isArray(jobs)) throw fieldError(["jobs"], mismatch(msg`a list`, jobs));
  refuseTooMany(jobs);
  return { jobs, stock, practice };
}

/** Throws rather than write what could not be restored. */
export function writeBackup({ jobs, stock, practice }: Backup): string {
  refuseTooMany(jobs);
  const text = writeJson({
    format: "sheetwise-backup",
    version: currentVersion(FORMAT),
    jobs,
    stock,
    ...(practice !== undefined && { practice }),
  });
  refuseOversized(text.length, BACKUP_BYTES);
  return text;
}

function refuseTooMany(jobs: readonly unknown[]): void {
  if (jobs.length > MOST_JOBS) throw fieldError(["jobs"], msg`A backup holds at most ${countValue(MOST_JOBS)} jobs`);
}
