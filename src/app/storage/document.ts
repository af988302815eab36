import { checkPlan, type Fault } from "../../core/check.ts";
import type { Job } from "../../core/job.ts";
import { msg, type Message } from "../../core/message.ts";
import type { Plan } from "../../core/plan.ts";
import { isDamage } from "../../core/repair.ts";
import { movedOnto, NOTHING_CUT, type Cutting } from "../../core/saw/cutting.ts";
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

/** Whether the saw can follow it: defects that were found since are all that is wrong with it. */
export function isCuttable(solved: Solved | null): solved is Solved {
  return solved !== null && solved.faults.every(isDamage);
}

export const MOST_KEPT_PLANS = 12;

/** A plan put by to compare, with the job as it then was. */
export interface KeptPlan {
  readonly name: string;
  readonly job: Job;
  readonly plan: Plan;
}

/** A person's work on one job: what is saved. Undo restores all but what was cut. */
export interface JobDocument extends Cutting {
  readonly jobId: string;
  readonly job: Job;
  readonly drafts: Drafts;
  /** The keys of the quantities that the page filled in. They follow the goal until they are typed. */
  readonly untyped: readonly string[];
  readonly solved: Solved | null;
  readonly keptPlans: readonly KeptPlan[];
}

/** A job with no work done on it yet. */
export function newDocument(job: Job, solved: Solved | null = null): JobDocument {
  return { jobId: randomId(), job, drafts: {}, untyped: [], solved, keptPlans: [], ...NOTHING_CUT };
}

export function documentOf({ jobId, job, drafts, untyped, solved, keptPlans, cuts, sawing }: JobDocument): JobDocument {
  return { jobId, job, drafts, untyped, solved, keptPlans, cuts, sawing };
}

export function sameDocument(a: JobDocument, b: JobDocument): boolean {
  return (Object.keys(documentOf(a)) as (keyof JobDocument)[]).every((field) => a[field] === b[field]);
}

/** With the ticks on the planner's plan, if that keeps what is cut. If not, they stay on the plan that they are on. */
export function withCutsFollowing<Work extends Cutting & Pick<JobDocument, "solved">>(work: Work): Work {
  const { sawing, solved } = work;
  if (!sawing || !isCuttable(solved) || (sawing.job === solved.job && sawing.plan === solved.plan)) return work;
  return { ...work, ...movedOnto(work, solved) };
}
