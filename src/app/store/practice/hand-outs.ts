import * as z from "zod/mini";
import type { Job } from "../../../core/job.ts";
import { writeJob } from "../../../formats/job-file.ts";
import { readExerciseLink } from "../../../formats/link/exercise-link.ts";
import { asExercise } from "../../lessons/exercises.ts";
import { readListPreference, writePreference } from "../../storage/preferences.ts";

const PREFERENCE = "hand-outs";
const MOST_CHARACTERS = 500_000;

/** The fragments of the exercises handed out from this browser, the latest first. */
const handOuts = (): string[] => readListPreference(PREFERENCE, z.string());

export function rememberHandOut(fragment: string): void {
  let size = 0;
  const kept = [...new Set([fragment, ...handOuts()])].filter(({ length }) => (size += length) <= MOST_CHARACTERS);
  if (kept.length > 0) writePreference(PREFERENCE, JSON.stringify(kept));
}

export function isSameExercise(a: Job, b: Job): boolean {
  return writeJob(asExercise(a)) === writeJob(asExercise(b));
}

export type Origin = "same" | "changed" | "unknown";

/** An answer brings its own job, which a student could have made easier. This sets it against those handed out. */
export async function originOf(job: Job): Promise<Origin> {
  const known = await Promise.all(handOuts().map((fragment) => readExerciseLink(fragment).catch(() => null)));
  const namesakes = known.filter((other): other is Job => other?.name === job.name);
  if (namesakes.length === 0) return "unknown";
  return namesakes.some((other) => isSameExercise(other, job)) ? "same" : "changed";
}
