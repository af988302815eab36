import type { Job } from "../../core/job.ts";
import type { Layout, Plan } from "../../core/plan.ts";
import { jobFromJson, jobToJson } from "../job-file.ts";
import { isObject } from "../json.ts";
import { planFromJson, planToRecord } from "../plan-file.ts";
import { damaged, readFragment, writeFragment } from "./fragment.ts";
import { packTree, unpackTree } from "./packed-tree.ts";

/** The plan is not yet checked. */
export interface Linked {
  readonly job: Job;
  readonly plan: Plan | null;
}

/** Null if the job is too large for a link. */
export function writeLink({ job, plan }: Linked): Promise<string | null> {
  const packed = plan && { ...planToRecord({ ...plan, layouts: [] }), layouts: packLayouts(job, plan.layouts) };
  return writeFragment("job", { job: jobToJson(job), plan: packed });
}

/** Throws an `InputError` that says what is wrong with the link. */
export async function readLink(fragment: string): Promise<Linked> {
  const content = await readFragment("job", fragment);
  const job = jobFromJson(content.job);
  const { plan = null } = content;
  if (plan === null) return { job, plan };
  if (!isObject(plan)) throw damaged();
  return { job, plan: planFromJson({ ...plan, layouts: unpackLayouts(job, plan.layouts) }) };
}

export function packLayouts(job: Job, layouts: readonly Layout[]): object[] {
  return layouts.map((layout) => ({ ...layout, root: packTree(layout.root, job.rules.kerf) }));
}

/** Gives layouts in the form of the plan file, whose reader checks them. */
export function unpackLayouts(job: Job, packed: unknown): object[] {
  if (!Array.isArray(packed) || !packed.every(isObject)) throw damaged();
  return packed.map((layout) => ({ ...layout, root: unpackTree(layout.root, job.rules.kerf) }));
}
