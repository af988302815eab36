import { jobProblems } from "../../../core/job-problems.ts";
import { msg, t } from "../../../core/message.ts";
import type { Sawing } from "../../../core/saw/cutting.ts";
import { brokenStock, remainingJob, type Breakage } from "../../../core/saw/remaining-job.ts";
import { progressUpTo, sawPlan } from "../../../core/saw/saw-plan.ts";
import { newDocument } from "../../storage/document.ts";
import type { PlannerStore, State } from "../state.ts";
import { withBroken } from "../stock/booking-out.ts";
import { begunSheets } from "./cut-facts.ts";
import { planAtHand } from "./saw-slice.ts";

const restOf = (name: string): string => t`${name} (the rest)`;

/** The plan to continue from, and how far it is cut: by the ticks at the saw or, in a planner that has none, by the player. */
export function workSoFar(state: State): Sawing | null {
  const { sawing, step, isAtSaw } = state;
  const work = planAtHand(state);
  if (!work || sawing || isAtSaw || !step) return work;
  return { ...work, progress: progressUpTo(sawPlan(work.job, work.plan.layouts), step) };
}

/** Opens what is left to cut as a job of its own, and solves it. The job being cut is kept, and records where it goes on. */
export async function planTheRest(
  store: PlannerStore,
  broken: readonly Breakage[] = [],
  cutting = workSoFar(store.getState()),
): Promise<void> {
  if (!cutting) return;
  const { job: order, setSawProgress, recordFact, changeStock } = store.getState();
  const saw = sawPlan(cutting.job, cutting.plan.layouts);
  const job = remainingJob(saw, cutting.progress, broken, order);
  const { notify, changeSettings, solve, stopSeeking } = store.own.getState();
  const detail =
    (job.parts.length === 0 && msg`Every part is cut, and none is marked as spoiled.`) ||
    jobProblems(job).at(0)?.message;
  if (detail) return notify({ topic: "solve", title: msg`The rest cannot be planned`, detail });

  const name = job.name.endsWith(restOf("")) ? job.name : restOf(job.name || t`Untitled`);
  // The sheets have their ids once they are ticked off, which those that were cut by the player are not yet.
  setSawProgress(cutting.progress);
  const begun = begunSheets(store.getState());
  const ids = begun.map(({ id }) => id);
  const rest = newDocument({ ...remainingJob(saw, begun, broken, order, ids), name });
  recordFact({ kind: "continue", restId: rest.jobId, name });
  changeStock((list) => withBroken(list, store.getState(), brokenStock(saw, begun, broken, ids)));
  store.commit("open", rest);
  // A method that was chosen for the first job may not take this one.
  changeSettings({ method: "auto" });
  await solve();
  if (store.own.getState().isAtSaw) stopSeeking();
}
