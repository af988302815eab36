import { walk } from "../../../core/cut-tree/tree.ts";
import { indexOf } from "../../../core/job-index.ts";
import type { Job } from "../../../core/job.ts";
import { withoutLastStrip } from "../../../core/offcuts.ts";
import type { Layout, PlanNode } from "../../../core/plan.ts";
import type { Pausable } from "../../method.ts";
import { inWorkingOrder, type Entry } from "./order.ts";
import { tidiedTree } from "./sheet.ts";
import { TreeMap } from "../../shared/tree-map.ts";
import { NODES_PER_STEP } from "./tuning.ts";

// One plan of a search shares most of its sheets with the one before, so the last call's results are kept.
const lastResults = new WeakMap<Job, TreeMap<PlanNode>>();

/**
 * The same parts on the same sheets, with the leftovers gathered, in fewer cuts and turns, and with equal sheets as
 * one layout. Valid layouts stay valid and get no worse by `compareMeasures`, once `markOffcuts` has seen both.
 */
export function tidy(job: Job, layouts: readonly Layout[]): readonly Layout[] {
  const steps = tidyInSteps(job, layouts);
  for (;;) {
    const { done, value } = steps.next();
    if (done) return value;
  }
}

/** Pauses only in a plan that has thousands of parts on sheets not tidied before. */
export function* tidyInSteps(job: Job, layouts: readonly Layout[]): Pausable<readonly Layout[]> {
  const { sheets } = indexOf(job);
  const materialOf = (layout: Layout): string | undefined => sheets.get(layout.sheet)?.sheet.material;
  const keepsLastStrip = job.rules.offcuts === "last-strip";
  const lastIndex = new Map(keepsLastStrip ? layouts.map((layout, index) => [materialOf(layout), index]) : []);
  const earlier = lastResults.get(job) ?? new TreeMap<PlanNode>(job);
  const results = new TreeMap<PlanNode>(job);
  lastResults.set(job, results);

  let nodes = 0;
  const tidied = (layout: Layout, isLast: boolean): PlanNode => {
    walk(layout.root, () => nodes++);
    const root = tidiedTree(job, layout, isLast);
    // A tree with a kept last strip could not be repeated.
    return keepsLastStrip ? withoutLastStrip({ ...layout, root }).root : root;
  };
  const remembered = (layout: Layout): PlanNode =>
    results.at(layout, () => earlier.at(layout, () => tidied(layout, false)));

  const entries: Entry[] = [];
  for (const [index, layout] of layouts.entries()) {
    if (nodes > NODES_PER_STEP) {
      nodes = 0;
      yield;
    }
    const { sheet } = layout;
    const isLast = lastIndex.get(materialOf(layout)) === index;
    const count = layout.count - Number(isLast);
    if (count > 0) entries.push({ sheet, count, isLast: false, root: remembered(layout) });
    if (isLast) entries.push({ sheet, count: 1, isLast, root: tidied(layout, true) });
  }
  return inWorkingOrder(job, entries);
}
