import { cutList, type Cut } from "../../core/cut-list.ts";
import type { Job, Sheet } from "../../core/job.ts";
import { measure, type Measures } from "../../core/measures.ts";
import type { Layout } from "../../core/plan.ts";
import type { JobDocument } from "../storage/document.ts";
import type { ViewSlice } from "./view-slice.ts";

type Shown = JobDocument & Pick<ViewSlice, "activeSheet" | "activeLayout">;

const NO_CUTS: readonly Cut[] = [];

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
const cutsByLayout = perLayouts((job, layouts) => {
  const groups = layouts.map((): Cut[] => []);
  for (const cut of cutList(job, layouts)) groups[cut.layout].push(cut);
  return groups;
});

export function isStale({ job, solved }: JobDocument): boolean {
  return solved !== null && solved.job !== job;
}

export function shownSheet({ job, activeSheet }: Shown): Sheet | null {
  return job.sheets.at(activeSheet) ?? null;
}

/** The active layout, unless the sheet in view is one that the plan does not use. */
export function shownLayout(state: Shown): Layout | null {
  const layout = state.solved?.plan.layouts.at(state.activeLayout);
  return layout && layout.sheet === shownSheet(state)?.id ? layout : null;
}

export function shownCuts(state: Shown): readonly Cut[] {
  const { solved, activeLayout } = state;
  return solved && shownLayout(state) ? cutsByLayout(solved.job, solved.plan.layouts)[activeLayout] : NO_CUTS;
}

export function planMeasures({ solved }: JobDocument): Measures | null {
  return solved && measuresOf(solved.job, solved.plan.layouts);
}
