import type { JobDocument } from "../../storage/document.ts";
import { shownLayout, shownSheet } from "../selectors.ts";
import type { SolveSlice } from "../solving/solve-slice.ts";
import type { PlayerSlice } from "./player-slice.ts";
import { AT_REST, NOTHING_CHOSEN, placeOfLayout, placeOfSheet, type Place, type ViewSlice } from "./view-slice.ts";

type State = JobDocument & PlayerSlice & SolveSlice & ViewSlice;

/** Where to look after the job or the plan has changed: as near as can be to where one was looking. */
function placeAfter(state: State, before: State): Place {
  const layouts = state.solved?.plan.layouts ?? [];
  const isFirstOfOrder = state.job.goal === "least-stock" && layouts.length > 0 && !before.solved?.plan.layouts.length;
  // Whoever watches an order's first layout during a solve stays with the first, whichever sheet that comes to be.
  const watchesFirst =
    state.job.goal === "least-stock" && before.run && before.solved?.job === state.job && before.activeLayout === 0;
  if (state.jobId !== before.jobId || isFirstOfOrder || (watchesFirst && layouts.length > 0)) {
    const first = { activeSheet: 0, activeLayout: null };
    return layouts.length > 0 ? placeOfLayout({ ...state, ...first }, 0) : first;
  }
  const place = placeOfSheet(state, Math.max(0, Math.min(state.activeSheet, state.job.sheets.length - 1)));
  if (place.activeLayout !== null || layouts.length === 0 || layouts === before.solved?.plan.layouts) return place;
  // Whoever turned to an unused sheet during a solve is left there.
  const hadPlan = before.solved?.job === state.job && before.solved.plan.layouts.length > 0;
  if (state.run && hadPlan && before.activeLayout === null) return place;
  // So is whoever edits one, while the plan follows the job.
  if (state.job !== before.job && before.activeLayout === null && before.solved?.plan.layouts.length) return place;
  return placeOfLayout({ ...state, ...place }, Math.min(before.activeLayout ?? 0, layouts.length - 1));
}

/** Drops whatever points into a job or a layout that is no longer there, however it came to change. */
export function viewRepairs(state: State, before: State): Partial<State> | null {
  const otherJob = state.jobId !== before.jobId;
  const otherPlan = state.solved?.plan.layouts !== before.solved?.plan.layouts;
  const otherOrder = state.solved?.job.cutOrder !== before.solved?.job.cutOrder;
  if (!otherJob && !otherPlan && !otherOrder && state.job.sheets === before.job.sheets) return null;

  const place = placeAfter(state, before);
  const after = { ...state, ...place };
  const lostSheet = state.activeSheet >= state.job.sheets.length && state.job !== before.job;
  const { selectedDefect } = state;
  const keepsDefect =
    selectedDefect !== null &&
    !otherJob &&
    place.activeSheet === state.activeSheet &&
    shownSheet(after)?.defects[selectedDefect];
  return {
    ...place,
    ...(otherOrder && AT_REST),
    ...((otherPlan || shownLayout(after) !== shownLayout(before)) && { ...NOTHING_CHOSEN, ...AT_REST }),
    ...((otherJob || lostSheet) && { tool: state.job.sheets.length > 0 ? "select" : "sheet", overview: false }),
    selectedDefect: keepsDefect ? selectedDefect : null,
  };
}
