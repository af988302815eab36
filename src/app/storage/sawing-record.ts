import { InputError } from "../../core/input-error.ts";
import { msg } from "../../core/message.ts";
import type { CopyProgress } from "../../core/saw/progress.ts";
import { jobFromJson, jobToJson } from "../../formats/job-file.ts";
import { isObject } from "../../formats/json.ts";
import { planFromJson, planToRecord } from "../../formats/plan-file.ts";
import { examined, type JobDocument, type Sawing } from "./document.ts";

/** Plain JSON. The job and the plan are null where they are the document's own. */
export interface SawingRecord {
  readonly job: unknown;
  readonly plan: unknown;
  readonly progress: readonly CopyProgress[];
}

export function sawingToJson({ job, solved, sawing }: JobDocument): SawingRecord | null {
  if (!sawing) return null;
  return {
    job: sawing.job === job ? null : jobToJson(sawing.job),
    plan: sawing.plan === solved?.plan ? null : planToRecord(sawing.plan),
    progress: sawing.progress,
  };
}

/** Throws an `InputError` if it is damaged. */
export function sawingFromJson(json: unknown, document: Pick<JobDocument, "job" | "solved">): Sawing | null {
  if (json === null || json === undefined) return null;
  const damaged = new InputError(msg`The progress at the saw is damaged`);
  if (!isObject(json) || !Array.isArray(json.progress) || !json.progress.every(isCopyProgress)) throw damaged;
  const job = json.job ? jobFromJson(json.job) : document.job;
  const plan = json.plan ? planFromJson(json.plan) : document.solved?.plan;
  if (!plan) throw damaged;
  const { faults } =
    job === document.solved?.job && plan === document.solved.plan ? document.solved : examined(job, plan);
  const isInPlan = ({ layout, copy }: CopyProgress): boolean => copy < (plan.layouts.at(layout)?.count ?? 0);
  if (faults.length > 0 || !json.progress.every(isInPlan)) throw damaged;
  return { job, plan, progress: json.progress };
}

function isCounts(value: unknown): boolean {
  return Array.isArray(value) && value.every((each) => Number.isInteger(each) && each >= 0);
}

function isCopyProgress(value: unknown): value is CopyProgress {
  if (!isObject(value) || !isCounts([value.layout, value.copy, value.done])) return false;
  return Array.isArray(value.spoiled) && value.spoiled.every(isCounts);
}
