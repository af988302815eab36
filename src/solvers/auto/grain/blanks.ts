import { blankOf, copiesPerSet, withGroups } from "../../../core/grain.ts";
import { byId, type GrainGroup, type Job } from "../../../core/job.ts";

/** A job in which each group is one part, the blank that a set is cut from. */
export interface BlankJob {
  readonly job: Job;
  /** By the blank's id. */
  readonly groups: ReadonlyMap<string, GrainGroup>;
}

/** Groups of parts that the job lacks are another material's, and are left out. */
export function withBlanks(job: Job): BlankJob {
  const parts = byId(job.parts);
  const own = (job.grainGroups ?? []).filter((group) => group.quantity > 0 && group.parts.every((id) => parts.has(id)));
  const blanks = own.map((group) => blankOf(job, group, parts));
  const taken = new Map(
    own.flatMap((group) => [...copiesPerSet(group)].map(([id, copies]) => [id, copies * group.quantity] as const)),
  );
  const loose = job.parts.flatMap((part) => {
    if (!taken.has(part.id) || part.quantity === null) return [part];
    const quantity = part.quantity - taken.get(part.id)!;
    return quantity > 0 ? [{ ...part, quantity }] : [];
  });
  return {
    job: withGroups({ ...job, parts: [...loose, ...blanks] }, []),
    groups: new Map(blanks.map(({ id }, index) => [id, own[index]])),
  };
}
