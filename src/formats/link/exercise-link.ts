import { finishEdit } from "../../core/edit/finish.ts";
import type { Job } from "../../core/job.ts";
import type { Layout } from "../../core/plan.ts";
import { jobFromJson, jobToJson } from "../job-file.ts";
import type { JsonObject } from "../json.ts";
import { planFromJson, planToJson } from "../plan-file.ts";
import { damaged, readFragment, writeFragment } from "./fragment.ts";
import { packLayouts, unpackLayouts } from "./job-link.ts";

export const LONGEST_STUDENT_NAME = 80;

/** It holds no figure and no score, so that there is none to believe. The layouts are not yet checked. */
export interface Answer {
  readonly job: Job;
  /** Empty when none was given. */
  readonly student: string;
  readonly layouts: readonly Layout[];
}

/** Null, here and for an answer, if it is too large for a link. */
export function writeExerciseLink(job: Job): Promise<string | null> {
  return writeFragment("exercise", { job: jobToJson(job) });
}

export async function readExerciseLink(fragment: string): Promise<Job> {
  return jobFromJson((await readFragment("exercise", fragment)).job);
}

export function writeAnswerLink(answer: Answer): Promise<string | null> {
  return writeFragment("answer", answerToJson(answer));
}

export async function readAnswerLink(fragment: string): Promise<Answer> {
  return answerFromJson(await readFragment("answer", fragment));
}

export function answerToJson({ job, student, layouts }: Answer): JsonObject {
  return { job: jobToJson(job), student, layouts: packLayouts(job, layouts) };
}

export function answerFromJson(content: JsonObject): Answer {
  const job = jobFromJson(content.job);
  const { student = "" } = content;
  if (typeof student !== "string") throw damaged();
  const blank = planToJson(finishEdit(job, [], null));
  const { layouts } = planFromJson({ ...blank, layouts: unpackLayouts(job, content.layouts) });
  return { job, student: student.slice(0, LONGEST_STUDENT_NAME), layouts };
}
