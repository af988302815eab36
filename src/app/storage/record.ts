import * as z from "zod/mini";
import { InputError } from "../../core/input-error.ts";
import { english, msg, verbatim, type Message } from "../../core/message.ts";
import { jobFromJson, jobToJson } from "../../formats/job-file.ts";
import { isObject } from "../../formats/json.ts";
import { planFromJson, planToRecord } from "../../formats/plan-file.ts";
import { STORED_MESSAGE } from "../../formats/stored-message.ts";
import { examined, newDocument, type JobDocument } from "./document.ts";
import { keptFromJson, keptToJson, type KeptRecord } from "./kept-record.ts";
import { cuttingFromJson, sawingToJson, type SawingRecord } from "./sawing-record.ts";

const RECORD_VERSION = 1;

/** The English stands beside the messages, since a tab of an earlier release reads only that. */
const DRAFTS = z.record(
  z.string(),
  z.object({
    text: z.string(),
    reason: z.string(),
    label: z.string(),
    messages: z.catch(z.optional(z.object({ reason: STORED_MESSAGE, label: STORED_MESSAGE })), undefined),
  }),
);

/** The job and the plan are held in their file formats, and so share those formats' migrations. */
export interface JobRecord {
  readonly version: number;
  readonly id: string;
  /** Milliseconds since 1970. */
  readonly savedAt: number;
  readonly job: unknown;
  readonly drafts: z.output<typeof DRAFTS>;
  readonly untyped?: readonly string[];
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
  const { jobId, job, drafts, untyped, solved } = document;
  return {
    version: RECORD_VERSION,
    id: jobId,
    savedAt: Date.now(),
    job: jobToJson(job),
    drafts: mapValues(drafts, ({ text, ...messages }) => ({
      text,
      reason: english(messages.reason),
      label: english(messages.label),
      messages,
    })),
    ...(untyped.length > 0 && { untyped }),
    plan: solved && planToRecord(solved.plan),
    planJob: solved && solved.job !== job ? jobToJson(solved.job) : null,
    sawing: sawingToJson(document),
    ...keptToJson(document),
  };
}

function mapValues<From, To>(entries: Readonly<Record<string, From>>, change: (value: From) => To): Record<string, To> {
  return Object.fromEntries(Object.entries(entries).map(([key, value]) => [key, change(value)]));
}

/** Parts of a record as JSON without their messages, so that they compare equal whichever release saved them. */
export function inEnglish(parts: readonly unknown[]): string {
  return JSON.stringify(parts, (key, value: unknown) =>
    key === "messages" || key === "reasonMessage" ? undefined : value,
  );
}

/** Throws an `InputError` if not even the job can be read. */
export function fromRecord(record: unknown): Restored {
  if (isObject(record) && typeof record.version === "number" && record.version > RECORD_VERSION) {
    throw new InputError(msg`It was saved by a newer version of Sheetwise`);
  }
  if (!isObject(record) || record.version !== RECORD_VERSION || typeof record.id !== "string") {
    throw new InputError(msg`It is not a Sheetwise job`);
  }
  const stored = DRAFTS.safeParse(record.drafts).data;
  if (!stored) throw new InputError(msg`Its unfinished entries are damaged`);
  const drafts = mapValues(stored, ({ text, reason, label, messages }) => ({
    text,
    ...(messages ?? { reason: verbatim(reason), label: verbatim(label) }),
  }));
  const job = jobFromJson(record.job);
  const untyped = z.array(z.string()).safeParse(record.untyped).data ?? [];
  let document: JobDocument = { ...newDocument(job), jobId: record.id, drafts, untyped };
  try {
    if (record.plan) {
      const planJob = record.planJob ? jobFromJson(record.planJob) : job;
      document = { ...document, solved: examined(planJob, planFromJson(record.plan)) };
    }
    document = { ...document, ...cuttingFromJson(record.sawing, document) };
    return { document: { ...document, keptPlans: keptFromJson(record.keptPlans, job) }, planFault: null };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { document, planFault: error.text };
  }
}
