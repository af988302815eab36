import { useMemo } from "react";
import type { Rect } from "../../core/geometry.ts";
import type { PlanNode } from "../../core/plan.ts";
import { isFinished, partsCut, sawPlan } from "../../core/saw/saw-plan.ts";
import { usePlanner } from "../ui/store-context.ts";

const NONE: readonly Rect[] = [];

/** The parts of a layout that have come off the saw. Of its copies, the first that is not finished counts. */
export function useSawnParts(root: PlanNode | undefined): readonly Rect[] {
  const sawing = usePlanner((state) => state.sawing);
  return useMemo(() => {
    const layout = sawing?.plan.layouts.findIndex((each) => each.root === root) ?? -1;
    if (!sawing || layout < 0) return NONE;
    const plan = sawPlan(sawing.job, sawing.plan.layouts);
    const begun = sawing.progress.filter((copy) => copy.layout === layout);
    const allBegun = begun.length === plan.layouts[layout].count;
    const copy = begun.find((each) => !isFinished(plan, each)) ?? (allBegun ? begun[0] : null);
    return copy ? partsCut(plan, copy) : NONE;
  }, [sawing, root]);
}
