import { jobProblems } from "../../core/job-problems.ts";
import { remainingJob, type Breakage } from "../../core/saw/remaining-job.ts";
import { sawPlan } from "../../core/saw/saw-plan.ts";
import type { PlannerStore } from "./create-store.ts";
import { beingCut } from "./saw-slice.ts";

const SUFFIX = " (the rest)";

/** Opens what is left to cut as a job of its own, and solves it. The job being cut is kept, one undo step away. */
export async function planTheRest(
  store: PlannerStore,
  broken: readonly Breakage[] = [],
  cutting = beingCut(store.getState()),
): Promise<void> {
  if (!cutting) return;
  const job = remainingJob(sawPlan(cutting.job, cutting.plan.layouts), cutting.progress, broken);
  const { notify, openJob, solve } = store.getState();
  const detail =
    (job.parts.length === 0 && "Every part is cut, and none is marked as spoiled.") || jobProblems(job).at(0)?.message;
  if (detail) return notify({ topic: "solve", title: "The rest cannot be planned", detail });

  const name = job.name.endsWith(SUFFIX) ? job.name : (job.name || "Untitled") + SUFFIX;
  openJob({ ...job, name });
  // A method that was chosen for the first job may not take this one.
  store.getState().changeSettings({ method: "auto" });
  await solve();
  if (store.getState().isAtSaw) store.getState().stopSeeking();
}
