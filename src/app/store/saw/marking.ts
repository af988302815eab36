import { jobProblems } from "../../../core/job-problems.ts";
import type { Defect, Job } from "../../../core/job.ts";
import type { Plan } from "../../../core/plan.ts";
import { markedOn } from "../../../core/repair-marking.ts";
import { isDamage } from "../../../core/repair.ts";
import { ticksOn, type Cutting } from "../../../core/saw/cutting.ts";
import { progressOf, type SawProgress, type SheetCopy } from "../../../core/saw/progress.ts";
import { isFinished, sawPlan } from "../../../core/saw/saw-plan.ts";
import { examined, type JobDocument } from "../../storage/document.ts";
import { sameJob } from "../same-problem.ts";
import type { Place } from "../view/view-slice.ts";

export type Marking = Pick<JobDocument, "job" | "solved"> & Place;

/** The index of the one sheet whose defects differ, if nothing else does. */
function sheetMarked(before: Job, after: Job): number | null {
  if (before.parts !== after.parts || before.sheets.length !== after.sheets.length) return null;
  const index = after.sheets.findIndex((sheet, at) => sheet !== before.sheets[at]);
  if (index < 0 || sameJob(before, after)) return null;
  const sheets = after.sheets.with(index, { ...after.sheets[index], defects: before.sheets[index].defects });
  return sameJob(before, { ...after, sheets }) ? index : null;
}

/** Of a repeated layout, the copy that is on the saw, or else the next to be cut. */
function copyAtHand(job: Job, { layouts }: Plan, progress: SawProgress, layout: number): SheetCopy {
  const plan = sawPlan(job, layouts);
  const onSaw = progress.findLast((copy) => copy.layout === layout && !isFinished(plan, copy));
  let copy = 0;
  while (copy < layouts[layout].count - 1 && progressOf(progress, { layout, copy }).done > 0) copy++;
  return onSaw ?? { layout, copy };
}

/**
 * What an edit of one sheet's defects makes of a current plan, which stays in view with what they hit as its faults.
 * A new defect goes on the sheet in view alone, unless `onEveryCopy`. Null for any other edit.
 */
export function marking(state: Marking & Cutting, edited: Job, onEveryCopy = false): Marking | null {
  const { job, solved, activeLayout } = state;
  const index = solved?.job === job && solved.faults.every(isDamage) ? sheetMarked(job, edited) : null;
  if (!solved || index === null) return null;
  const { plan } = solved;
  const [{ id, defects: old }, { defects }] = [job.sheets[index], edited.sheets[index]];
  if (!plan.layouts.some(({ sheet }) => sheet === id)) return null;

  const progress = ticksOn(state, solved) ?? [];
  const isAdded = old.every((defect) => defects.includes(defect));
  const isInView = activeLayout !== null && plan.layouts[activeLayout]?.sheet === id;
  const isOnOne = isInView && isAdded && defects.length === old.length + 1 && !onEveryCopy;
  const copy = isOnOne ? copyAtHand(job, plan, progress, activeLayout) : null;
  const isBegun = copy
    ? progressOf(progress, copy).done > 0
    : progress.some(({ layout }) => plan.layouts[layout].sheet === id);
  const dated = defects.map((defect): Defect =>
    isBegun && !old.includes(defect) ? { ...defect, late: true } : defect,
  );
  const marked = copy
    ? markedOn(job, plan.layouts, copy, dated)
    : {
        job: { ...job, sheets: job.sheets.with(index, { ...job.sheets[index], defects: dated }) },
        ...{ layouts: plan.layouts, sheet: state.activeSheet, layout: activeLayout },
      };
  if (jobProblems(marked.job).length > 0) return null;

  // One more defect only takes plans away. One that moves or goes may allow a better plan than the bound.
  const bound = isAdded ? plan.summary.bound : null;
  const status = plan.status === "optimal" && !isAdded ? "feasible" : plan.status;
  const next = examined(marked.job, { ...plan, layouts: marked.layouts, status, summary: { ...plan.summary, bound } });
  return { job: next.job, solved: next, activeSheet: marked.sheet, activeLayout: marked.layout };
}
