import type { Job } from "../../../core/job.ts";
import { isGain } from "../../../core/measures.ts";
import { sameLayouts } from "../../../core/plan-difference.ts";
import type { Plan } from "../../../core/plan.ts";
import { withProofOf } from "../../../core/proof.ts";
import type { LiveSolver } from "../../../workers/live.ts";
import type { SolveRequest } from "../../../workers/solve-request.ts";
import type { Solved } from "../../storage/document.ts";
import { rebased } from "../carried-plan.ts";
import { measuresOf } from "../selectors.ts";

export const isSoundFor = (job: Job, solved: Solved | null): boolean =>
  solved?.job === job && solved.faults.length === 0;

const gains = (job: Job, a: Plan, b: Plan): boolean =>
  isGain(job, measuresOf(job, a.layouts), measuresOf(job, b.layouts));

/** The plan to start from: the one that a drag shows, unless the document's own is valid and no worse. */
export function steadiest(job: Job, own: Solved | null, dragged?: Solved | null): Solved | null {
  const shown = rebased(dragged ?? null, job);
  if (!own || !shown) return shown ?? own;
  return isSoundFor(job, own) && !(isSoundFor(job, shown) && gains(job, shown.plan, own.plan)) ? own : shown;
}

/** A plan for the job. If `from` is one, only a gain takes its place. Null if there is none, whatever the reason. */
export async function planAfter(
  live: LiveSolver,
  from: Solved | null,
  { job, limit, seed }: Pick<SolveRequest, "job" | "limit" | "seed">,
): Promise<Solved | null> {
  const held = isSoundFor(job, from) ? from : null;
  if (held?.plan.status === "optimal") return held;
  const layouts = from?.job.unit === job.unit ? from.plan.layouts : [];
  const found = await live.replan({ job, from: layouts, limit, seed }).catch(() => null);
  if (!found) return held;
  if (!held || gains(job, found, held.plan)) return { job, plan: found, faults: [] };
  if (!sameLayouts(found.layouts, layouts)) return held;
  // The very same layouts, so that what is selected in them stays.
  return { ...held, plan: withProofOf(job, { ...found, layouts, method: held.plan.method }, held.plan) };
}
