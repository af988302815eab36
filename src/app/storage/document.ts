import { checkPlan, type Fault } from "../../core/check.ts";
import type { Job } from "../../core/job.ts";
import { msg, type Message } from "../../core/message.ts";
import type { Plan } from "../../core/plan.ts";
import type { SawProgress } from "../../core/saw/progress.ts";
import { randomId } from "./random-id.ts";

/** Text that was typed but cannot go into the job. The job keeps its last good value meanwhile. */
export interface Draft {
  readonly text: string;
  readonly reason: Message;
  /** The field, in words: "Width of Door". */
  readonly label: Message;
}

export function draftText({ label, reason }: Draft): Message {
  return msg`${label}: ${reason}`;
}

/** By the key of the field that shows the draft. */
export type Drafts = Readonly<Record<string, Draft>>;

export interface Solved {
  /** The job that the plan was checked against. The plan is out of date unless this is the open job itself. */
  readonly job: Job;
  readonly plan: Plan;
  /** The rules that an opened plan breaks. Empty for a valid plan, as every solver's is. Never stored. */
  readonly faults: readonly Fault[];
}

/** A plan from outside, with whatever the checker finds in it. */
export function examined(job: Job, plan: Plan): Solved {
  return { job, plan, faults: checkPlan(job, plan) };
}

/** Work at the saw. It holds the job and the plan that are being cut, so no edit and no new plan can spoil it. */
export interface Sawing {
  readonly job: Job;
  readonly plan: Plan;
  readonly progress: SawProgress;
}

export const MOST_KEPT_PLANS = 12;

/** A plan put by to compare, with the job as it then was. */
export interface KeptPlan {
  readonly name: string;
  readonly job: Job;
  readonly plan: Plan;
}

/** A person's work on one job: what is saved. Undo restores all but `sawing`. */
export interface JobDocument {
  readonly jobId: string;
  readonly job: Job;
  readonly drafts: Drafts;
  readonly solved: Solved | null;
  /** Null until a cut is ticked off. */
  readonly sawing: Sawing | null;
  readonly keptPlans: readonly KeptPlan[];
}

/** A job with no work done on it yet. */
export function newDocument(job: Job, solved: Solved | null = null): JobDocument {
  return { jobId: randomId(), job, drafts: {}, solved, sawing: null, keptPlans: [] };
}

export function documentOf({ jobId, job, drafts, solved, sawing, keptPlans }: JobDocument): JobDocument {
  return { jobId, job, drafts, solved, sawing, keptPlans };
}

export function sameDocument(a: JobDocument, b: JobDocument): boolean {
  return (["jobId", "job", "drafts", "solved", "sawing", "keptPlans"] as const).every((key) => a[key] === b[key]);
}
