import { InputError } from "../../core/input-error.ts";
import { msg, type Message } from "../../core/message.ts";
import { jobFromJson, jobToJson } from "../../formats/job-file.ts";
import { isObject } from "../../formats/json.ts";
import { planFromJson, planToJson } from "../../formats/plan-file.ts";
import { examined, newDocument, type Draft, type Drafts, type JobDocument } from "./document.ts";
import { keptFromJson, keptToJson, type KeptRecord } from "./kept-record.ts";
import { sawingFromJson, sawingToJson, type SawingRecord } from "./sawing-record.ts";

const RECORD_VERSION = 1;

/** The job and the plan are held in their file formats, and so share those formats' migrations. */
export interface JobRecord {
  readonly version: number;
  readonly id: string;
  /** Milliseconds since 1970. */
  readonly savedAt: number;
  readonly job: unknown;
  readonly drafts: Drafts;
  readonly plan: unknown;
  /** The job that the plan was solved for, where that is no longer `job`. */
  readonly planJob: unknown;
  readonly sawing?: SawingRecord | null;
  readonly keptPlans?: readonly KeptRecord[];
}

export interface Restored {
  readonly document: JobDocument;
  /** Why the stored plan was left out, if it was. */
  readonly planFault: Message | null;
}

export function toRecord(document: JobDocument): JobRecord {
  const { jobId, job, drafts, solved } = document;
  return {
    version: RECORD_VERSION,
    id: jobId,
    savedAt: Date.now(),
    job: jobToJson(job),
    drafts,
    plan: solved && planToJson(solved.plan),
    planJob: solved && solved.job !== job ? jobToJson(solved.job) : null,
    sawing: sawingToJson(document),
    ...keptToJson(document),
  };
}

function isDraft(value: unknown): value is Draft {
  return isObject(value) && [value.text, value.reason, value.label].every((each) => typeof each === "string");
}

function isDrafts(value: unknown): value is Drafts {
  return isObject(value) && Object.values(value).every(isDraft);
}

/** Throws an `InputError` if not even the job can be read. */
export function fromRecord(record: unknown): Restored {
  if (isObject(record) && typeof record.version === "number" && record.version > RECORD_VERSION) {
    throw new InputError(msg`It was saved by a newer version of Sheetwise`);
  }
  if (!isObject(record) || record.version !== RECORD_VERSION || typeof record.id !== "string") {
    throw new InputError(msg`It is not a Sheetwise job`);
  }
  if (!isDrafts(record.drafts)) throw new InputError(msg`Its unfinished entries are damaged`);
  const job = jobFromJson(record.job);
  let document: JobDocument = { ...newDocument(job), jobId: record.id, drafts: record.drafts };
  try {
    if (record.plan) {
      const planJob = record.planJob ? jobFromJson(record.planJob) : job;
      document = { ...document, solved: examined(planJob, planFromJson(record.plan)) };
    }
    document = { ...document, sawing: sawingFromJson(record.sawing, document) };
    return { document: { ...document, keptPlans: keptFromJson(record.keptPlans, job) }, planFault: null };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { document, planFault: error.message };
  }
}
