import type { Fault } from "./check.ts";
import type { Job } from "./job.ts";
import type { Plan } from "./plan.ts";
import type { SawProgress } from "./saw/progress.ts";

/** How far a repair had to go, nearest first. */
export const REACHES = ["piece", "strip", "sheet", "leftovers", "new-sheet", "later-sheets"] as const;
export type Reach = (typeof REACHES)[number];

export interface RepairRequest {
  /** With the new defects. */
  readonly job: Job;
  /** Valid but for those defects. */
  readonly plan: Plan;
  readonly progress: SawProgress;
}

export interface Repair {
  /** It has passed the checker. */
  readonly plan: Plan;
  /** The same cuts, ticked off on the new plan. */
  readonly progress: SawProgress;
  readonly reach: Reach;
  /** The indices of the layouts that are new or changed. */
  readonly changed: readonly number[];
  /** How many parts lie where they did not before. */
  readonly moved: number;
  /** The ids of the parts that the plan no longer cuts, once for each copy. Extras are not among them. */
  readonly lost: readonly string[];
  /** Those of them that cannot be cut again, since a later part of their stack is cut. */
  readonly overtaken: readonly string[];
}

/** Whether a defect is all that is wrong here. */
export function isDamage({ rule }: Fault): boolean {
  return rule === "defect" || rule === "cut-through-defect";
}
