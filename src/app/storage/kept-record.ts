import { InputError } from "../../core/input-error.ts";
import type { Job } from "../../core/job.ts";
import { msg } from "../../core/message.ts";
import { onceFor } from "../../core/once-for.ts";
import { fieldError, mismatch, TYPE_NAMES } from "../../formats/field-errors.ts";
import { jobFromJson, jobToJson } from "../../formats/job-file.ts";
import { isObject } from "../../formats/json.ts";
import { planFromJson, planToRecord } from "../../formats/plan-file.ts";
import { MOST_KEPT_PLANS, type JobDocument, type KeptPlan } from "./document.ts";

/** Plain JSON. The job is null where it is the document's own. */
export interface KeptRecord {
  readonly name: string;
  readonly job: unknown;
  readonly plan: unknown;
}

/** Every edit saves the job, and what is kept never changes. */
const keptJobJson = onceFor(jobToJson);
const keptPlanJson = onceFor(planToRecord);

/** The field is left out where there are none. */
export function keptToJson({ job: own, keptPlans }: JobDocument): { readonly keptPlans?: readonly KeptRecord[] } {
  const records = keptPlans.map(({ name, job, plan }) => ({
    name,
    job: job === own ? null : keptJobJson(job),
    plan: keptPlanJson(plan),
  }));
  return records.length > 0 ? { keptPlans: records } : {};
}

/** Throws an `InputError` that names the entry. The plans are not yet checked. */
export function keptFromJson(json: unknown, own: Job): KeptPlan[] {
  if (json === null || json === undefined) return [];
  if (!Array.isArray(json)) throw fieldError(["keptPlans"], mismatch(TYPE_NAMES.array, json));
  if (json.length > MOST_KEPT_PLANS) throw fieldError(["keptPlans"], msg`A job keeps at most ${MOST_KEPT_PLANS} plans`);
  return json.map((entry: unknown, index) => {
    const path = ["keptPlans", index];
    if (!isObject(entry)) throw fieldError(path, mismatch(TYPE_NAMES.object, entry));
    if (typeof entry.name !== "string") throw fieldError([...path, "name"], mismatch(TYPE_NAMES.string, entry.name));
    try {
      return { name: entry.name, job: entry.job ? jobFromJson(entry.job) : own, plan: planFromJson(entry.plan) };
    } catch (error) {
      throw error instanceof InputError ? fieldError(path, error.text) : error;
    }
  });
}
