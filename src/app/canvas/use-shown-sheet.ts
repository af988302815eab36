import { useDeferredValue, useMemo } from "react";
import type { Fault } from "../../core/check.ts";
import type { Cut } from "../../core/cut-list.ts";
import type { Job, Sheet } from "../../core/job.ts";
import { drawPattern, sheetUnder, type PatternDrawing } from "../../report/drawing.ts";
import { isStale, planFaults, shownColouring, shownCuts, shownLayout, shownSheet } from "../store/selectors.ts";
import { looksStale } from "../store/solving/live-slice.ts";
import { usePlanner } from "../ui/store-context.ts";

interface ShownSheet {
  readonly sheet: Sheet | null;
  /** A layout on a sheet that the job does not have is shown, but there is no sheet to edit. */
  readonly isStandIn: boolean;
  /** With the job that it was solved for. */
  readonly plan: { readonly job: Job; readonly cuts: readonly Cut[] } | null;
  readonly pattern: PatternDrawing | null;
  /** The layout is out of date: it cannot be pointed at. */
  readonly stale: boolean;
  /** And no new plan is about to take its place. */
  readonly isFaded: boolean;
  readonly faults: readonly Fault[];
}

/** The sheet in view, and the layout on it. */
export function useShownSheet(): ShownSheet {
  const ownSheet = usePlanner(shownSheet);
  const job = usePlanner((state) => state.solved?.job ?? state.job);
  const unit = usePlanner((state) => state.job.unit);
  const [layout, cuts, stale] = [usePlanner(shownLayout), usePlanner(shownCuts), usePlanner(isStale)];
  const [theme, colouring] = [usePlanner((state) => state.theme), usePlanner(shownColouring)];
  const [index, faults] = [usePlanner((state) => state.activeLayout), usePlanner(planFaults)];
  const isFaded = usePlanner(looksStale);
  const standIn = useMemo(
    () => (layout && layout.sheet !== ownSheet?.id ? sheetUnder(job, layout) : null),
    [layout, job, ownSheet],
  );

  // A new plan is laid out in a later task than the one that received and checked it, so that neither is long.
  const latest = useMemo(() => layout && { job, layout, cuts, stale, isFaded }, [job, layout, cuts, stale, isFaded]);
  const deferred = useDeferredValue(latest, null);
  // Another sheet's layout would lie over this one's defects for a frame.
  const ready = latest && deferred && (deferred.layout.sheet === latest.layout.sheet ? deferred : latest);
  // Lengths in another unit would draw an old plan at the wrong size.
  const plan = ready?.job.unit === unit ? ready : null;
  return {
    sheet: standIn ?? ownSheet,
    isStandIn: standIn !== null,
    plan,
    pattern: useMemo(
      () => plan && drawPattern(plan.job, plan.layout, plan.cuts, theme, colouring),
      [plan, theme, colouring],
    ),
    stale: stale || Boolean(plan?.stale),
    isFaded: isFaded || Boolean(plan?.isFaded),
    faults: useMemo(() => faults.filter((fault) => fault.layout === index), [faults, index]),
  };
}
