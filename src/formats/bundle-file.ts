import type { Job } from "../core/job.ts";
import { LIMITS } from "../core/limits.ts";
import type { Plan } from "../core/plan.ts";
import { jobFromJson, jobToJson } from "./job-file.ts";
import { parseJson, writeJson } from "./json.ts";
import { planFromJson, planToRecord } from "./plan-file.ts";
import { currentVersion, migrated, type FileFormat } from "./versions.ts";

const FORMAT: FileFormat = { noun: "bundle", migrations: [] };

/** A job with its plan, in one file. The plan is not yet checked. */
export interface Bundle {
  readonly job: Job;
  readonly plan: Plan | null;
  /** The progress at the saw, as the page stores it. */
  readonly sawing: unknown;
  /** Likewise the plans that are kept to compare. */
  readonly keptPlans?: unknown;
}

export function readBundle(text: string): Bundle {
  const { job, plan, sawing = null, keptPlans } = migrated(parseJson(text, LIMITS.planFileBytes), FORMAT);
  return {
    job: jobFromJson(job),
    plan: plan === null || plan === undefined ? null : planFromJson(plan),
    sawing,
    keptPlans,
  };
}

export function writeBundle({ job, plan, sawing, keptPlans }: Bundle): string {
  return writeJson({
    format: "sheetwise-bundle",
    version: currentVersion(FORMAT),
    job: jobToJson(job),
    plan: plan && planToRecord(plan),
    sawing,
    ...(keptPlans !== undefined && { keptPlans }),
  });
}
