import { indexOf } from "../../../core/job-index.ts";
import type { Job, Part } from "../../../core/job.ts";
import type { PlanNode } from "../../../core/plan.ts";
import { partsIn } from "../../../core/cut-tree/tree.ts";

/** The ids of the parts in these trees, once for each copy. */
export function partIdsIn(nodes: readonly PlanNode[]): string[] {
  return nodes.flatMap(partsIn).map(({ part }) => part);
}

export function without(ids: readonly string[], taken: readonly string[]): string[] {
  const left = countsOf(taken);
  return ids.filter((id) => {
    const count = left.get(id) ?? 0;
    left.set(id, count - 1);
    return count <= 0;
  });
}

function countsOf(ids: readonly string[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const id of ids) counts.set(id, (counts.get(id) ?? 0) + 1);
  return counts;
}

export function partsFor(job: Job, ids: readonly string[]): Part[] {
  return [...countsOf(ids)].map(([id, quantity]) => ({ ...indexOf(job).parts.get(id)!.part, quantity }));
}
