import type { Fault } from "../../core/check.ts";
import type { Cut } from "../../core/cut-list.ts";
import type { CutOrder, Job, Sheet } from "../../core/job.ts";
import { measure, type Measures } from "../../core/measures.ts";
import type { Layout } from "../../core/plan.ts";
import { isDamage } from "../../core/repair.ts";
import type { Colouring } from "../../report/palette.ts";
import { indexPlan, type PlanIndex } from "../../report/plan-index.ts";
import { stacksOf } from "../../report/stacks.ts";
import type { JobDocument } from "../storage/document.ts";
import type { Lock } from "./practice/lock.ts";
import type { ViewSlice } from "./view/view-slice.ts";

type Shown = JobDocument & Pick<ViewSlice, "activeSheet" | "activeLayout">;

const NO_CUTS: readonly Cut[] = [];
const NO_FAULTS: readonly Fault[] = [];

type Known<Value> = WeakMap<readonly Layout[], { readonly value: Value; readonly order: CutOrder }>;

/** Layouts belong to one problem, so what is derived from them lasts as long as they and the order of cuts do. */
function perLayouts<Value>(
  derive: (job: Job, layouts: readonly Layout[]) => Value,
  known: Known<Value> = new WeakMap(),
): typeof derive {
  return (job, layouts) => {
    const [before, order] = [known.get(layouts), job.cutOrder];
    if (before?.order === order) return before.value;
    const value = derive(job, layouts);
    known.set(layouts, { value, order });
    return value;
  };
}

const knownMeasures: Known<Measures> = new WeakMap();
export const measuresOf = perLayouts(measure, knownMeasures);
export const indexOfLayouts = perLayouts(indexPlan);

/** Takes the figures that a worker has already found, which spares the page a walk through the plan. */
export function rememberMeasures(job: Job, layouts: readonly Layout[], value: Measures): void {
  knownMeasures.set(layouts, { value, order: job.cutOrder });
}

export function isStale({ job, solved }: JobDocument): boolean {
  return solved !== null && solved.job !== job;
}

export function shownSheet({ job, activeSheet }: Shown): Sheet | null {
  return job.sheets.at(activeSheet) ?? null;
}

/** Null while the sheet in view is one that the plan does not use. */
export function shownLayout({ solved, activeLayout }: Shown): Layout | null {
  return (activeLayout !== null && solved?.plan.layouts[activeLayout]) || null;
}

export function shownCuts(state: Shown): readonly Cut[] {
  const { activeLayout } = state;
  return (activeLayout !== null && shownLayout(state) && planIndex(state)?.cutsOf(activeLayout)) || NO_CUTS;
}

export function planIndex({ solved }: JobDocument): PlanIndex | null {
  return solved && indexOfLayouts(solved.job, solved.plan.layouts);
}

/** How many cuts the player has: a repeated layout counts once. */
export function cutCount(state: JobDocument): number {
  return planIndex(state)?.cutCount ?? 0;
}

export function planFaults({ solved }: JobDocument): readonly Fault[] {
  return solved?.faults ?? NO_FAULTS;
}

export function isBroken(state: JobDocument): boolean {
  return planFaults(state).length > 0;
}

/** Whether the plan is current, and all that is wrong with it is that defects hit it. */
export function isDamaged(state: JobDocument): boolean {
  return !isStale(state) && isBroken(state) && planFaults(state).every(isDamage);
}

export function planMeasures({ solved }: JobDocument): Measures | null {
  return solved && measuresOf(solved.job, solved.plan.layouts);
}

/** A job with no stacks is coloured by part, whatever was chosen for the last. */
export function shownColouring({ job, solved, colouring }: JobDocument & Pick<ViewSlice, "colouring">): Colouring {
  return stacksOf(solved?.job ?? job).names.length > 0 ? colouring : "part";
}

export const isPractice = (state: Lock): boolean => state.isPractice;
