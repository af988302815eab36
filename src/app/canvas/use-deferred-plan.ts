import { useDeferredValue, useMemo } from "react";
import type { Cut } from "../../core/cut-list.ts";
import type { Job } from "../../core/job.ts";
import type { Layout } from "../../core/plan.ts";

interface ShownPlan {
  readonly job: Job;
  readonly layout: Layout;
  readonly cuts: readonly Cut[];
  readonly stale: boolean;
}

/** A new plan is laid out in a later task than the one that received and checked it, so that neither is long. */
export function useDeferredPlan(
  job: Job,
  layout: Layout | null,
  cuts: readonly Cut[],
  stale = false,
): ShownPlan | null {
  const plan = useMemo(() => layout && { job, layout, cuts, stale }, [job, layout, cuts, stale]);
  const deferred = useDeferredValue(plan, null);
  // Another sheet's layout would lie over this one's defects for a frame.
  return plan && deferred && deferred.layout.sheet !== plan.layout.sheet ? plan : plan && deferred;
}
