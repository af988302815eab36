import type { Region } from "../cut-tree/region.ts";
import { walk } from "../cut-tree/tree.ts";
import { groupsLeft } from "../grain-sets.ts";
import { withGroups } from "../grain.ts";
import { indexOf } from "../job-index.ts";
import type { Job } from "../job.ts";
import { pieceJob, subJob } from "../piece-job.ts";
import type { Layout, PlanNode } from "../plan.ts";
import { remainderOf } from "../remainder.ts";

/**
 * What the layouts leave to cut, with no pins, as far as the stacks let it come off at one place:
 * at `node` of the layout `index`, or before that layout.
 */
export function restAt(job: Job, layouts: readonly Layout[], index: number, node?: PlanNode): Job {
  const rest = remainderOf(job, layouts);
  const [floors, ceilings] = [new Map<string | null, number>(), new Map<string | null, number>()];
  if (rest.parts.some(({ stack }) => stack !== null)) {
    layouts.forEach(({ root }, at) => {
      let isAfter = at > index || (at === index && !node);
      walk(root, (each) => {
        isAfter ||= at === index && each === node;
        const part = each.kind === "part" && indexOf(job).parts.get(each.part)?.part;
        if (!part || part.stack === null) return;
        if (!isAfter) floors.set(part.stack, part.sequence);
        else if (!ceilings.has(part.stack)) ceilings.set(part.stack, part.sequence);
      });
    });
  }
  const parts = rest.parts.filter(
    ({ stack, sequence }) =>
      sequence >= (floors.get(stack) ?? -Infinity) && sequence <= (ceilings.get(stack) ?? Infinity),
  );
  return subJob(job.grainGroups ? withGroups(job, groupsLeft(job, layouts)) : job, parts, rest.sheets);
}

/** The job of one leftover of the layout `index`, with the parts that are still to cut. Null if no part fits. */
export function leftoverJob(job: Job, layouts: readonly Layout[], index: number, leftover: Region): Job | null {
  const { sheet } = indexOf(job).sheets.get(layouts[index].sheet)!;
  const rest = restAt(job, layouts, index, leftover.nodes[0]);
  return pieceJob(rest, sheet, leftover, rest.parts);
}
