import { frontsIn, setsIn, type GrainSet } from "../grain-sets.ts";
import { copiesPerSet } from "../grain.ts";
import { indexOf } from "../job-index.ts";
import { partLabel, type GrainGroup, type Job } from "../job.ts";
import { msg } from "../message.ts";
import type { Layout } from "../plan.ts";
import type { Fault } from "./fault.ts";

/**
 * The copies of a part that its group takes are cut in whole sets or not at all; only its other copies may lie alone.
 * `made` counts each part, following the job's list.
 */
export function grainFaults(job: Job, layouts: readonly Layout[], made: ArrayLike<number>): Fault[] {
  if (!job.grainGroups) return [];
  const sets = layouts.map(({ root }) => setsIn(job, root));
  const found = new Map<GrainGroup, number>();
  layouts.forEach(({ count }, index) => {
    for (const { group } of sets[index]) found.set(group, (found.get(group) ?? 0) + count);
  });

  return job.grainGroups.flatMap((group): Fault[] => {
    const missing = group.quantity - (found.get(group) ?? 0);
    if (missing <= 0) return [];
    for (const [id, copies] of copiesPerSet(group)) {
      const known = indexOf(job).parts.get(id);
      if (!known || known.part.quantity === null) continue;
      const spare = Math.max(0, known.part.quantity - copies * group.quantity);
      if (made[known.index] - copies * (group.quantity - missing) <= spare) continue;
      const message = msg`Part "${partLabel(known.part)}" is parted from its grain group "${group.id}", whose fronts must lie edge to edge, in order`;
      return [{ rule: "grain", message, ...firstAlone(job, layouts, sets, id) }];
    }
    return [];
  });
}

function firstAlone(
  job: Job,
  layouts: readonly Layout[],
  sets: readonly (readonly GrainSet[])[],
  part: string,
): Pick<Fault, "layout" | "path"> {
  for (const [layout, { root }] of layouts.entries()) {
    const matched = new Set(sets[layout].flatMap(({ fronts }) => fronts.map(({ node }) => node)));
    const alone = frontsIn(job, root).find(({ node }) => node.part === part && !matched.has(node));
    if (alone) return { layout, path: alone.path };
  }
  return {};
}
