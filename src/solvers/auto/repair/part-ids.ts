import { partsIn } from "../../../core/cut-tree/tree.ts";
import { withExtra } from "../../../core/extras.ts";
import { indexOf } from "../../../core/job-index.ts";
import type { Job, Part } from "../../../core/job.ts";
import type { PlanNode } from "../../../core/plan.ts";
import { Tally } from "../../../core/remainder.ts";

/** The ids of the parts in these trees, once for each copy. */
export function partIdsIn(nodes: readonly PlanNode[]): string[] {
  return nodes.flatMap(partsIn).map(({ part }) => part);
}

export function without(ids: readonly string[], taken: readonly string[]): string[] {
  const left = Tally.from(taken);
  return ids.filter((id) => {
    left.add(id, -1);
    return left.of(id) < 0;
  });
}

export function partsFor(job: Job, ids: readonly string[]): Part[] {
  return [...Tally.from(ids)].map(([id, quantity]) => ({
    ...withExtra(indexOf(job).parts.get(id)!.part, 0),
    quantity,
  }));
}
