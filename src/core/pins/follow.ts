import type { Job } from "../job.ts";
import type { Layout } from "../plan.ts";
import { isSameTree } from "../cut-tree/tree.ts";
import { holdsPin, layoutsOfPins, withPins } from "./match.ts";

/**
 * The job after an edit of its plan. A pin on an edited sheet takes the new cuts, or it would pass to a sheet that
 * is still cut as its own was. Layouts that the edit left alone must be the same objects in both lists.
 */
export function withPinsFollowing(job: Job, before: readonly Layout[], after: readonly Layout[]): Job {
  if (!job.pins) return job;
  const found = layoutsOfPins(job, before);
  const edited = after.filter(({ root }) => !before.some((old) => isSameTree(old.root, root)));
  const pins = job.pins.map((pin, index) => {
    const own = after.includes(before[found[index]]) ? -1 : edited.findIndex((layout) => holdsPin(layout, pin));
    return own < 0 ? pin : { ...pin, cuts: edited.splice(own, 1)[0].root };
  });
  return pins.every((pin, index) => pin === job.pins?.[index]) ? job : withPins(job, pins);
}
