import * as z from "zod/mini";
import { InputError } from "../../core/input-error.ts";
import type { Job } from "../../core/job.ts";
import { onceFor } from "../../core/once-for.ts";
import type { Layout } from "../../core/plan.ts";
import { writeJob } from "../../formats/job-file.ts";
import { answerFromJson, answerToJson } from "../../formats/link/exercise-link.ts";
import { digest } from "./digest.ts";
import { practiceSaves, WORK_PREFERENCE } from "./open-practice.ts";
import { readListPreference, writePreference } from "./preferences.ts";

/** A fifth of what browsers allow a site. The work that was left the longest goes first. */
const MOST_CHARACTERS = 1_000_000;

const index = z.int().check(z.nonnegative());
const PLACE = z.object({ index, passed: z.readonly(z.array(index)), isDone: z.boolean() });
const RECORD = z.object({ id: z.string(), work: z.record(z.string(), z.unknown()), place: z.optional(PLACE) });
type PracticeRecord = z.output<typeof RECORD>;

/** A student's work on an exercise, or on the open step of a lesson. The layouts are not yet checked. */
export interface PracticeWork {
  /** A lesson's own, or `exerciseId`. */
  readonly id: string;
  readonly job: Job;
  readonly layouts: readonly Layout[];
  /** How far a lesson has come. */
  readonly place?: z.output<typeof PLACE>;
}

/** The same wherever the job came from. */
export const exerciseId = onceFor((job: Job) => `exercise-${digest(writeJob(job))}`);

/** The latest first. They are read anew each time, as other tabs write them too. */
const practiceRecords = (): PracticeRecord[] => readListPreference(WORK_PREFERENCE, RECORD);

function write(records: readonly PracticeRecord[]): void {
  let room = MOST_CHARACTERS;
  const fitting = records.filter((record) => {
    const { length } = JSON.stringify(record);
    return length <= room && (room -= length) >= 0;
  });
  writePreference(WORK_PREFERENCE, JSON.stringify(fitting));
}

/** It waits for nothing, so a closing tab loses no move. */
export function savePractice({ id, job, layouts, place }: PracticeWork): void {
  const work = answerToJson({ job, layouts, student: "" });
  write([{ id, work, place }, ...practiceRecords().filter((other) => other.id !== id)]);
  practiceSaves.dispatchEvent(new Event("save"));
}

/** All the work that can be read, or only that with this id. */
export function savedPractice(only?: string): PracticeWork[] {
  return practiceRecords().flatMap(({ id, work, place }) => {
    if (only !== undefined && id !== only) return [];
    try {
      const { job, layouts } = answerFromJson(work);
      return { id, job, layouts, place };
    } catch (error) {
      if (error instanceof InputError) return [];
      throw error;
    }
  });
}

/** Adds a backup's work, and overwrites none. */
export function restorePractice(json: unknown): void {
  const own = practiceRecords();
  const theirs = Array.isArray(json) ? json.flatMap((entry) => RECORD.safeParse(entry).data ?? []) : [];
  const missing = theirs.filter(({ id }) => !own.some((record) => record.id === id));
  if (missing.length > 0) write([...own, ...missing]);
}
