import { checkLayouts, faultText } from "../../../core/check.ts";
import { cutsRipsFirst } from "../../../core/cut-list.ts";
import { jobProblems } from "../../../core/job-problems.ts";
import { partLabel, type Job } from "../../../core/job.ts";
import { countValue, msg, type Message } from "../../../core/message.ts";
import { onceFor } from "../../../core/once-for.ts";
import { isBegun } from "../../../core/pins/match.ts";
import { sheetFaults, treesOf } from "../../../core/pins/trees.ts";
import type { Layout } from "../../../core/plan.ts";
import { carryProgress } from "../../../core/saw/carry-progress.ts";
import { ticksOn, type Cutting, type Sawing } from "../../../core/saw/cutting.ts";
import { overtakenPart, withCutsPinned } from "../../../core/saw/pinned-cuts.ts";
import { sawPlan } from "../../../core/saw/saw-plan.ts";
import { isCuttable, type JobDocument, type Solved } from "../../storage/document.ts";
import type { Notice } from "../notice-slice.ts";
import type { SawSlice } from "./saw-slice.ts";

/** Why the plan cannot take the place of the one being cut. Null if it can. */
export function whyNotOnCuts(cutting: Cutting, solved: Solved | null): Message | null {
  const { sawing } = cutting;
  if (!sawing) return null;
  if (!isCuttable(solved)) return msg`Cuts are ticked off at the saw, and only a valid plan can keep them`;
  if (ticksOn(cutting, solved)) return null;
  const [from, to] = [sawing, solved].map(({ job, plan }) => sawPlan(job, plan.layouts));
  const copy = sawing.progress.find((each) => !carryProgress(from, [each], to)) ?? sawing.progress.at(-1)!;
  return msg`That would change what is already cut on sheet ${countValue(from.placeOf(copy) + 1)}`;
}

export const pinnedJobs = onceFor((sawing: Sawing) =>
  onceFor((job: Job) => withCutsPinned(job, sawPlan(sawing.job, sawing.plan.layouts), sawing.progress)),
);

const misfits = onceFor((sawing: Sawing) => onceFor((job: Job) => misfitOf(job, sawing)));

/** Why no plan of the job, as it has been edited, can begin with the cuts that are made. Null if one can. */
export function whyCutsMisfit({ job, sawing }: Pick<JobDocument, "job" | "sawing">): Message | null {
  return sawing && misfits(sawing)(job);
}

function misfitOf(job: Job, sawing: Sawing): Message | null {
  if (job.unit !== sawing.job.unit) return msg`They were made in ${sawing.job.unit}, and the job is now in ${job.unit}`;
  if (cutsRipsFirst(job) !== cutsRipsFirst(sawing.job)) return msg`The order of cuts has changed since they were made`;
  const late = overtakenPart(job, sawPlan(sawing.job, sawing.plan.layouts), sawing.progress);
  if (late) return msg`Part "${partLabel(late)}" cannot come off in turn: a later part of its stack is cut`;
  const pinned = pinnedJobs(sawing)(job);
  const layouts: Layout[] = [];
  for (const pin of pinned.pins!.filter(isBegun)) {
    const { bare, former } = treesOf(pinned, pin);
    const root = bare.at(0) ?? former;
    if (!root) return sheetFaults(job, pin.sheet, pin.bare)[0];
    layouts.push({ sheet: pin.sheet, count: 1, root });
  }
  const surplus = checkLayouts(job, layouts).find(({ rule }) => rule.endsWith("-quantity"));
  return surplus ? faultText(surplus) : (jobProblems(pinned).at(0)?.message ?? null);
}

/** What stands in the way of a solve that keeps the cuts. */
export function cutsObstacle(
  state: JobDocument & SawSlice & { readonly settings: { readonly method: string } },
): Notice | null {
  if (!state.sawing) return null;
  const misfit = whyCutsMisfit(state);
  if (misfit) {
    return {
      topic: "solve",
      title: msg`The job does not agree with the cuts that are made`,
      detail: msg`${misfit}. What is left can be planned as a new job.`,
      action: { label: msg`Continue from here…`, run: () => state.showContinuing(true) },
    };
  }
  if (state.settings.method === "auto") return null;
  const detail = msg`Only the Auto method plans round the cuts that are made. Choose it, or start over at the saw.`;
  return { topic: "solve", title: msg`This job cannot be solved yet`, detail };
}
