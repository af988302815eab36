import type { Fault } from "../../core/check.ts";
import { cutList, type Cut } from "../../core/cut-list.ts";
import type { Job, Sheet } from "../../core/job.ts";
import { measure, type Measures } from "../../core/measures.ts";
import type { Layout } from "../../core/plan.ts";
import type { Colouring } from "../../report/palette.ts";
import { pieceTrees } from "../../report/pieces.ts";
import { stacksOf } from "../../report/stacks.ts";
import type { JobDocument } from "../storage/document.ts";
import type { ViewSlice } from "./view-slice.ts";

type Shown = JobDocument & Pick<ViewSlice, "activeSheet" | "activeLayout">;

const NO_CUTS: readonly Cut[] = [];
const NO_FAULTS: readonly Fault[] = [];

/** Layouts belong to one problem, so what is derived from them lasts as long as they do. */
function perLayouts<Value>(derive: (job: Job, layouts: readonly Layout[]) => Value): typeof derive {
  const known = new WeakMap<readonly Layout[], Value>();
  return (job, layouts) => {
    const value = known.get(layouts) ?? derive(job, layouts);
    known.set(layouts, value);
    return value;
  };
}

const measuresOf = perLayouts(measure);
export const cutsOf = perLayouts(cutList);
const cutsByLayout = perLayouts((job, layouts) => {
  const groups = layouts.map((): Cut[] => []);
  for (const cut of cutsOf(job, layouts)) groups[cut.layout].push(cut);
  return groups;
});

export const piecesOf = perLayouts((job, layouts) => pieceTrees(layouts, cutsByLayout(job, layouts)));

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

export function shownCuts({ solved, activeLayout }: Shown): readonly Cut[] {
  return (solved && activeLayout !== null && cutsByLayout(solved.job, solved.plan.layouts)[activeLayout]) || NO_CUTS;
}

export function planCuts({ solved }: JobDocument): readonly Cut[] {
  return solved ? cutsOf(solved.job, solved.plan.layouts) : NO_CUTS;
}

export function planFaults({ solved }: JobDocument): readonly Fault[] {
  return solved?.faults ?? NO_FAULTS;
}

export function isBroken(state: JobDocument): boolean {
  return planFaults(state).length > 0;
}

export function planMeasures({ solved }: JobDocument): Measures | null {
  return solved && measuresOf(solved.job, solved.plan.layouts);
}

/** A job with no stacks is coloured by part, whatever was chosen for the last. */
export function shownColouring({ job, solved, colouring }: JobDocument & Pick<ViewSlice, "colouring">): Colouring {
  return stacksOf(solved?.job ?? job).names.length > 0 ? colouring : "part";
}
