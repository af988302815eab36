import * as z from "zod/mini";
import { InputError } from "../../core/input-error.ts";
import { msg } from "../../core/message.ts";
import type { CopyProgress } from "../../core/saw/progress.ts";
import { jobFromJson, jobToJson } from "../../formats/job-file.ts";
import { planFromJson, planToRecord } from "../../formats/plan-file.ts";
import { examined, type JobDocument, type Sawing } from "./document.ts";

const count = z.int().check(z.nonnegative());
const COPY = z.object({
  layout: count,
  copy: count,
  done: count,
  spoiled: z.readonly(z.array(z.readonly(z.array(count)))),
});
/** The job and the plan are null where they are the document's own. */
const SAWING = z.object({
  job: z.optional(z.unknown()),
  plan: z.optional(z.unknown()),
  progress: z.readonly(z.array(COPY)),
});
export type SawingRecord = z.output<typeof SAWING>;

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
  const record = SAWING.safeParse(json).data;
  if (!record) throw damaged;
  const job = record.job ? jobFromJson(record.job) : document.job;
  const plan = record.plan ? planFromJson(record.plan) : document.solved?.plan;
  if (!plan) throw damaged;
  const { faults } =
    job === document.solved?.job && plan === document.solved.plan ? document.solved : examined(job, plan);
  const isInPlan = ({ layout, copy }: CopyProgress): boolean => copy < (plan.layouts.at(layout)?.count ?? 0);
  if (faults.length > 0 || !record.progress.every(isInPlan)) throw damaged;
  return { job, plan, progress: record.progress };
}
