import { checkLayouts } from "../../core/check.ts";
import { convertJob, exactlyIn } from "../../core/convert-job.ts";
import { convertLayouts } from "../../core/convert-layouts.ts";
import { finishEdit } from "../../core/edit/finish.ts";
import { byId, type Job, type Part } from "../../core/job.ts";
import { msg } from "../../core/message.ts";
import { markOffcuts, unmarked } from "../../core/offcuts.ts";
import { withPins } from "../../core/pins/match.ts";
import type { Layout, Plan, Unplaced } from "../../core/plan.ts";
import { boundRepriced, figureOf } from "../../core/proof.ts";
import { isDamage } from "../../core/repair.ts";
import { RULES } from "../../core/rules/table.ts";
import type { Solved } from "../storage/document.ts";
import { offersNoMore, sameProblem } from "./same-problem.ts";

type Planned = Pick<Solved, "job" | "plan">;

/** What each carried plan was first made as. With that job, it comes back as it was, proof and all. */
const origins = new WeakMap<Plan, Planned>();

/** Whether the plan was made for the job as it was before an edit. */
export const isCarried = (plan: Plan): boolean => origins.has(plan);

/** Ties a plan to `job` if it is still valid, or has only the damage that it had. */
export function rebased(solved: Solved | null, job: Job): Solved | null {
  if (!solved || solved.job === job) return solved;
  if (sameProblem(solved.job, job)) return { ...solved, job };
  // The plan that cuts nothing would be valid for ever.
  if (solved.plan.layouts.length === 0) return solved;
  const next = carried(solved, job);
  const isAsSound = next.faults.length <= solved.faults.length && next.faults.every(isDamage);
  return isAsSound ? next : solved;
}

/** The plan for another job, with its figures and as much of the proof as holds. Past damage, only its faults count. */
export function carried(from: Planned, job: Job): Solved {
  const origin = origins.get(from.plan) ?? from;
  const isBack = origin !== from && sameProblem(origin.job, job) && checkLayouts(job, origin.plan.layouts).length === 0;
  if (isBack) return { job, plan: origin.plan, faults: [] };

  const layouts = layoutsFor(from, job);
  const faults = checkLayouts(job, layouts);
  if (!faults.every(isDamage)) return { job, plan: from.plan, faults };
  const fresh = finishEdit(job, layouts, null);
  const { method, status, summary } = from.plan;
  const isProven = fresh.status !== "partial" && offersNoMore(exactlyIn(from.job, job.unit), job);
  const bound = isProven ? boundRepriced(from.job, from.plan, job, figureOf(job, fresh)) : null;
  const plan: Plan = {
    ...{ method, layouts, unplaced: withReasons(fresh.unplaced, from, job) },
    status: bound !== null && status === "optimal" ? status : fresh.status,
    summary: { ...fresh.summary, bound, seconds: summary.seconds },
  };
  origins.set(plan, origin);
  return { job, plan, faults };
}

/** Always a new list, as figures are remembered by it. */
function layoutsFor({ job: before, plan: { layouts } }: Planned, job: Job): readonly Layout[] {
  const isSameUnit = before.unit === job.unit;
  if (isSameUnit && RULES.offcuts.kind.isSame(before.rules.offcuts, job.rules.offcuts)) return [...layouts];
  const converted = isSameUnit ? layouts : convertLayouts(before, layouts, convertJob(withPins(before, []), job.unit));
  return markOffcuts(job, converted.map(unmarked));
}

/** A reason stays while the part, the sheets and the rules do. */
function withReasons(unplaced: readonly Unplaced[], { job: before, plan }: Planned, job: Job): Unplaced[] {
  const known = new Map(plan.unplaced.map((entry) => [entry.part, entry]));
  const [old, now] = [byId(before.parts), byId(job.parts)];
  const hasSameSheets = offersNoMore({ ...before, parts: [] }, { ...job, parts: [] });
  const alone = (part: Part): Job => ({ ...job, sheets: [], parts: [part] });
  return unplaced.map((entry) => {
    const [was, part] = [known.get(entry.part), old.get(entry.part)];
    const holds = hasSameSheets && was && part && offersNoMore(alone(part), alone(now.get(entry.part)!));
    return { ...entry, reason: holds ? was.reason : msg`the job has changed, and no place was sought for it yet` };
  });
}
